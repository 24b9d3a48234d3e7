package org.cirstaff.io.internal.arrivals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.io.internal.table.RowSource;
import org.cirstaff.io.internal.table.RowSource.Row;

/**
 * What an arrivals file holds.
 *
 * @param notes what was understood, for the user to check
 */
public record Arrivals(ArrivalCounts counts, List<String> notes) {
    static final int MOST_INTERVALS = 2_000_000;

    /** Reads the rows once. Whatever is wrong or unclear in them is a {@link UsageException}. */
    public static Arrivals read(RowSource source, ArrivalOptions options) {
        Sheet sheet = new Sheet(source);
        Dates dates = new Dates(sheet, options);
        boolean mayBeGrid = options.layout() == ArrivalOptions.Layout.GRID
                || (options.layout() == null && options.countColumn() == null);
        Grid grid = mayBeGrid ? Grid.find(sheet) : null;
        List<String> remarks = new ArrayList<>();
        if (grid != null) {
            CountRows rows = countRows(sheet, dates, options);
            String layout = grid.read(sheet, dates, rows, options, remarks);
            return described(rows.finish(false, () -> null, remarks), layout, sheet, dates, remarks);
        } else if (options.layout() == ArrivalOptions.Layout.GRID) {
            throw sheet.fault(
                    "--layout grid needs a row of times above a column of dates, or a row of dates above a column of times");
        }
        Table whole = Table.find(sheet, options);
        RowFilter filter = new RowFilter(options.where(), whole.columns(), sheet);
        QueueLog.keepArrivals(whole, filter, remarks);
        Table table = whole.filtered(filter, sheet, options);
        TimeColumns when = TimeColumns.find(table, sheet, options);
        Column count = CountColumn.find(table, when, sheet, options);
        String where = when.columns().stream().map(Column::label).collect(Collectors.joining(" and "));
        if (count == null) {
            boolean hasEvents = EventRows.check(table, when, filter, sheet, options, remarks);
            if (options.timeColumn() == null) {
                when.doubt(table).ifPresent(remarks::add);
            }
            EventWatch events = new EventWatch(table, filter);
            CallBins bins = new CallBins(sheet, dates, options);
            long calls = Body.walk(
                    sheet,
                    table.heading(),
                    filter,
                    where,
                    when.alternatives(),
                    when::read,
                    when::text,
                    (row, stamp) -> {
                        events.see(row);
                        bins.add(date(row, stamp, dates, when, where), stamp, row.line());
                    });
            if (!hasEvents) {
                events.remark(remarks);
            }
            filter.finish(calls, sheet, remarks);
            return described(
                    bins.finish(calls, when, remarks),
                    "a log of " + Words.count(calls, "call") + " timed by " + where,
                    sheet,
                    dates,
                    remarks);
        }
        CountRows rows = countRows(sheet, dates, options);
        String label = count.label();
        int width = Math.max(table.heading().size(), (int)
                Mode.of(table.rows().stream().mapToLong(row -> row.cells().size()))
                        .value());
        long read = Body.walk(
                sheet, table.heading(), filter, where, when.alternatives(), when::read, when::text, (row, stamp) -> {
                    if (count.index() == row.cells().size() - 1
                            && sheet.mayBeCut()
                            && Sheet.cell(row, count.index()).isEmpty()) {
                        throw sheet.cutOff(row);
                    }
                    // An unquoted 1,234 would otherwise be read as 1.
                    int allowed =
                            table.heading().isEmpty() ? width : table.heading().size();
                    if (RowSource.looksNumeric(Sheet.cell(row, allowed))) {
                        throw sheet.fault(
                                row.line(),
                                "the row has " + row.cells().size() + " cells, not " + allowed
                                        + "; a count with a comma in it needs quotes");
                    }
                    rows.add(
                            date(row, stamp, dates, when, where),
                            stamp,
                            sheet.count(row, count.index(), label),
                            row.line());
                });
        filter.finish(read, sheet, remarks);
        if (options.countColumn() == null) {
            CountColumn.doubt(count, table, when).ifPresent(remarks::add);
        }
        String layout = Words.count(read, "row") + " of counts in " + label + " timed by " + where;
        return described(
                rows.finish(when.areEnds(), () -> RepeatAdvice.find(table, when, count, options), remarks),
                layout,
                sheet,
                dates,
                remarks);
    }

    private static CountRows countRows(Sheet sheet, Dates dates, ArrivalOptions options) {
        if (options.binSeconds() != null) {
            throw sheet.fault("--bin is for a log with one row a call, but this file holds counts; drop it"
                    + (options.layout() == null && options.countColumn() == null ? ", or give --layout calls" : ""));
        }
        return new CountRows(sheet, dates, options);
    }

    private static int date(Row row, Stamp stamp, Dates dates, TimeColumns when, String where) {
        int date = dates.find(stamp);
        return date >= 0 ? date : dates.add(stamp, row.line(), where, when.text(row));
    }

    private static Arrivals described(
            ArrivalCounts counts, String layout, Sheet sheet, Dates dates, List<String> remarks) {
        if (counts.size() == 0) {
            throw sheet.fault("no whole interval is left to count");
        }
        long interval = counts.interval().toSeconds();
        long gaps = 0;
        long total = 0;
        long previous = Long.MAX_VALUE;
        for (int i = 0; i < counts.size(); i++) {
            long start = counts.start(i).toEpochSecond();
            gaps += start - previous > interval * 3 / 2 ? 1 : 0;
            total += counts.count(i);
            previous = start;
        }
        String summary = sheet.name() + ": " + layout + "; " + Words.count(total, "arrival") + " in "
                + Words.count(counts.size(), "interval") + " of " + Words.length(interval)
                + " from " + Words.time(Zones.wall(counts.start(0).toEpochSecond(), counts.zone())) + " to "
                + Words.time(Zones.wall(previous + interval, counts.zone()))
                + ", with " + (gaps == 0 ? "no gaps" : Words.count(gaps, "gap"));
        dates.remark().ifPresent(remark -> remarks.add(0, remark));
        if (sheet.skipped() > 0) {
            remarks.add("skipped " + Words.count(sheet.skipped(), "row") + " of titles, totals or other text");
        }
        return new Arrivals(
                counts,
                remarks.isEmpty()
                        ? List.of(summary)
                        : List.of(summary, sheet.name() + ": " + String.join("; ", remarks)));
    }
}
