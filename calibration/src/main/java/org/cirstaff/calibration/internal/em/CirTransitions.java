package org.cirstaff.calibration.internal.em;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogGamma;
import org.cirstaff.calibration.internal.CirParameters;
import org.jspecify.annotations.Nullable;

/**
 * The exact CIR transition law over one lag, on the grid. Rows are made when first needed. Threads may share it: a row
 * is immutable, so a race only makes the same one twice.
 */
final class CirTransitions {
    /** Entries this far below a row's peak are dropped. */
    static final double LOG_NEGLIGIBLE = -42;

    /** The probabilities of the nodes from {@code first} on, and their logarithms. */
    static final class Row {
        final int first;
        final double[] probability;
        final double[] log;

        Row(int first, double[] unscaled) {
            this.first = first;
            double peak = Arrays.stream(unscaled).max().orElse(0);
            probability = new double[unscaled.length];
            double total = 0;
            for (int k = 0; k < unscaled.length; k++) {
                probability[k] = Math.exp(unscaled[k] - peak);
                total += probability[k];
            }
            log = unscaled;
            double shift = peak + Math.log(total);
            for (int k = 0; k < unscaled.length; k++) {
                probability[k] /= total;
                log[k] -= shift;
            }
        }

        int end() {
            return first + probability.length;
        }
    }

    private final RateGrid grid;
    private final double decay;

    /** √(U / scale) at each node, over the square root of 1 − decay. */
    private final double[] scaled;

    private final double[] logWeight;
    private final Hypergeometric bessel;
    private final @Nullable Row[] rows;

    /** An infinite lag gives the stationary law in every row. */
    CirTransitions(RateGrid grid, CirParameters at, double meanRate, double lag) {
        this.grid = grid;
        double scale = at.scale() / meanRate;
        double shape = 1 / scale;
        decay = Math.exp(-at.kappa() * lag);
        double unit = 1 / Math.sqrt(-scale * Math.expm1(-at.kappa() * lag));
        scaled = new double[grid.size()];
        logWeight = new double[grid.size()];
        double constant = Math.log(2 * grid.spacing()) - LogGamma.value(shape);
        double rest = 1;
        for (int j = grid.size() - 1; j >= 0; j--) {
            double root = grid.root(j);
            double x = root * root / scale;
            scaled[j] = root * unit;
            // The density may be infinite at zero, so that node takes the mass that the others leave.
            logWeight[j] = root > 0
                    ? constant + shape * Math.log(x) - x - Math.log(root)
                    : Math.log(shape < 1.5 ? Math.max(rest, 1e-100) : 1e-100);
            rest -= Math.exp(logWeight[j]);
        }
        bessel = new Hypergeometric(shape);
        rows = new Row[grid.size()];
    }

    Row row(int from) {
        Row row = rows[from];
        if (row == null) {
            row = make(from);
            rows[from] = row;
        }
        return row;
    }

    /** Walks outwards from the conditional mean until the density is negligible. */
    private Row make(int from) {
        double mean = 1 + decay * (grid.root(from) * grid.root(from) - 1);
        int centre = (int) Math.max(
                1, Math.min(grid.size() - 1, Math.round((Math.sqrt(mean) - grid.first()) / grid.spacing())));
        double[] logs = new double[grid.size()];
        double peak = Double.NEGATIVE_INFINITY;
        int low = centre + 1;
        do {
            low--;
            logs[low] = logDensity(from, low);
            peak = Math.max(peak, logs[low]);
        } while (low > 0 && logs[low] > peak + LOG_NEGLIGIBLE);
        int high = centre;
        while (high + 1 < grid.size() && logs[high] > peak + LOG_NEGLIGIBLE) {
            high++;
            logs[high] = logDensity(from, high);
            peak = Math.max(peak, logs[high]);
        }
        return new Row(low, Arrays.copyOfRange(logs, low, high + 1));
    }

    /** The Hille-Hardy form of the noncentral chi-square density, without the factors that depend on the start alone. */
    private double logDensity(int from, int to) {
        double product = scaled[from] * scaled[to];
        return logWeight[to] - decay * scaled[to] * scaled[to] + bessel.log(decay * product * product);
    }
}
