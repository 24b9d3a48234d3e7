package org.cirstaff.io.internal.arrivals;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.io.options.ArrivalOptions;
import org.cirstaff.staffing.Demand;
import org.jspecify.annotations.Nullable;

/** The rows of a forecast in the order of the file, and their way into a {@link Forecast}. */
final class ForecastRows {
    /** The commonest interval of forecasts, for a lone row that does not show its own. */
    private static final long USUAL_INTERVAL = 30 * Timestamp.MINUTE;

    private record TimedValues(long start, ForecastValues values) {}

    private final SampledRows sheet;
    private final ArrivalOptions options;
    private final CountRows timeline;
    private final List<ForecastValues> values = new ArrayList<>();

    ForecastRows(SampledRows sheet, DateRegister dates, ArrivalOptions options) {
        this.sheet = sheet;
        this.options = options;
        timeline = new CountRows(sheet, dates, options);
    }

    void add(int date, Timestamp stamp, ForecastValues row) {
        if (!options.addRepeats()) {
            checkSize(values.size(), row);
        }
        timeline.add(date, stamp, (long) Math.ceil(row.calls().count()), row.line());
        values.add(row);
    }

    /** @param loneLength the seconds of a lone row as its other cells or its heading give them, or 0 */
    Forecast finish(
            boolean headedAsEnds, long loneLength, Supplier<@Nullable String> repeatAdvice, List<String> remarks) {
        long longest =
                (long) values.stream().mapToDouble(row -> row.length(0)).max().orElse(0);
        CountRows.RowPlacement placed = timeline.place(
                headedAsEnds, walls -> interval(walls, longest, loneLength, remarks), longest == 0, remarks);
        long interval = placed.interval;
        List<TimedValues> merged = new ArrayList<>();
        for (int k = 0; k < placed.order.length; k++) {
            ForecastValues row = values.get(placed.order[k]);
            long start = placed.instants[placed.order[k]];
            int last = merged.size() - 1;
            if (last < 0 || merged.get(last).start() != start) {
                checkSize(merged.size(), row);
                merged.add(new TimedValues(start, row));
            } else if (options.addRepeats()) {
                merged.set(
                        last, new TimedValues(start, merged.get(last).values().plus(row, interval)));
            } else {
                throw timeline.repeated(placed, k, repeatAdvice.get());
            }
        }
        int listed = merged.size();
        merged.removeIf(row ->
                Double.isNaN(row.values().calls().count()) || row.values().open() == 0);
        if (merged.isEmpty()) {
            throw sheet.fault("no row gives a number of calls");
        } else if (merged.size() < listed) {
            remarks.add(NoteWording.count(listed - merged.size(), "empty row") + " left out");
        }
        if (listed < values.size() && values.stream().anyMatch(row -> row.law() != null)) {
            remarks.add("rows that are added up keep their calls_sd, but not the tails and storms of their laws");
        }
        List<TimedValues> timed = withinDays(merged, placed, remarks);
        Forecast forecast = forecast(timed, placed);
        remarkOnEdits(timed, forecast.rows(), remarks);
        return forecast;
    }

    private static void remarkOnEdits(List<TimedValues> written, List<Forecast.Row> rows, List<String> remarks) {
        int overruled = 0;
        int followed = 0;
        for (int i = 0; i < rows.size(); i++) {
            ForecastValues cells = written.get(i).values();
            double sd = cells.callsSd().in((double) rows.get(i).length().toSeconds());
            if (cells.law() != null && rows.get(i).law().isEmpty()) {
                overruled++;
            } else if (cells.law() != null
                    && !Double.isNaN(sd)
                    && !WrittenLaw.agree(sd, rows.get(i).callsSd().orElseThrow())) {
                followed++;
            }
        }
        if (overruled > 0) {
            remarks.add("in " + NoteWording.count(overruled, "row")
                    + " calls_sd differs from the law's, and is used in place of its width, tails and storms");
        }
        if (followed > 0) {
            remarks.add("in " + NoteWording.count(followed, "row")
                    + " the calls or their law were changed and calls_sd was not, so it follows them");
        }
    }

