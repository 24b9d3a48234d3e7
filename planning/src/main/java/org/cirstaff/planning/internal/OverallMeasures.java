package org.cirstaff.planning.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.cirstaff.staffing.Demand;
import org.cirstaff.staffing.Measures;

/** The measures of many intervals as one, each weighted by what it is a share of: calls, open time or staffed time. */
public final class OverallMeasures {
    private OverallMeasures() {}

    public static Measures of(Demand demand, List<Long> servers, List<Measures> all) {
        IntToDoubleFunction calls = i -> demand.intervals().get(i).calls();
        IntToDoubleFunction staffed =
                i -> servers.get(i) * demand.intervals().get(i).length();
        IntToDoubleFunction open = i -> calls.applyAsDouble(i) > 0 || servers.get(i) > 0
                ? demand.intervals().get(i).length()
                : 0;
        return new Measures(
                mean(all, Measures::delayProbability, calls, 0),
                mean(all, Measures::allBusyProbability, open, 1),
                mean(all, Measures::tailProbability, calls, 0),
                mean(all, Measures::serviceLevel, calls, 1),
                mean(all, Measures::meanWait, calls, 0),
                mean(all, Measures::abandonProbability, calls, 0),
                mean(all, Measures::occupancy, staffed, 0),
                // A mean of max(1, wait) is at most twice max(1, the mean wait).
                2 * all.stream().mapToDouble(Measures::error).max().orElse(0));
    }

    private static double mean(
            List<Measures> all, ToDoubleFunction<Measures> value, IntToDoubleFunction weight, double ofNothing) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < all.size(); i++) {
            double own = weight.applyAsDouble(i);
            sum += own * value.applyAsDouble(all.get(i));
            total += own;
        }
        return total == 0 ? ofNothing : sum / total;
    }
}
