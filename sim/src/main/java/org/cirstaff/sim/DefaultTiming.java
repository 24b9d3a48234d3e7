package org.cirstaff.sim;

import org.cirstaff.staffing.QueueRules;
import org.cirstaff.staffing.Rates;

/** The default warm-up and horizon, from the time that the model takes to forget where it started. */
final class DefaultTiming {
    /** What is left of the empty start after this many relaxation times is far below any standard error. */
    private static final double WARM_UP = 6;

    /** Each replication measures for at least this many, so that the mean of the replications is near normal. */
    private static final double HORIZON = 20;

    /** The customers and time steps that a replication gets when that many relaxation times take fewer. */
    private static final double EVENTS = 200_000;

    private final Schedule schedule;
    private final double period;
    private final double relaxation;
    private final double filling;

    DefaultTiming(Arrivals arrivals, Schedule schedule, Rates rates, Service service, QueueRules rules) {
        this.schedule = schedule;
        period = Math.max(arrivals.period(), schedule.repeats() ? schedule.period() : 0);
        double serviceSpread = Math.max(1, (1 + service.variation() * service.variation()) / 2);
        double memory = arrivals.stepError(1, 0) == 0 ? 0 : 1 / arrivals.kappa;
        double burstiness = serviceSpread + Math.pow(arrivals.sigma * memory, 2) / 2;
        double spare = schedule.lasting() * rates.mu() - arrivals.meanRate();
        // A reflected Brownian motion relaxes in twice its variance rate over its squared drift.
        double draining = spare > 0 ? 4 * arrivals.alpha * burstiness / (spare * spare) : Double.POSITIVE_INFINITY;
        // A limited queue is crossed by chance, if not sooner by its drift.
        double places = (double) rules.queueLimit() + 1;
        double crossing = rules.isLimited()
                ? Math.min(
                        places * places / (arrivals.meanRate() + schedule.lasting() * rates.mu()),
                        2 * places / Math.abs(spare))
                : Double.POSITIVE_INFINITY;
        double queueing = Math.min(Math.min(draining, crossing), 1 / rates.theta());
        relaxation = Math.max(memory, serviceSpread / rates.mu()) + queueing;
        // From empty, the gap to the steady head count is many standard deviations, and closes exponentially.
        filling = Math.log1p(arrivals.peak() / rates.mu())
                * (serviceSpread / rates.mu() + (spare > 0 ? 0 : queueing))
                / 2;
    }

    /** Zero for a schedule that runs once, and for a queue with no steady state: both are watched from the start. */
    double warmUp() {
        boolean settles = Double.isFinite(relaxation) && (schedule.isConstant() || schedule.repeats());
        return settles ? wholePeriods(WARM_UP * relaxation + filling) : 0;
    }

    /** Infinite for a queue with no steady state. */
    double horizon(double eventsPerTime) {
        if (!schedule.isConstant() && !schedule.repeats()) {
            return schedule.span();
        }
        return wholePeriods(Math.max(HORIZON * relaxation, eventsPerTime > 0 ? EVENTS / eventsPerTime : 0));
    }

    private double wholePeriods(double time) {
        return period > 0 ? Math.ceil(time / period) * period : time;
    }
}
