package org.cirstaff.planning.internal;

import java.util.List;
import org.cirstaff.staffing.Demand;
import org.cirstaff.staffing.DemandInterval;
import org.cirstaff.staffing.Performance;

/** The measures of many intervals as one, each weighted by what it is a share of: calls, open time or staffed time. */
public final class OverallMeasures {
    private double calls;
    private double open;
    private double staffed;
    private double delayed;
    private double allBusy;
    private double late;
    private double answered;
    private double waited;
    private double abandoned;
    private double blocked;
    private double busy;
    private double error;

    public static Performance of(Demand demand, List<Long> servers, List<Performance> all) {
        OverallMeasures overall = new OverallMeasures();
        for (int i = 0; i < all.size(); i++) {
            DemandInterval one = demand.intervals().get(i);
            overall.add(all.get(i), one.calls(), one.length(), servers.get(i));
        }
        return overall.result();
    }

    public void add(Performance one, double arrivals, double hours, long servers) {
        double openHours = arrivals > 0 || servers > 0 ? hours : 0;
        double staffedHours = (double) servers * hours;
        calls += arrivals;
        open += openHours;
        staffed += staffedHours;
        delayed += arrivals * one.delayProbability();
        allBusy += openHours * one.allBusyProbability();
        late += arrivals * one.tailProbability();
        answered += arrivals * one.serviceLevel();
        waited += arrivals * one.meanWait();
        abandoned += arrivals * one.abandonProbability();
        blocked += arrivals * one.blockedProbability();
        busy += staffedHours * one.occupancy();
        error = Math.max(error, one.error());
    }

    public Performance result() {
        return new Performance(
                mean(delayed, calls, 0),
                mean(allBusy, open, 1),
                mean(late, calls, 0),
                mean(answered, calls, 1),
                mean(waited, calls, 0),
                mean(abandoned, calls, 0),
                mean(busy, staffed, 0),
                // A mean of max(1, wait) is at most twice max(1, the mean wait).
                2 * error,
                mean(blocked, calls, 0));
    }

    private static double mean(double sum, double weight, double ofNothing) {
        return weight == 0 ? ofNothing : sum / weight;
    }
}