    private long interval(long[] walls, long longestOpen, long loneLength, List<String> remarks) {
        if (options.bin() != null) {
            return options.bin().toSeconds();
        } else if (Arrays.stream(walls).anyMatch(wall -> wall != walls[0])) {
            return Math.max(IntervalSpacing.interval(walls, sheet), longestOpen);
        } else if (longestOpen > 0 || loneLength > 0) {
            return longestOpen > 0 ? longestOpen : loneLength;
        }
        remarks.add("one time does not show the length of an interval, so it is taken as "
                + NoteWording.length(USUAL_INTERVAL) + " (--bin gives another)");
        return USUAL_INTERVAL;
    }

    /** Notes the intervals that are missing between two rows of a day, or fills them. */
    private List<TimedValues> withinDays(List<TimedValues> rows, CountRows.RowPlacement placed, List<String> remarks) {
        List<TimedValues> kept = new ArrayList<>(List.of(rows.get(0)));
        long absent = 0;
        for (int i = 1; i < rows.size(); i++) {
            TimedValues before = rows.get(i - 1);
            long next = rows.get(i).start();
            boolean sameDay = sameDay(before.start(), next, placed.zone);
            for (long start = before.start() + placed.interval;
                    sameDay && start + placed.interval <= next;
                    start += placed.interval) {
                absent++;
                if (options.fillZeros()) {
                    checkSize(kept.size() + rows.size() - i, before.values());
                    kept.add(new TimedValues(start, before.values().idle()));
                }
            }
            kept.add(rows.get(i));
        }
        if (absent > 0) {
            remarks.add(NoteWording.count(absent, "missing interval") + " within a day taken as "
                    + (options.fillZeros() ? "open, without calls" : "closed (--fill-zeros if open, without calls)"));
        }
        return kept;
    }

    private Forecast forecast(List<TimedValues> timed, CountRows.RowPlacement placed) {
        long interval = placed.interval;
        double handleTime = timed.stream()
                .mapToDouble(row -> row.values().handleTime())
                .filter(seconds -> seconds > 0)
                .findFirst()
                .orElse(Double.NaN);
        List<Forecast.Row> rows = new ArrayList<>();
        long end = Long.MIN_VALUE;
        for (int i = 0; i < timed.size(); i++) {
            ForecastValues row = timed.get(i).values().handledAs(handleTime);
            handleTime = row.handleTime() > 0 ? row.handleTime() : handleTime;
            long start = timed.get(i).start();
            long next = i + 1 < timed.size() ? timed.get(i + 1).start() : Long.MAX_VALUE;
            long length = (long) row.length(interval);
            // An interval that is longer than the hour of a change of clocks ends by the clock.
            long byClock = Instant.ofEpochSecond(start)
                    .atZone(placed.zone)
                    .toLocalDateTime()
                    .plusSeconds(length)
                    .atZone(placed.zone)
                    .toEpochSecond();
            if (length > Timestamp.HOUR && next == byClock) {
                length = next - start;
            } else if (start + length > next) {
                throw sheet.fault(
                        timed.get(i + 1).values().line(),
                        "the row starts within the " + NoteWording.length(length) + " of line " + row.line());
            } else if (end < start && next == start + interval && sameDay(start, next, placed.zone)) {
                // The interval in which a centre opens is open at its end. A whole day's row says nothing of when.
                start = next - length;
            }
            rows.add(row.row(Instant.ofEpochSecond(start).atZone(placed.zone), length));
            end = start + length;
        }
        return Forecast.of(Duration.ofSeconds(interval), rows);
    }

    private static boolean sameDay(long one, long other, ZoneId zone) {
        return WallClocks.wall(one, zone) / Timestamp.DAY == WallClocks.wall(other, zone) / Timestamp.DAY;
    }

    private void checkSize(int before, ForecastValues row) {
        if (before >= Demand.MAX_INTERVALS) {
            throw sheet.fault(
                    row.line(),
                    "a forecast may hold " + NoteWording.count(Demand.MAX_INTERVALS, "interval")
                            + "; split the file, or use longer intervals");
        }
    }
}
