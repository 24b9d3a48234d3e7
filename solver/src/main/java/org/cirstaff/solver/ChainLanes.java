package org.cirstaff.solver;

import com.github.fommil.netlib.BLAS;
import java.util.Arrays;
import org.cirstaff.solver.internal.blas.BlasRouting;
import org.cirstaff.solver.internal.kernel.KernelChoice;
import org.cirstaff.solver.internal.kernel.LaneKernels;
import org.cirstaff.solver.internal.kernel.LaneKernels.LaneSet;

/**
 * Implicit steps of several birth-death chains at once, on the vector kernels and BLAS. For one thread.
 *
 * <p>A field has a row for each state and a lane for each chain: entry (i, j) is at {@code i * stride(lanes) + j}.
 * Chain j has its own rate λⱼ. From row i it moves up at {@code rates[4i] λⱼ + rates[4i + 1]} and down at {@code
 * rates[4i + 2] λⱼ + rates[4i + 3]}.
 */
public final class ChainLanes {
    /** The widest vector, of 512 bits. */
    private static final int ALIGNMENT = 8;

    /** A lane's step costs about this share of a node of the Fokker-Planck grid, by which the warm-up is counted. */
    private static final int CELLS_PER_NODE = 16;

    /** A field this large is mixed so often and for so long that it repays loading OpenBLAS. */
    private static final int BLAS_CELLS = 1_000_000;

    private final LaneSet lanes;
    private LaneKernels kernels = KernelChoice.forGrid(0).lanes();
    private double[] work = {};

    /** Chains with these own rates, each of which also loses mass from every state at its rate of loss. */
    public ChainLanes(double[] rate, double[] loss) {
        Checks.require(loss.length == rate.length, "the number of losses", "that of the rates", loss.length);
        int stride = stride(rate.length);
        lanes = new LaneSet(rate.length, stride, Arrays.copyOf(rate, stride), Arrays.copyOf(loss, stride));
    }

    /** The length of a row that holds this many lanes. The rest of it must stay finite, and means nothing. */
    public static int stride(int lanes) {
        return (lanes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    }

    /**
     * One backward Euler step, in place, of the {@code rows} rows that start at row {@code first}. The rates are
     * numbered from that row, and must lead out of neither end.
     *
     * @param loss a further rate of loss, from all chains
     */
    public void step(double[] rates, int rows, double step, double loss, double[] field, int first) {
        if (work.length < (rows + 1) * lanes.stride()) {
            work = new double[2 * (rows + 1) * lanes.stride()];
        }
        kernels.solve(lanes, rates, rows, step, loss, field, first, work);
    }

    /** Adds {@code factor} times some rows of one field to as many other rows, of the same field or another. */
    public void add(double factor, double[] from, int firstFrom, double[] to, int firstTo, int rows) {
        kernels.add(factor, from, firstFrom * lanes.stride(), to, firstTo * lanes.stride(), rows * lanes.stride());
    }

    /** Mixes each row into another field: lane j gets the sum, over k below {@code inputs}, of lane k × matrix(k, j). */
    public void mix(double[] matrix, int inputs, int rows, double[] field, double[] out) {
        int stride = lanes.stride();
        if (BlasRouting.isForced() || (rows * stride >= BLAS_CELLS && BlasRouting.takesLongRun(inputs))) {
            Blas.install();
            Blas.longRun(() -> {
                BLAS.getInstance()
                        .dgemm("N", "N", lanes.used(), rows, inputs, 1, matrix, stride, field, stride, 0, out, stride);
                return true;
            });
        } else {
            kernels = KernelChoice.forGrid(rows * lanes.used() / CELLS_PER_NODE).lanes();
            kernels.mix(lanes, matrix, inputs, rows, field, out);
        }
    }
}
