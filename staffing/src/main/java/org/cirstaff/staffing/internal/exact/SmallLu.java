package org.cirstaff.staffing.internal.exact;

/**
 * LU with partial pivoting for the small block that each queue level must solve, with all its right-hand sides at once.
 *
 * <p>At this size LAPACK spends its time on overhead, and every call into OpenBLAS takes one process-wide lock, at a
 * rate that would queue up many cores. Here each row is an array of its own, so the JIT vectorises the updates.
 */
final class SmallLu {
    /** The largest order at which this keeps pace with OpenBLAS. */
    static final int MAX_ORDER = 32;

    private final double[][] factors;
    private final double[][] rows;

    SmallLu(int order, int columns) {
        factors = new double[order][order];
        rows = new double[order][columns];
    }

    /** Overwrites {@code right} with {@code matrix⁻¹ right}; both are stored by columns. False if it is singular. */
    boolean solve(double[] matrix, double[] right) {
        int n = factors.length;
        for (int i = 0; i < n; i++) {
            gather(matrix, i, n, factors[i]);
            gather(right, i, n, rows[i]);
        }
        for (int p = 0; p < n; p++) {
            if (!eliminate(p)) {
                return false;
            }
        }
        for (int i = 1; i < n; i++) {
            subtract(i, 0, i);
        }
        for (int i = n - 1; i >= 0; i--) {
            subtract(i, i + 1, n);
            scaleAndScatter(rows[i], 1 / factors[i][i], i, n, right);
        }
        return true;
    }

    private static void gather(double[] columns, int i, int n, double[] row) {
        for (int j = 0; j < row.length; j++) {
            row[j] = columns[i + j * n];
        }
    }

    private static void scaleAndScatter(double[] row, double scale, int i, int n, double[] columns) {
        for (int j = 0; j < row.length; j++) {
            row[j] *= scale;
            columns[i + j * n] = row[j];
        }
    }

    private boolean eliminate(int p) {
        int best = p;
        for (int i = p + 1; i < factors.length; i++) {
            best = Math.abs(factors[i][p]) > Math.abs(factors[best][p]) ? i : best;
        }
        swap(factors, p, best);
        swap(rows, p, best);
        double[] pivot = factors[p];
        double inverse = 1 / pivot[p];
        for (int i = p + 1; i < factors.length; i++) {
            double[] row = factors[i];
            double factor = row[p] * inverse;
            row[p] = factor;
            for (int j = p + 1; j < row.length; j++) {
                row[j] -= factor * pivot[j];
            }
        }
        return pivot[p] != 0;
    }

    private static void swap(double[][] array, int i, int j) {
        double[] kept = array[i];
        array[i] = array[j];
        array[j] = kept;
    }

    /** Takes multiples of the rows {@code from} up to {@code to} off row i, four in a pass. */
    private void subtract(int i, int from, int to) {
        double[] f = factors[i];
        int k = from;
        for (; k + 4 <= to; k += 4) {
            subtract(rows[i], f[k], rows[k], f[k + 1], rows[k + 1], f[k + 2], rows[k + 2], f[k + 3], rows[k + 3]);
        }
        for (; k < to; k++) {
            subtract(rows[i], f[k], rows[k]);
        }
    }

    private static void subtract(
            double[] row, double p, double[] a, double q, double[] b, double r, double[] c, double s, double[] d) {
        for (int j = 0; j < row.length; j++) {
            row[j] -= (p * a[j] + q * b[j]) + (r * c[j] + s * d[j]);
        }
    }

    private static void subtract(double[] row, double p, double[] a) {
        for (int j = 0; j < row.length; j++) {
            row[j] -= p * a[j];
        }
    }
}
