package org.cirstaff.planning.internal;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Forecast;

/** The open time just before a plan, which fills the queue that the plan starts with. */
public final class RunIn {
    /** Of the calls in progress at the start, e⁻⁵ are left after so many handle times. */
    private static final double HANDLE_TIMES = 5;

    /** Bounds the work for stays of weeks. What came earlier is then stood for by {@link #inSystem}. */
    private static final int MOST_ROWS = 1000;

    /** Stands for a recorded zero, since a row with no calls at all would close the queue and empty it. */
    private static final double NEXT_TO_NO_CALLS = 1e-3;

    private final ZonedDateTime start;
    private final ZonedDateTime end;
    private final Duration interval;
    private final double mu;

    /** Up to the plan's start, in rows of about its interval, for a service rate per hour. */
    public RunIn(ZonedDateTime end, Duration interval, double mu) {
        this.end = end;
        this.interval = interval;
        this.mu = mu;
        double rows = Math.ceil(HANDLE_TIMES / mu / hours(interval));
        start = end.minus(interval.multipliedBy((long) Math.min(MOST_ROWS, rows)));
    }

    public ZonedDateTime start() {
        return start;
    }

    /**
     * The rows that lead up to the plan without a break; none if it starts at opening time.
     *
     * @param expected the forecast from the origin, or the start if that is later, up to the plan
     */
    public List<Forecast.Row> rows(ArrivalCounts counts, ZonedDateTime origin, List<Forecast.Row> expected) {
        Deque<Forecast.Row> rows = new ArrayDeque<>();
        ZonedDateTime reached = end;
        for (int i = expected.size() - 1; i >= 0; i--) {
            Forecast.Row row = expected.get(i);
            if (row.start().plus(row.length()).isBefore(reached)) {
                break;
            }
            rows.addFirst(row);
            reached = row.start();
        }
        if (reached.isEqual(origin)) {
            addRecorded(counts, origin, rows);
        }
        // Zeros before the first call are the night, as a call log has it.
        while (!rows.isEmpty() && rows.getFirst().calls() <= NEXT_TO_NO_CALLS) {
            rows.removeFirst();
        }
        return List.copyOf(rows);
    }

    /** The customers at the start of these rows: the first one's load, unless the centre opens with it. */
    public long inSystem(List<Forecast.Row> rows) {
        if (rows.isEmpty() || rows.get(0).start().isAfter(start)) {
            return 0;
        }
        return Math.round(rows.get(0).calls() / hours(rows.get(0).length()) / mu);
    }

    /** Backwards from the origin. An interval that the origin cuts is not known yet, so the rate before it goes on. */
    private void addRecorded(ArrivalCounts counts, ZonedDateTime origin, Deque<Forecast.Row> rows) {
        Duration step = counts.interval();
        int i = counts.endingBy(origin) - 1;
        ZonedDateTime reached = origin;
        while (reached.isAfter(start) && leadsTo(counts, i, reached)) {
            ZonedDateTime until = reached;
            double calls = 0;
            int taken = 0;
            do {
                calls += (double) counts.count(i);
                reached = counts.start(i--);
                taken++;
            } while (Duration.between(reached, until).compareTo(interval) < 0 && leadsTo(counts, i, reached));
            Duration length = Duration.between(reached, until);
            calls *= hours(length) / (taken * hours(step));
            rows.addFirst(
                    Forecast.Row.of(reached, Math.max(calls, NEXT_TO_NO_CALLS)).withLength(length));
        }
    }

    /** Whether no whole interval is missing between this one and the moment. */
    private static boolean leadsTo(ArrivalCounts counts, int i, ZonedDateTime moment) {
        return i >= 0 && counts.start(i).plus(counts.interval().multipliedBy(2)).isAfter(moment);
    }

    private static double hours(Duration time) {
        return time.toSeconds() / 3600.0;
    }
}
