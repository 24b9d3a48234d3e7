package org.cirstaff.io.internal.arrivals;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.io.internal.FileFault;
import org.cirstaff.io.internal.table.Numerals;
import org.cirstaff.io.internal.table.TableFile;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.io.options.ArrivalOptions;

/**
 * What an arrivals file holds.
 *
 * @param notes what was understood, for the user to check
 */
public record ArrivalsReading(ArrivalCounts counts, List<String> notes) {
    /** A step of more intervals than this is a gap. A change of clocks stretches a long interval by less. */
    private static final double GAP_STEP = 1.5;

    /** Reads the rows once. Whatever is wrong or unclear in them is a {@link FileFault}. */
    public static ArrivalsReading read(TableFile source, ArrivalOptions options) {
        SampledRows sheet = new SampledRows(source);
        try {
            return read(sheet, options);
        } catch (FileFault fault) {
            throw ForecastSigns.explain(fault, sheet);
        }
    }

    private static ArrivalsReading read(SampledRows sheet, ArrivalOptions options) {
        DateRegister dates = new DateRegister(sheet, options);
        boolean mayBeGrid = options.layout() == ArrivalOptions.RowLayout.GRID
                || (options.layout() == null && options.countColumn() == null);
        DaySlotGrid grid = mayBeGrid ? DaySlotGrid.find(sheet) : null;
        List<String> remarks = new ArrayList<>();
        if (!options.readOptions().units().isEmpty()) {
            remarks.add("--unit is not used, since only times and counts are read");
        }
        if (grid != null) {
            CountRows rows = countRows(sheet, dates, options);
            String layout = grid.read(sheet, dates, rows, options, remarks);
            return described(rows.finish(false, () -> null, remarks), layout, sheet, dates, remarks);
        } else if (options.layout() == ArrivalOptions.RowLayout.GRID) {
            throw sheet.fault(
                    "--layout grid needs a row of times above a column of dates, or a row of dates above a column of times");
        }
        SampledTable whole = SampledTable.find(sheet, options);
        RowFilter filter = new RowFilter(options.conditions(), whole.columns(), sheet);
        AsteriskQueueLog.keepArrivals(whole.heading(), whole.rows(), whole.columns(), filter, remarks);
        SampledTable table = whole.filtered(filter, sheet, options);
        TimeColumns when = TimeColumns.find(table, sheet, options);
        SampledColumn count = CountColumn.find(table, when, sheet, options);
        String where = when.label();
        if (count == null) {
            boolean hasEvents = EventRows.check(table, when, filter, sheet, options, remarks);
            if (options.timeColumn() == null) {
                when.doubt(table).ifPresent(remarks::add);
            }
            EventColumnWatch events = new EventColumnWatch(table, filter);
            CallBins bins = new CallBins(sheet, dates, options);
            long calls = DataRowWalk.walk(sheet, table.heading(), filter, when, (row, stamp) -> {
                events.see(row);
                bins.add(date(row, stamp, dates, when), stamp, row.line());
            });
            if (!hasEvents) {
                events.remark(remarks);
            }
            filter.finish(calls, sheet, remarks);
            return described(
                    bins.finish(calls, when, remarks),
                    "a log of " + NoteWording.count(calls, "call") + " timed by " + where,
                    sheet,
                    dates,
                    remarks);
        }
        CountRows rows = countRows(sheet, dates, options);
        ColumnLabel label = count.place();
        int width = Math.max(table.heading().size(), (int) CommonestValue.of(
                        table.rows().stream().mapToLong(row -> row.cells().size()))
                .value());
        long read = DataRowWalk.walk(sheet, table.heading(), filter, when, (row, stamp) -> {
            if (count.index() == row.cells().size() - 1
                    && sheet.mayBeCut()
                    && row.cell(count.index()).isEmpty()) {
                throw sheet.cutOff(row);
            }
            // An unquoted 1,234 would otherwise be read as 1.
            int allowed = table.heading().isEmpty() ? width : table.heading().size();
            if (Numerals.isNumber(row.cell(allowed))) {
                throw sheet.fault(
                        row.line(),
                        "the row has " + row.cells().size() + " cells, not " + allowed
                                + "; a count with a comma in it needs quotes");
            }
            rows.add(date(row, stamp, dates, when), stamp, sheet.count(row, count.index(), label), row.line());
        });
        filter.finish(read, sheet, remarks);
        if (options.countColumn() == null) {
            CountColumn.doubt(count, table, when).ifPresent(remarks::add);
        }
        String layout = NoteWording.count(read, "row") + " of counts in " + label.text() + " timed by " + where;
        ArrivalCounts counts =
                rows.finish(when.areEnds(), () -> RepeatAdvice.find(table, when, count, options), remarks);
        ForecastSigns.remark(table, count, counts).ifPresent(remarks::add);
        return described(counts, layout, sheet, dates, remarks);
    }

    private static CountRows countRows(SampledRows sheet, DateRegister dates, ArrivalOptions options) {
        if (options.bin() != null) {
            throw sheet.fault("--bin is for a log with one row a call, but this file holds counts; drop it"
                    + (options.layout() == null && options.countColumn() == null ? ", or give --layout calls" : ""));
        }
        return new CountRows(sheet, dates, options);
    }

    private static int date(TextRow row, Timestamp stamp, DateRegister dates, TimeColumns when) {
        int date = dates.find(stamp);
        return date >= 0 ? date : dates.add(stamp, row.line(), when.place(row), when.text(row));
    }

    private static ArrivalsReading described(
            ArrivalCounts counts, String layout, SampledRows sheet, DateRegister dates, List<String> remarks) {
        if (counts.size() == 0) {
            throw sheet.fault("no whole interval is left to count");
        }
        long interval = counts.interval().toSeconds();
        long gaps = 0;
        long total = 0;
        long previous = Long.MAX_VALUE;
        for (int i = 0; i < counts.size(); i++) {
            long start = counts.start(i).toEpochSecond();
            gaps += (double) (start - previous) > GAP_STEP * (double) interval ? 1 : 0;
            total += counts.count(i);
            previous = start;
        }
        String summary = sheet.name() + ": " + layout + "; " + NoteWording.count(total, "arrival") + " in "
                + NoteWording.count(counts.size(), "interval") + " of " + NoteWording.length(interval)
                + " from " + NoteWording.time(WallClocks.wall(counts.start(0).toEpochSecond(), counts.zone())) + " to "
                + NoteWording.time(WallClocks.wall(previous + interval, counts.zone()))
                + ", with " + (gaps == 0 ? "no gaps" : NoteWording.count(gaps, "gap"));
        dates.remark().ifPresent(remark -> remarks.add(0, remark));
        if (sheet.skipped() > 0) {
            remarks.add("skipped " + NoteWording.count(sheet.skipped(), "row") + " of titles, totals or other text");
        }
        return new ArrivalsReading(
                counts,
                remarks.isEmpty()
                        ? List.of(summary)
                        : List.of(summary, sheet.name() + ": " + String.join("; ", remarks)));
    }
}
