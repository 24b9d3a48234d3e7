package org.cirstaff.solver.internal.multigrid;

import static org.cirstaff.solver.internal.kernel.Lines.LANES;

import java.util.Arrays;
import org.cirstaff.solver.internal.kernel.Blocks;
import org.cirstaff.solver.internal.kernel.Kernels;
import org.cirstaff.solver.internal.kernel.Lines;

/**
 * The same exact solve as {@link BandedLevel}, by block elimination inside the kernels. At a bandwidth of 8, LAPACK's
 * overhead for each column would cost nearly as much as all the rest of a solve. There is no pivoting.
 */
final class BlockLevel implements Level {
    private final Kernels kernels;
    private final Blocks blocks;
    private final double[] correction;
    private final double[] stationary;
    private final double[] ones;

    /** {@code layout} is the finer grid's even lines. */
    BlockLevel(Kernels kernels, XAxis x, YAxis y, Lines layout) {
        this.kernels = kernels;
        blocks = new Blocks(layout, x.mode(), y.mode());
        for (int j = 0; j < LANES; j++) {
            int diagonal = j * (LANES + 1);
            if (j >= y.size()) {
                blocks.coupling[diagonal] = 1;
                continue;
            }
            blocks.coupling[diagonal] = y.up(j) + y.down(j);
            if (j > 0) {
                blocks.coupling[diagonal - 1] = -y.down(j);
            }
            if (j + 1 < y.size()) {
                blocks.coupling[diagonal + 1] = -y.up(j);
            }
            double value = y.y(j);
            for (int i = 0; i < x.size(); i++) {
                blocks.right[layout.index(i, j)] = x.rates().toRight(i, value);
                blocks.left[layout.index(i, j)] = x.rates().toLeft(i, value);
            }
        }
        kernels.factorBlocks(blocks);
        ones = layout.newField();
        Arrays.fill(ones, 1);
        correction = layout.newField();
        stationary = layout.newField();
        stationary[layout.index(blocks.pinRow, blocks.pinLine)] = 1;
        kernels.solveBlocks(blocks, stationary);
        kernels.combine(1 / kernels.dot(stationary, ones), stationary, 0, stationary, stationary);
    }

    @Override
    public void correct(Lines even, double[] oddAfter, double[] oddBefore, double[] evenField) {
        kernels.inflowChange(even, oddAfter, oddBefore, correction);
        kernels.solveBlocks(blocks, correction);
        kernels.combine(1, correction, -kernels.dot(correction, ones), stationary, correction);
        kernels.combine(1, evenField, 0.5, correction, evenField);
    }

    @Override
    public void addStationary(Lines even, double[] evenField) {
        kernels.combine(1, evenField, 0.5, stationary, evenField);
    }
}
