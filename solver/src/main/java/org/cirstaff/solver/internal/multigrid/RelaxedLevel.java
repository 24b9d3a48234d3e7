package org.cirstaff.solver.internal.multigrid;

import java.util.Arrays;
import org.cirstaff.solver.internal.kernel.Kernels;

/**
 * A level that relaxes its lines in zebra order and passes the rest to a grid with half the lines. Only y is coarsened:
 * the line solves deal with x exactly, however stretched the grid or strong the drift.
 */
final class RelaxedLevel implements Level {
    /** A grid with this many lines or fewer is solved directly. */
    static final int DIRECT_LINES = 8;

    private final Kernels kernels;
    private final Operator operator;
    private final Level coarser;
    private final Field source;
    private final Field result;

    /** A field of zeros, at least as long as any on this level. */
    private final double[] zeros;

    RelaxedLevel(Kernels kernels, Operator operator, double[] zeros) {
        this.kernels = kernels;
        this.operator = operator;
        this.zeros = zeros;
        kernels.factor(operator.x.rates(), operator.even);
        kernels.factor(operator.x.rates(), operator.odd);
        source = operator.newField();
        result = operator.newField();
        Operator coarse = new Operator(operator.x, operator.y.coarsen());
        coarser = coarse.y.size() <= DIRECT_LINES
                ? new DirectLevel(kernels, coarse)
                : new RelaxedLevel(kernels, coarse, zeros);
    }

    /**
     * One V-cycle for B δ = (evenSource, oddSource). It starts by solving the even lines from the odd ones, so the odd
     * lines alone carry the state from one cycle to the next.
     */
    void cycle(double[] evenSource, double[] oddSource, double[] oddBefore, double[] oddAfter) {
        kernels.relax(operator.even, evenSource, oddBefore, result.even);
        kernels.relax(operator.odd, oddSource, result.even, oddAfter);
        Field residual = coarser.source();
        kernels.restrict(operator.even, oddAfter, oddBefore, coarser.stride(), residual.even, residual.odd);
        addCoarse(coarser.correction());
        kernels.relax(operator.odd, oddSource, result.even, oddAfter);
    }

    private void addCoarse(Field coarse) {
        kernels.prolong(operator.even, coarser.stride(), coarse.even, coarse.odd, result.even);
    }

    @Override
    public Field source() {
        return source;
    }

    @Override
    public Field correction() {
        cycle(source.even, source.odd, zeros, result.odd);
        kernels.relax(operator.even, source.even, result.odd, result.even);
        return result;
    }

    @Override
    public Field stationary() {
        Arrays.fill(result.even, 0);
        addCoarse(coarser.stationary());
        kernels.relax(operator.odd, zeros, result.even, result.odd);
        kernels.relax(operator.even, zeros, result.odd, result.even);
        return result;
    }

    @Override
    public int stride() {
        return operator.even.stride;
    }
}
