package org.cirstaff.staffing.internal.exact;

import java.util.Arrays;

/** A CIR process U of mean 1 as a few values, among which probability moves. It is {@link RateModes} in masses. */
public final class RateNodes {
    /** Below this Gamma shape the rate comes near zero, where a power of it is not smooth. */
    private static final double NEAR_ZERO = 4;

    /** How widely the nodes gather: in deviations about their focus, or in U about zero. Fitted to need the fewest. */
    private static final double WIDTH = 1.2;

    private static final double WIDTH_AT_ZERO = 0.3;

    /** A forecast's law bends, and turns to storms, further out. */
    private static final double TAILED_FOCUS = 1.6;

    private static final double TAILED_WIDTH = 0.8;

    /** U at each node. */
    public final double[] value;

    /** The stationary probability of each node. */
    public final double[] weight;

    private final double[] decay;

    /** The eigenvectors of the generator: mode m takes {@code left[m][k]} of node k and gives {@code right[m][j]} to j. */
    private final double[][] left;

    private final double[][] right;

    /** One node if the shape is infinite. Tails of probability exp(−depth) are left out. */
    public RateNodes(double shape, boolean tailed, int nodes, double depth) {
        OfferedLoad unit = new OfferedLoad(1, 0, 1, 1 / shape, 1);
        double deviation = Math.sqrt(1 / shape);
        // Staff is set about one deviation above the mean, so that is where the queue switches on.
        RateModes modes = Double.isInfinite(shape)
                ? new RateModes(unit)
                : new RateModes(
                        unit,
                        shape < NEAR_ZERO
                                ? new RateQuadrature(unit, 0, WIDTH_AT_ZERO, nodes, depth)
                                : new RateQuadrature(
                                        unit,
                                        1 + (tailed ? TAILED_FOCUS : 1) * deviation,
                                        (tailed ? TAILED_WIDTH : WIDTH) * deviation,
                                        nodes,
                                        depth),
                        nodes);
        int size = modes.size;
        value = modes.rate;
        weight = Arrays.stream(modes.one).map(one -> one * one).toArray();
        DenseAlgebra.Eigen spectrum = DenseAlgebra.eigen(modes.relaxation);
        decay = spectrum.values();
        // Rounding must not leak probability over a year of steps.
        decay[0] = 0;
        left = new double[size][size];
        right = new double[size][size];
        for (int m = 0; m < size; m++) {
            for (int j = 0; j < size; j++) {
                double entry = m == 0 ? modes.one[j] : spectrum.vectors().get(j, m);
                left[m][j] = entry / modes.one[j];
                right[m][j] = entry * modes.one[j];
            }
        }
    }

    public int size() {
        return value.length;
    }

    /** Adds, at {@code k * stride + j}, the chance of going from node k to node j in a time of {@code span}/κ. */
    public void addTransitions(double span, double[] matrix, int stride) {
        for (int m = 0; m < decay.length; m++) {
            double kept = Math.exp(-decay[m] * span);
            for (int k = 0; kept > 1e-18 && k < decay.length; k++) {
                double taken = kept * left[m][k];
                for (int j = 0; j < decay.length; j++) {
                    matrix[k * stride + j] += taken * right[m][j];
                }
            }
        }
    }
}
