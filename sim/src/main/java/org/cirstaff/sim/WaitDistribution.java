package org.cirstaff.sim;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * The simulated share of arrivals whose wait would exceed each of several times, if they never left.
 *
 * @param times in the unit of the rates
 * @param tails the share for each time
 */
public record WaitDistribution(List<Double> times, List<Statistic> tails) {
    private static final int STEPS = 50;

    /** The powers of ten, around the mean service time, among which the step is sought. */
    private static final int DECADES_BELOW = 6;

    private static final int DECADES_ABOVE = 5;

    /** A round grid ends with at most this share of the waits beyond it. */
    private static final double LEFT_OUT = 1e-3;

    /** Copies the lists. */
    public WaitDistribution {
        times = List.copyOf(times);
        tails = List.copyOf(tails);
    }

    /** Simulates the shares at these times, which may come in any order and repeat. */
    public static WaitDistribution at(Simulation simulation, double... times) {
        return onFirstThatReaches(simulation, List.of(times));
    }

    /**
     * Simulates the shares at 51 evenly spaced times from 0 that cover all but a thousandth of the waits. The scale of
     * the waits is unknown beforehand, so one run counts on steps of 1, 2 and 5 times each power of ten, and the finest
     * that reaches far enough is kept.
     *
     * @param subunits the steps are round in this many parts of the time unit: 3600 for seconds if rates are per hour
     */
    public static WaitDistribution onRoundGrid(Simulation simulation, double subunits) {
        if (!(subunits > 0 && Double.isFinite(subunits))) {
            throw new IllegalArgumentException("subunits must be positive and finite, not " + subunits);
        }
        int middle = (int) Math.floor(StrictMath.log10(subunits) - StrictMath.log10(simulation.mu()));
        List<double[]> grids = new ArrayList<>();
        for (int exponent = middle - DECADES_BELOW; exponent <= middle + DECADES_ABOVE; exponent++) {
            for (long digit : new long[] {1, 2, 5}) {
                BigDecimal step = BigDecimal.valueOf(digit, -exponent);
                grids.add(IntStream.rangeClosed(0, STEPS)
                        .mapToDouble(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue() / subunits)
                        .toArray());
            }
        }
        return onFirstThatReaches(simulation, grids);
    }

    /** The last grid serves if none reaches far enough. */
    private static WaitDistribution onFirstThatReaches(Simulation simulation, List<double[]> grids) {
        double[] all = grids.stream()
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        List<Statistic> tails = simulation.waitTail(all);
        DoubleFunction<Statistic> tail = time -> tails.get(Arrays.binarySearch(all, time));
        // The blocked are beyond every time, so no grid could cover them.
        double never = simulation.isLimited() ? tails.get(all.length - 1).mean() : 0;
        double[] times = grids.stream()
                .limit(grids.size() - 1L)
                .filter(grid -> tail.apply(grid[grid.length - 1]).mean() - never
                        <= LEFT_OUT * (tails.get(0).mean() - never))
                .findFirst()
                .orElse(grids.get(grids.size() - 1));
        return new WaitDistribution(
                Arrays.stream(times).boxed().toList(),
                Arrays.stream(times).mapToObj(tail).toList());
    }
}
