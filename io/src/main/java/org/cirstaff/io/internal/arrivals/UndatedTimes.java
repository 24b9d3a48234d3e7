package org.cirstaff.io.internal.arrivals;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.cirstaff.io.internal.table.Numerals;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.io.options.ArrivalOptions;
import org.jspecify.annotations.Nullable;

/** Lays a forecast that has times of day, and perhaps weekdays, but no dates on a nominal week. */
final class UndatedTimes {
    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

    private final SampledColumn time;
    private final @Nullable SampledColumn weekday;
    private int day;
    private int previous = Timestamp.NONE;
    private int step;

    private UndatedTimes(SampledColumn time, @Nullable SampledColumn weekday) {
        this.time = time;
        this.weekday = weekday;
    }

    /** The table, if it has times of day and nothing that could be a date; else null. */
    static @Nullable SampledTable table(SampledRows sheet, ArrivalOptions options) {
        List<TextRow> sample = sheet.sample();
        for (int i = 0; options.dateColumn() == null && i < Math.min(sample.size(), SampledTable.MOST_TITLES); i++) {
            List<String> cells = sample.get(i).stripped();
            boolean belowHeading = i > 0
                    && SampledTable.isWords(sample.get(i - 1))
                    && sample.get(i - 1).stripped().stream().anyMatch(ForecastField.CALLS::heads)
                    && SampledTable.filled(sample.get(i - 1).stripped()) > 1;
            if (cells.stream().anyMatch(Numerals::isNumber)
                    && (belowHeading || cells.stream().anyMatch(cell -> StampScanner.scan(cell, true) != null))) {
                SampledTable table = SampledTable.from(i, sheet, options);
                List<SampledColumn> columns = table.columns();
                boolean dated = columns.stream()
                        .anyMatch(column -> column.hasDates()
                                || HeadingKind.MONTH.isAllOf(column.heading())
                                || (column.is(HeadingKind.DATE)
                                        && !column.is(HeadingKind.DAY)
                                        && !column.hasTimes()
                                        && !column.cells().isEmpty()));
                return !dated && columns.stream().anyMatch(TimeColumns::holdsTimes) ? table : null;
            }
        }
        return null;
    }

    static UndatedTimes find(SampledTable table, SampledRows sheet, ArrivalOptions options) {
        List<SampledColumn> times = options.timeColumn() != null
                ? List.of(SampledColumn.named(
                        table.columns(), options.timeColumn(), "--time-column", SampledColumn::hasTimes, sheet))
                : ArrivalTimeChoice.choose(
                        table.columns().stream().filter(TimeColumns::holdsTimes).toList(), table.rows());
        if (times.size() != 1) {
            throw sheet.ambiguity("cannot tell which column holds the time of day; name it with --time-column");
        }
        return new UndatedTimes(
                times.get(0),
                table.columns().stream()
                        .filter(column -> CellValues.most(column.cells(), cell -> dayOfWeek(cell) >= 0))
                        .findFirst()
                        .orElse(null));
    }

    /** From 0 for Monday; negative if the cell names no weekday. */
    static int dayOfWeek(String cell) {
        int meaning = CalendarWords.meaning(cell.toLowerCase(Locale.ROOT).replaceFirst("\\.$", ""));
        return meaning == Timestamp.NONE ? -1 : -meaning - 1;
    }

    List<SampledColumn> columns() {
        return Stream.of(weekday, time).filter(Objects::nonNull).toList();
    }

    boolean areEnds() {
        return time.is(HeadingKind.END) && !time.is(HeadingKind.START);
    }

    String remark() {
        return remark(weekday != null);
    }

    static String remark(boolean hasWeekdays) {
        return "there are no dates, so the rows are laid on " + (hasWeekdays ? "the week from " : "") + "Monday "
                + MONDAY;
    }

    /** An empty weekday repeats the one above. Without weekdays, times that keep their step past midnight go on to the next day. */
    @Nullable
    Timestamp read(TextRow row) {
        Timestamp clock = time.read(row);
        if (clock == null || !clock.hasTime()) {
            return null;
        } else if (weekday != null && !row.cell(weekday.index()).isEmpty()) {
            day = dayOfWeek(row.cell(weekday.index()));
        } else if (weekday == null && previous != Timestamp.NONE && clock.second() != previous) {
            int ahead = clock.second() - previous;
            if (ahead < 0 && (step == 0 ? ahead + Timestamp.DAY <= Timestamp.HOUR : ahead + Timestamp.DAY == step)) {
                day++;
                ahead += Timestamp.DAY;
            }
            step = ahead;
        }
        previous = clock.second();
        return day < 0 ? null : clock.on(WrittenDate.of(MONDAY.plusDays(day)));
    }
}
