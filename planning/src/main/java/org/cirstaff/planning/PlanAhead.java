package org.cirstaff.planning;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.calibration.Forecaster;
import org.cirstaff.planning.internal.RunIn;
import org.cirstaff.solver.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Plans by date from history: a forecast, staffed through the queue over time. Immutable, and safe on any thread.
 *
 * <p>Where the centre is already open at the start, the queue is not empty. Unless the number in the system is given,
 * it is run in over five handle times, on the recorded counts up to the origin and the forecast after it, staffed to
 * the same targets. Those rows are no part of the plan.
 *
 * <pre>{@code
 * Forecaster forecaster = Forecaster.of(counts);
 * ZonedDateTime end = forecaster.end();
 * DatedPlan week = PlanAhead.of(planner, forecaster, counts).plan(end, end, end.plusDays(7)).orElseThrow();
 * }</pre>
 */
public final class PlanAhead {
    private final Planner planner;
    private final Forecaster forecaster;
    private final ArrivalCounts counts;
    private final @Nullable Long inSystem;

    private PlanAhead(Planner planner, Forecaster forecaster, ArrivalCounts counts, @Nullable Long inSystem) {
        this.planner = planner;
        this.forecaster = forecaster;
        this.counts = counts;
        this.inSystem = inSystem;
    }

    /**
     * For a forecaster and the counts that it was made of.
     *
     * @throws IllegalArgumentException if the planner has no handle time
     */
    public static PlanAhead of(Planner planner, Forecaster forecaster, ArrivalCounts counts) {
        if (!planner.hasHandleTime()) {
            throw new IllegalArgumentException("a plan from history needs a planner with a handle time");
        }
        return new PlanAhead(planner, forecaster, counts, null);
    }

    /** With this many customers, in service or waiting, at the start of the first row, in place of a run-in. */
    public PlanAhead withInSystem(long customers) {
        Checks.nonNegative("the number in the system", (double) customers);
        return new PlanAhead(planner, forecaster, counts, customers);
    }

    /** The length of a row: the planner's, or else half an hour or the data's if that is longer. */
    public Duration interval() {
        return planner.interval(counts.interval());
    }

    /**
     * Staffs the open time from one moment to before another; empty if there is none.
     *
     * @param origin only intervals that end by then are used; at most {@code from}
     * @throws IllegalArgumentException if there is too little history before the origin
     */
    public Optional<DatedPlan> plan(ZonedDateTime origin, ZonedDateTime from, ZonedDateTime to) {
        return forecaster.find(origin, from, to, interval()).map(forecast -> plan(forecast, origin, from));
    }

    private DatedPlan plan(Forecast forecast, ZonedDateTime origin, ZonedDateTime from) {
        if (inSystem != null || forecast.rows().get(0).start().isAfter(from)) {
            return DatedPlan.of(planner, forecast, RateUncertainty.fromForecast(), inSystem == null ? 0 : inSystem);
        }
        RunIn runIn = new RunIn(from, interval(), planner.mu());
        ZonedDateTime unrecorded = runIn.start().isAfter(origin) ? runIn.start() : origin;
        List<Forecast.Row> expected = unrecorded.isBefore(from)
                ? forecaster
                        .find(origin, unrecorded, from, interval())
                        .map(Forecast::rows)
                        .orElse(List.of())
                : List.of();
        List<Forecast.Row> rows = runIn.rows(counts, origin, expected);
        return DatedPlan.after(rows, runIn.inSystem(rows), planner, forecast);
    }
}
