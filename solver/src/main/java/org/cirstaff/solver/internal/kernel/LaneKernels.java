package org.cirstaff.solver.internal.kernel;

/**
 * The loops of {@code ChainLanes}, which documents them. Like {@link Kernels}, implementations agree to the last bit in
 * the lanes that are in use. A row is {@code stride} long, a multiple of eight, and begins with those lanes.
 */
public interface LaneKernels {
    /** The rates of one row: up and down, each as a multiple of the lane's own rate plus a constant. */
    int RATES = 4;

    /** The lanes: how many are in use, how far apart rows lie, and each one's own rate and loss. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record LaneSet(int used, int stride, double[] rate, double[] loss) {}

    /** Thomas's algorithm in place, from row {@code first} of x. {@code work} needs one row more than is solved. */
    void solve(LaneSet lanes, double[] rates, int rows, double step, double loss, double[] x, int first, double[] work);

    /** Each row of {@code out} becomes the first {@code inputs} lanes of that row of x, times the matrix. */
    void mix(LaneSet lanes, double[] matrix, int inputs, int rows, double[] x, double[] out);

    /** {@code y += factor × x} over {@code length} entries, a multiple of eight. */
    void add(double factor, double[] x, int fromX, double[] y, int fromY, int length);
}
