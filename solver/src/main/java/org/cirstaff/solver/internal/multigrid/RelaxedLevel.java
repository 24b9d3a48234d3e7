package org.cirstaff.solver.internal.multigrid;

import java.util.Arrays;
import org.cirstaff.solver.internal.kernel.GridLines;
import org.cirstaff.solver.internal.kernel.Kernels;

/**
 * A level that relaxes its lines in zebra order and passes the rest to a grid with half the lines. Only y is coarsened:
 * the line solves deal with x exactly, however stretched the grid or strong the drift.
 */
final class RelaxedLevel extends ColouredLevel {
    /** A grid with this many lines or fewer is solved directly. */
    static final int DIRECT_LINES = GridLines.LANES;

    private final MultigridLevel coarser;
    private final GridField result;

    /** A field of zeros, at least as long as any on this level. */
    private final double[] zeros;

    /** With {@code pivoting}, the coarsest grid goes to LAPACK. */
    RelaxedLevel(Kernels kernels, FivePointOperator operator, double[] zeros, boolean pivoting) {
        super(kernels, operator);
        this.zeros = zeros;
        kernels.factor(operator.x.rates(), operator.even);
        kernels.factor(operator.x.rates(), operator.odd);
        result = operator.newField();
        YAxis coarse = operator.y.coarsen();
        if (coarse.size() > DIRECT_LINES) {
            coarser = new RelaxedLevel(kernels, operator.on(coarse), zeros, pivoting);
        } else if (pivoting) {
            coarser = new BandedLevel(kernels, operator.on(coarse));
        } else {
            coarser = new BlockLevel(kernels, operator.x, coarse, operator.even);
        }
    }

    /**
     * One V-cycle for B δ = (evenSource, oddSource). It starts by solving the even lines from the odd ones, so the odd
     * lines alone carry the state from one cycle to the next.
     */
    void cycle(double[] evenSource, double[] oddSource, double[] oddBefore, double[] oddAfter) {
        kernels.relax(operator.even, evenSource, oddBefore, result.even);
        kernels.relax(operator.odd, oddSource, result.even, oddAfter);
        coarser.correct(operator.even, oddAfter, oddBefore, result.even);
        kernels.relax(operator.odd, oddSource, result.even, oddAfter);
    }

    @Override
    GridField correction() {
        cycle(source.even, source.odd, zeros, result.odd);
        kernels.relax(operator.even, source.even, result.odd, result.even);
        return result;
    }

    @Override
    GridField stationary() {
        writeStationary(result);
        return result;
    }

    /** The coarsest grid's null vector, carried up through every level with one relaxation on each. */
    void writeStationary(GridField out) {
        Arrays.fill(out.even, 0);
        coarser.addStationary(operator.even, out.even);
        kernels.relax(operator.odd, zeros, out.even, out.odd);
        kernels.relax(operator.even, zeros, out.odd, out.even);
    }
}
