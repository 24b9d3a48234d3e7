package org.cirstaff.sim;

import java.util.List;
import java.util.stream.Stream;
import org.cirstaff.sim.internal.PeriodTally;
import org.cirstaff.staffing.QueueRules;

/** One period over all replications. */
final class PeriodSummary {
    private final RatioEstimator delay = new RatioEstimator();
    private final RatioEstimator allBusy = new RatioEstimator();
    private final RatioEstimator tail = new RatioEstimator();
    private final RatioEstimator serviceLevel = new RatioEstimator();
    private final RatioEstimator wait = new RatioEstimator();
    private final RatioEstimator abandonment = new RatioEstimator();
    private final RatioEstimator occupancy = new RatioEstimator();
    private final RatioEstimator blocking = new RatioEstimator();
    private final List<RatioEstimator> beyond;
    private long arrivals;

    PeriodSummary(int thresholds) {
        beyond = Stream.generate(RatioEstimator::new).limit(thresholds).toList();
    }

    void add(PeriodTally tally) {
        arrivals += tally.arrivals;
        double n = (double) tally.arrivals;
        delay.add((double) tally.delayed, n);
        tail.add((double) tally.late, n);
        serviceLevel.add((double) tally.answeredInTime, n - (double) tally.shortAbandons);
        blocking.add((double) tally.blocked, n);
        abandonment.add((double) tally.abandoned, n);
        wait.add(tally.waiting, n);
        allBusy.add(tally.allBusyTime, tally.time);
        occupancy.add(tally.work, tally.staffedTime);
        double longer = 0;
        for (int i = beyond.size() - 1; i >= 0; i--) {
            longer += (double) tally.histogram[i + 1];
            beyond.get(i).add(longer, n);
        }
    }

    /** {@code abandons} says whether abandonment is possible at all; if not, its zero is exact. */
    SimulatedPerformance measures(boolean abandons, QueueRules rules) {
        return new SimulatedPerformance(
                delay.estimate(oneCustomer()),
                allBusy.estimate(oneCustomer()),
                tail.estimate(oneCustomer()),
                serviceLevel.estimate(oneCustomer()),
                wait.estimate(0),
                abandonment.estimate(abandons ? oneCustomer() : 0),
                occupancy.estimate(0),
                arrivals,
                blocking.estimate(rules.isLimited() ? oneCustomer() : 0));
    }

    List<Statistic> waitTail() {
        return beyond.stream().map(ratio -> ratio.estimate(oneCustomer())).toList();
    }

    /** An event that was never seen is not known to be impossible, so no share is surer than one customer. */
    private double oneCustomer() {
        return arrivals == 0 ? 0 : 1.0 / arrivals;
    }
}
