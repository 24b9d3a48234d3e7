package org.cirstaff.calibration.internal.forecast;

import java.util.function.DoubleBinaryOperator;
import org.cirstaff.staffing.RateLaw;

/** The past errors at one lead, each weighted by the calls that were expected and by how recent it is. */
final class ErrorTally {
    private static final double BIN = 0.02;
    private static final int BINS = 1201;

    /** A block is in a storm if it has this many times its forecast, and chance does not explain it. */
    private static final double STORM = 2.5;

    private static final double STORM_DEVIATIONS = 5;

    /** Storms that add a smaller share of the calls are left to the upper tail. */
    private static final double LEAST_STORM_SHARE = 0.004;

    /** One storm in a short record does not make storms weekly: so many calm days are counted with the record's. */
    private static final double PRIOR_CALM_DAYS = 45;

    /** Beyond this share of the calls, a usual target could be met only by staffing every day for a storm. */
    static final double MOST_STORM_SHARE = 0.12;

    /** The normal scores at which the middle and the tails are measured: 20% and 80%, 3% and 97%. */
    private static final double MIDDLE = 0.8416;

    private static final double MIDDLE_SHARE = 0.2;
    private static final double TAIL = 1.8808;
    private static final double TAIL_SHARE = 0.03;

    /** What a tail's slope beyond 1 adds at those scores, by {@link RateLaw}. */
    private static final double MIDDLE_RAMP = 0.096;

    private static final double TAIL_RAMP = 0.717;

    /** Errors are peaked at every centre that we know. This shape counts for so many days of a centre's own. */
    private static final double PRIOR_WIDTH = 0.85;

    private static final double PRIOR_TAIL = 1.5;
    private static final double PRIOR_DAYS = 40;

    /** A bias is believed more slowly, since the level's own errors last for weeks. */
    private static final double PRIOR_DAYS_FOR_MEDIAN = 150;

    private final double[] bins = new double[BINS];
    private double total;
    private double explained;
    private double days;
    private double allDays;
    private double allExpected;
    private double stormExpected;
    private double stormCalls;

    /** A day's blocks follow. */
    void addDay(double recency) {
        days += recency;
        allDays++;
    }

    /** Storms are rare, so they are remembered in full. */
    void add(double count, double forecast, double variance, double recency) {
        double spread = variance + 1 / forecast;
        allExpected += forecast;
        if (count > STORM * forecast && 2 * (Math.sqrt(count) - Math.sqrt(forecast + 1)) > STORM_DEVIATIONS) {
            stormExpected += forecast;
            stormCalls += count;
            return;
        }
        double error = BlockCount.departure(count, forecast) / Math.sqrt(spread);
        bins[(int) Math.max(0, Math.min(BINS - 1, Math.round(error / BIN) + BINS / 2))] += forecast * recency;
        total += forecast * recency;
        explained += forecast * recency * variance / spread;
    }

    /**
     * Poisson noise is taken out of each quantile in quadrature. Where it is most of the error, as in a small hospital,
     * the errors say little of the rate, and count for less.
     */
    ErrorShape shape() {
        if (total == 0) {
            return new ErrorShape(0, PRIOR_WIDTH, PRIOR_TAIL, PRIOR_TAIL, 0, 1);
        }
        double share = explained / total;
        double evidence = days * share * share;
        double trust = evidence / (evidence + PRIOR_DAYS);
        double median = quantile(0.5);
        DoubleBinaryOperator rateAlone = (distance, score) -> {
            double prior = PRIOR_WIDTH * (score + (PRIOR_TAIL - 1) * (score == MIDDLE ? MIDDLE_RAMP : TAIL_RAMP));
            double own = Math.sqrt(Math.max(0, distance * distance - (1 - share) * score * score) / share);
            return prior + trust * (own - prior);
        };
        double middle = rateAlone.applyAsDouble((quantile(1 - MIDDLE_SHARE) - quantile(MIDDLE_SHARE)) / 2, MIDDLE);
        double lower = rateAlone.applyAsDouble(median - quantile(TAIL_SHARE), TAIL);
        double upper = rateAlone.applyAsDouble(quantile(1 - TAIL_SHARE) - median, TAIL);
        double width = Math.max(
                middle / 2,
                (middle * TAIL_RAMP - (lower + upper) / 2 * MIDDLE_RAMP) / (MIDDLE * TAIL_RAMP - TAIL * MIDDLE_RAMP));
        boolean stormy = stormCalls - stormExpected > LEAST_STORM_SHARE * allExpected;
        double size = stormy ? stormCalls / stormExpected : 1;
        double chance = stormExpected / allExpected * allDays / (allDays + PRIOR_CALM_DAYS);
        return new ErrorShape(
                median / Math.sqrt(share) * evidence / (evidence + PRIOR_DAYS_FOR_MEDIAN),
                width,
                slope(lower / width),
                slope(upper / width),
                stormy ? Math.min(chance, MOST_STORM_SHARE / (MOST_STORM_SHARE + (1 - MOST_STORM_SHARE) * size)) : 0,
                size);
    }

    private static double slope(double widths) {
        return Math.max(0.5, Math.min(5, 1 + (widths - TAIL) / TAIL_RAMP));
    }

    private double quantile(double share) {
        double left = share * total;
        int bin = 0;
        for (; bin < BINS - 1 && left > bins[bin]; bin++) {
            left -= bins[bin];
        }
        return BIN * (bin - (BINS - 1) / 2.0 - 0.5 + (bins[bin] > 0 ? left / bins[bin] : 0));
    }
}
