package org.cirstaff.staffing.internal.exact;

import no.uib.cipr.matrix.DenseMatrix;

/**
 * The arrival rate in a few modes: a Galerkin projection of the CIR process.
 *
 * <p>The trial functions are polynomials orthonormal under the rate's Gamma law, as Laguerre's are, but in a variable
 * that is stretched around λ = s, where the queue switches on. Slow rates then need about 30 modes where Laguerre
 * polynomials need hundreds. The basis is rotated so that multiplication by λ is diagonal.
 */
final class RateModes {
    final int size;

    /** The diagonal of Λ, the multiplication by λ. */
    final double[] rate;

    /** The constant function 1; its inner product with a mode vector is a probability. */
    final double[] one;

    /** C, with K = C Cᵀ. It has one column fewer than rows, because K annihilates constants. Unused for one mode. */
    final DenseMatrix root;

    /** K, minus the generator of the rate: symmetric and positive semi-definite. */
    final DenseMatrix relaxation;

    /** The single mode of Poisson arrivals. */
    RateModes(OfferedLoad load) {
        size = 1;
        rate = new double[] {load.erlangs()};
        one = new double[] {1};
        root = new DenseMatrix(1, 1);
        relaxation = root;
    }

    RateModes(OfferedLoad load, RateQuadrature rule, int size) {
        this.size = size;
        int points = rule.u.length;
        // Columns hold the polynomials and their derivatives at the rule's points, times the roots of its weights.
        DenseMatrix values = new DenseMatrix(points, size);
        DenseMatrix slopes = new DenseMatrix(points, size);
        orthonormalise(rule, values.getData(), slopes.getData(), size);

        DenseMatrix scaled = new DenseMatrix(points, size);
        DenseMatrix gradients = new DenseMatrix(points, size - 1);
        for (int m = 0; m < points; m++) {
            double diffusion = load.kappa() * load.scale() * Math.max(0, load.erlangs() + rule.offset[m]);
            double factor = Math.sqrt(diffusion) / rule.slope[m];
            for (int k = 0; k < size; k++) {
                scaled.getData()[k * points + m] = rule.offset[m] * values.getData()[k * points + m];
                if (k > 0) {
                    gradients.getData()[(k - 1) * points + m] = factor * slopes.getData()[k * points + m];
                }
            }
        }
        DenseAlgebra.Eigen spectrum = DenseAlgebra.eigen(DenseAlgebra.transposeTimes(values, scaled));
        DenseMatrix triangle = DenseAlgebra.cholesky(DenseAlgebra.transposeTimes(gradients, gradients));
        rate = new double[size];
        one = new double[size];
        DenseMatrix moving = new DenseMatrix(size - 1, size);
        for (int j = 0; j < size; j++) {
            rate[j] = Math.max(Double.MIN_NORMAL, load.erlangs() + spectrum.values()[j]);
            one[j] = spectrum.vectors().get(0, j);
            System.arraycopy(spectrum.vectors().getData(), j * size + 1, moving.getData(), j * (size - 1), size - 1);
        }
        root = DenseAlgebra.transposeTimes(moving, triangle);
        relaxation = new DenseMatrix(size, size);
        root.transBmult(root, relaxation);
    }

    /** Stieltjes' three-term recurrence, with its derivative alongside. */
    private static void orthonormalise(RateQuadrature rule, double[] q, double[] d, int size) {
        int points = rule.u.length;
        for (int m = 0; m < points; m++) {
            q[m] = Math.sqrt(rule.weight[m]);
        }
        double norm = 0;
        for (int k = 0; k + 1 < size; k++) {
            int at = k * points;
            int before = Math.max(0, at - points);
            int next = at + points;
            double centre = 0;
            for (int m = 0; m < points; m++) {
                centre += rule.u[m] * q[at + m] * q[at + m];
            }
            double squares = 0;
            for (int m = 0; m < points; m++) {
                q[next + m] = (rule.u[m] - centre) * q[at + m] - norm * q[before + m];
                d[next + m] = (rule.u[m] - centre) * d[at + m] - norm * d[before + m] + q[at + m];
                squares += q[next + m] * q[next + m];
            }
            norm = Math.sqrt(squares);
            for (int m = next; m < next + points; m++) {
                q[m] /= norm;
                d[m] /= norm;
            }
        }
    }
}
