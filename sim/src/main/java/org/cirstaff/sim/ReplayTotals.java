package org.cirstaff.sim;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.sim.internal.PeriodTally;
import org.cirstaff.staffing.QueueRules;

/** The periods of one division of a replay, over all replications. */
final class ReplayTotals {
    private static final class Period {
        final PeriodSummary summary = new PeriodSummary(0);
        double openTime;
        double staffedTime;
        long turnedAway;
    }

    private final List<Period> periods = new ArrayList<>();
    private int replications;

    void add(PeriodTally[] tallies, long[] turnedAway) {
        replications++;
        for (int i = 0; i < tallies.length; i++) {
            if (i == periods.size()) {
                periods.add(new Period());
            }
            Period period = periods.get(i);
            period.summary.add(tallies[i]);
            period.openTime = tallies[i].time;
            period.staffedTime = tallies[i].staffedTime;
            period.turnedAway += turnedAway[i];
        }
    }

    /** {@code abandons} says whether patience is limited. */
    List<ReplayedPeriod> results(boolean abandons, QueueRules rules) {
        return periods.stream()
                .map(period -> new ReplayedPeriod(
                        period.summary.measures(abandons, rules),
                        period.openTime,
                        period.staffedTime,
                        (double) period.turnedAway / replications))
                .toList();
    }
}
