package org.cirstaff.sim.internal;

import java.util.List;
import java.util.stream.Stream;
import org.cirstaff.sim.SimulatedMeasures;
import org.cirstaff.sim.Statistic;

/** One period over all replications. */
public final class Summary {
    private final Ratio delay = new Ratio();
    private final Ratio allBusy = new Ratio();
    private final Ratio tail = new Ratio();
    private final Ratio serviceLevel = new Ratio();
    private final Ratio wait = new Ratio();
    private final Ratio abandonment = new Ratio();
    private final Ratio occupancy = new Ratio();
    private final List<Ratio> beyond;
    private long arrivals;

    public Summary(int thresholds) {
        beyond = Stream.generate(Ratio::new).limit(thresholds).toList();
    }

    public void add(Tally tally) {
        arrivals += tally.arrivals;
        double n = (double) tally.arrivals;
        delay.add((double) tally.delayed, n);
        tail.add((double) tally.late, n);
        serviceLevel.add((double) tally.answeredInTime, n);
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
    public SimulatedMeasures measures(boolean abandons) {
        return new SimulatedMeasures(
                delay.estimate(oneCustomer()),
                allBusy.estimate(oneCustomer()),
                tail.estimate(oneCustomer()),
                serviceLevel.estimate(oneCustomer()),
                wait.estimate(0),
                abandonment.estimate(abandons ? oneCustomer() : 0),
                occupancy.estimate(0),
                arrivals);
    }

    public List<Statistic> waitTail() {
        return beyond.stream().map(ratio -> ratio.estimate(oneCustomer())).toList();
    }

    /** An event that was never seen is not known to be impossible, so no share is surer than one customer. */
    private double oneCustomer() {
        return arrivals == 0 ? 0 : 1.0 / arrivals;
    }
}
