package org.cirstaff.io.internal.arrivals;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.io.internal.table.Numerals;
import org.cirstaff.io.internal.table.TableFile;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.io.options.ArrivalOptions;
import org.jspecify.annotations.Nullable;

/**
 * What a forecast file holds.
 *
 * @param notes what was understood, for the user to check
 */
public record ForecastReading(Forecast forecast, List<String> notes) {
    /** The columns that say when a row is, with dates or without. */
    private record RowClock(
            List<SampledColumn> columns,
            boolean areEnds,
            Function<TextRow, @Nullable Timestamp> reader,
            Supplier<@Nullable String> repeatAdvice) {
        String label() {
            return columns.stream().map(SampledColumn::label).collect(Collectors.joining(" and "));
        }

        String text(TextRow row) {
            return columns.stream()
                    .map(column -> row.cell(column.index()))
                    .collect(Collectors.joining(" "))
                    .strip();
        }
    }

    /** Reads the rows once. Whatever is wrong or unclear in them is a {@code FileFault}. */
    public static ForecastReading read(TableFile source, ArrivalOptions options) {
        return read(new SampledRows(source), options, false, new ArrayList<>());
    }

    /** For a plan's needs, the count column stands for the calls, and only the servers and open minutes are read too. */
    static ForecastReading read(SampledRows sheet, ArrivalOptions options, boolean needsOnly, List<String> remarks) {
        if (options.layout() != null && options.layout() != ArrivalOptions.RowLayout.COUNTS) {
            throw sheet.fault("a forecast has a row for each interval; leave out --layout");
        } else if (options.countColumn() == null && DaySlotGrid.find(sheet) != null) {
            throw sheet.fault(
                    "this is a grid of days by slots, but a forecast needs a row for each interval, with its time and calls");
        }
        SampledTable undated = UndatedTimes.table(sheet, options);
        SampledTable whole = undated != null ? undated : SampledTable.find(sheet, options);
        RowFilter filter = new RowFilter(options.conditions(), whole.columns(), sheet);
        SampledTable table = whole.filtered(filter, sheet, options);
        ForecastColumns columns = new ForecastColumns(table, sheet, options, remarks);
        RowClock clock;
        if (undated != null) {
            UndatedTimes when = UndatedTimes.find(columns.others(), sheet, options);
            remarks.add(when.remark());
            clock = new RowClock(when.columns(), when.areEnds(), when::read, () -> null);
        } else {
            TimeColumns when = TimeColumns.find(columns.others(), sheet, options);
            clock = new RowClock(
                    when.columns(),
                    when.areEnds(),
                    when::read,
                    () -> RepeatAdvice.find(table, when, columns.calls(), options));
        }
        if (needsOnly) {
            columns.all()
                    .keySet()
                    .retainAll(Set.of(ForecastField.CALLS, ForecastField.SERVERS, ForecastField.OPEN_MINUTES));
        } else {
            columns.settleCalls(clock.columns(), remarks);
        }
        ForecastCells cells =
                new ForecastCells(sheet, columns.all(), options.readOptions().units());
        DateRegister dates = new DateRegister(sheet, options);
        ForecastRows rows = new ForecastRows(sheet, dates, options);
        ColumnLabel place = new ColumnLabel(clock.columns().get(0).place().name(), clock.label());
        int width = table.heading().isEmpty()
                ? table.columns().size()
                : table.heading().size();
        long read = DataRowWalk.walk(
                sheet, table.heading(), filter, row -> place, "", clock.reader(), clock::text, (row, stamp) -> {
                    if (Numerals.isNumber(row.cell(width))) {
                        throw sheet.fault(
                                row.line(),
                                "the row has " + row.cells().size() + " cells, not " + width
                                        + "; a number with a comma in it needs quotes");
                    }
                    int date = dates.find(stamp);
                    rows.add(
                            date >= 0 ? date : dates.add(stamp, row.line(), place, clock.text(row)),
                            stamp,
                            cells.read(row));
                });
        filter.finish(read, sheet, remarks);
        Forecast forecast =
                rows.finish(clock.areEnds(), loneLength(table, clock, cells), clock.repeatAdvice(), remarks);
        remarks.addAll(cells.remarks());
        dates.remark().ifPresent(remarks::add);
        if (sheet.skipped() > 0) {
            remarks.add("skipped " + NoteWording.count(sheet.skipped(), "row") + " of titles, totals or other text");
        }
        String summary = sheet.name() + ": " + summary(forecast, columns, clock);
        return new ForecastReading(
                forecast,
                remarks.isEmpty()
                        ? List.of(summary)
                        : List.of(summary, sheet.name() + ": " + String.join("; ", remarks)));
    }

    /** The seconds from the first row's start to its end, where a column gives that; else the period of its calls, or 0. */
    private static long loneLength(SampledTable table, RowClock clock, ForecastCells cells) {
        List<Timestamp> starts = clock.columns().get(clock.columns().size() - 1).stamps();
        return table.columns().stream()
                .filter(column -> column.is(HeadingKind.END)
                        && column.hasTimes()
                        && !clock.columns().contains(column)
                        && !starts.isEmpty())
                .mapToLong(column -> Math.floorMod(
                        column.stamps().get(0).second() - starts.get(0).second(), Timestamp.DAY))
                .findFirst()
                .orElse((long) cells.period());
    }

    private static String summary(Forecast forecast, ForecastColumns columns, RowClock clock) {
        List<Forecast.Row> rows = forecast.rows();
        Forecast.Row last = rows.get(rows.size() - 1);
        return "a forecast of "
                + NoteWording.count(
                        Math.round(
                                rows.stream().mapToDouble(Forecast.Row::calls).sum()),
                        "call")
                + " in " + NoteWording.count(rows.size(), "interval") + " of "
                + NoteWording.length(forecast.interval().toSeconds())
                + " from " + wall(rows.get(0).start()) + " to "
                + wall(last.start().plus(last.length()))
                + ", timed by " + clock.label() + "; "
                + columns.all().entrySet().stream()
                        .filter(entry -> entry.getKey().compareTo(ForecastField.RATE_WIDTH) < 0)
                        .map(entry -> entry.getKey().title() + " in "
                                + entry.getValue().label())
                        .collect(Collectors.joining(", "))
                + (columns.all().containsKey(ForecastField.RATE_WIDTH) ? ", and the rate's law" : "");
    }

    private static String wall(ZonedDateTime time) {
        return NoteWording.time(WallClocks.wall(time.toEpochSecond(), time.getZone()));
    }
}
