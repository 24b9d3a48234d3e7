package org.cirstaff.staffing;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cirstaff.solver.Checks;

/**
 * The shape of an uncertain arrival rate whose errors are mostly small and sometimes very large, as a forecast's are.
 * Its mean is given apart.
 *
 * <p>With z standard normal, the rate is proportional to exp(τ x(z)) outside storms. The function x has slope 1 in the
 * middle, and bends to the slope of each tail near z = ±1.2. Over the highest values of z the rate passes smoothly to
 * the storm's size.
 *
 * @param width τ, from 0 to 2
 * @param lowerTail the slope of x in the lower tail, from 0.2 to 10; 1 is lognormal
 * @param upperTail the same in the upper tail
 * @param stormChance the share of the time that lies in a storm, from 0 to 0.25
 * @param stormSize the rate in a storm over the usual one, from 1 to 100
 */
public record RateLaw(double width, double lowerTail, double upperTail, double stormChance, double stormSize) {
    private static final double BEND = 1.2;

    /** Widths in z. Sharper corners would cost the solver more nodes, and no record of errors could show them. */
    private static final double BEND_WIDTH = 0.35;

    private static final double STORM_WIDTH = 0.2;

    /** The rate levels off at this many times its median, or at the storm's size: no record could show more. */
    private static final double CEILING = 8;

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** The trapezoid rule in z, which is good to eight digits for functions as smooth as these. */
    private static final double[] SCORES =
            IntStream.rangeClosed(-35, 35).mapToDouble(i -> i / 5.0).toArray();

    private static final double[] WEIGHTS = Arrays.stream(SCORES)
            .map(z -> Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / 5)
            .toArray();

    /** Checks the values; an {@link IllegalArgumentException} names the first bad one. */
    public RateLaw {
        Checks.require(width >= 0 && width <= 2, "the width of the rate", "from 0 to 2", width);
        Checks.require(lowerTail >= 0.2 && lowerTail <= 10, "the lower tail", "from 0.2 to 10", lowerTail);
        Checks.require(upperTail >= 0.2 && upperTail <= 10, "the upper tail", "from 0.2 to 10", upperTail);
        Checks.require(stormChance >= 0 && stormChance <= 0.25, "the chance of a storm", "from 0 to 0.25", stormChance);
        Checks.require(stormSize >= 1 && stormSize <= 100, "the size of a storm", "from 1 to 100", stormSize);
    }

    private static double ramp(double z) {
        return BEND_WIDTH * (Math.log1p(Math.exp((z - BEND) / BEND_WIDTH)) - Math.log1p(Math.exp(-BEND / BEND_WIDTH)));
    }

    /** The rate over its median outside storms, as a rising function of z. */
    public DoubleUnaryOperator overMedian() {
        double ceiling = stormChance == 0 ? CEILING : Math.max(2, stormSize);
        DoubleUnaryOperator calm = z -> {
            double rate = Math.exp(width * (z + (upperTail - 1) * ramp(z) - (lowerTail - 1) * ramp(-z)));
            return rate / Math.sqrt(Math.sqrt(1 + Math.pow(rate / ceiling, 4)));
        };
        if (stormChance == 0) {
            return calm;
        }
        double edge = NORMAL.inverseSurvivalProbability(stormChance) * Math.hypot(1, STORM_WIDTH);
        return z -> {
            double stormy = NORMAL.cumulativeProbability((z - edge) / STORM_WIDTH);
            return (1 - stormy) * calm.applyAsDouble(z) + stormy * stormSize;
        };
    }

    /** The mean of a function of the rate over its median. */
    public double expect(DoubleUnaryOperator function) {
        DoubleUnaryOperator rate = overMedian();
        double sum = 0;
        for (int i = 0; i < SCORES.length; i++) {
            sum += WEIGHTS[i] * function.applyAsDouble(rate.applyAsDouble(SCORES[i]));
        }
        return sum;
    }

    /** The rate's standard deviation over its mean. */
    public double relativeSpread() {
        double mean = expect(rate -> rate);
        return Math.sqrt(expect(rate -> (rate - mean) * (rate - mean))) / mean;
    }
}
