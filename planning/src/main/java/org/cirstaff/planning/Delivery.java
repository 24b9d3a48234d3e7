package org.cirstaff.planning;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.cirstaff.sim.ReplayedPeriod;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Targets;

/** What one plan promised, and what it delivered when the real counts were replayed through it. Immutable. */
public final class Delivery {
    private final Method method;
    private final Performance promised;
    private final ReplayedPeriod total;
    private final List<ReplayedPeriod> byDay;
    private final List<ReplayedPeriod> byTime;
    private final int daysOnTarget;

    Delivery(
            Method method,
            Performance promised,
            ReplayedPeriod total,
            List<ReplayedPeriod> byDay,
            List<ReplayedPeriod> byTime,
            int daysOnTarget) {
        this.method = method;
        this.promised = promised;
        this.total = total;
        this.byDay = byDay;
        this.byTime = byTime;
        this.daysOnTarget = daysOnTarget;
    }

    /** {@link Method#EXACT} or {@link Method#ERLANG}. */
    public Method method() {
        return method;
    }

    /** What the plan's own model expected. Erlang's has Poisson arrivals. */
    public Performance promised() {
        return promised;
    }

    /** What the plan delivered and cost over all the days. */
    public ReplayedPeriod total() {
        return total;
    }

    /** A measure on each of the back-test's days; NaN where nobody called. */
    public double[] byDay(Targets.Kind kind) {
        return means(kind, byDay);
    }

    /** A measure at each of the back-test's times of day; NaN where nobody called. */
    public double[] byTimeOfDay(Targets.Kind kind) {
        return means(kind, byTime);
    }

    /** A measure's standard deviation between the days that had calls; NaN with fewer than two. */
    public double spread(Targets.Kind kind) {
        double[] values = daily(kind);
        return values.length < 2 ? Double.NaN : new StandardDeviation().evaluate(values);
    }

    /** A measure on its worst day. */
    public double worstDay(Targets.Kind kind) {
        DoubleSummaryStatistics days = Arrays.stream(daily(kind)).summaryStatistics();
        return kind == Targets.Kind.SERVICE_LEVEL ? days.getMin() : days.getMax();
    }

    /** The days on which every target held, each taken over the whole day. A day without calls misses none. */
    public int daysOnTarget() {
        return daysOnTarget;
    }

    private double[] daily(Targets.Kind kind) {
        return Arrays.stream(byDay(kind)).filter(Double::isFinite).toArray();
    }

    static double[] means(Targets.Kind kind, List<ReplayedPeriod> periods) {
        return periods.stream()
                .map(ReplayedPeriod::measures)
                .mapToDouble(
                        one -> one.arrivals() == 0 ? Double.NaN : one.of(kind).mean())
                .toArray();
    }
}
