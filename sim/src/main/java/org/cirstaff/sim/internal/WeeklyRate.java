package org.cirstaff.sim.internal;

import java.math.BigInteger;
import java.util.Arrays;
import org.cirstaff.staffing.ArrivalModel;
import org.cirstaff.staffing.RateMap;

/** A model's weekly profile, entered at some second of the week. Time is in hours. */
public final class WeeklyRate {
    public static final double HOURS = 168;

    private final double alpha;
    private final double[] means;
    private final RateMap[] maps;
    private final long slot;
    private final long offset;

    public WeeklyRate(ArrivalModel model, long offsetSeconds) {
        alpha = model.alpha();
        means = model.profile();
        slot = model.slot().toSeconds();
        offset = offsetSeconds;
        double shape = model.sigma() == 0
                ? Double.POSITIVE_INFINITY
                : 2 * model.kappa() * alpha / (model.sigma() * model.sigma());
        maps = Arrays.stream(means)
                .mapToObj(mean -> RateMap.of(shape, mean > 0 ? mean / alpha : 1))
                .toArray(RateMap[]::new);
    }

    /** The mean rate over the whole week, closed hours included. */
    public double meanRate() {
        return Arrays.stream(means).sum() / means.length;
    }

    /** The longest step, up to the one given, of which every change of slot and this many seconds are multiples. */
    public double align(double step, long seconds) {
        double unit = BigInteger.valueOf(slot)
                        .gcd(BigInteger.valueOf(offset))
                        .gcd(BigInteger.valueOf(seconds))
                        .doubleValue()
                / 3600;
        return unit / Math.max(1, Math.ceil(unit / step * (1 - 1e-12)));
    }

    /** A stationary path, bent to follow the profile. The step must be aligned. */
    public RatePath shape(RatePath stationary, double step) {
        return new RatePath() {
            private long steps;

            @Override
            public double rate() {
                int at = (int) ((long) ((offset + (steps + 0.5) * step * 3600) / slot) % means.length);
                return means[at] * Math.exp(maps[at].logFactor(Math.log(stationary.rate() / alpha)));
            }

            @Override
            public double advance() {
                double before = rate();
                stationary.advance();
                double after = rate();
                steps++;
                return (before + after) / 2;
            }
        };
    }
}
