package org.cirstaff.solver.internal.multigrid;

import static org.cirstaff.solver.internal.kernel.GridLines.LANES;

import java.util.Arrays;
import org.cirstaff.solver.internal.kernel.BlockTridiagonal;
import org.cirstaff.solver.internal.kernel.GridLines;
import org.cirstaff.solver.internal.kernel.Kernels;
import org.cirstaff.solver.internal.kernel.RowRates;

/**
 * The same exact solve as {@link BandedLevel}, by block elimination inside the kernels. At a bandwidth of 8, LAPACK's
 * overhead for each column would cost nearly as much as all the rest of a solve. There is no pivoting.
 */
final class BlockLevel implements MultigridLevel {
    private final Kernels kernels;
    private final BlockTridiagonal blocks;
    private final double[] correction;
    private final double[] stationary;
    private final double[] ones;

    /** {@code layout} is the finer grid's even lines. */
    BlockLevel(Kernels kernels, XAxis x, YAxis y, GridLines layout) {
        this.kernels = kernels;
        blocks = new BlockTridiagonal(layout, x.mode(), y.mode());
        // No loop here: it would make the JIT compile this constructor with every kernel inlined, several times over.
        fillCoupling(blocks.coupling, y);
        fillRates(blocks, x, y, layout);
        kernels.factorBlocks(blocks);
        ones = layout.newField();
        Arrays.fill(ones, 1);
        correction = layout.newField();
        stationary = layout.newField();
        stationary[layout.index(blocks.pinRow, blocks.pinLine)] = 1;
        kernels.solveBlocks(blocks, stationary);
        kernels.combine(1 / kernels.dot(stationary, ones), stationary, 0, stationary, stationary);
    }

    private static void fillCoupling(double[] coupling, YAxis y) {
        for (int j = 0; j < LANES; j++) {
            int diagonal = j * (LANES + 1);
            coupling[diagonal] = j < y.size() ? y.up(j) + y.down(j) : 1;
            if (j > 0 && j < y.size()) {
                coupling[diagonal - 1] = -y.down(j);
                coupling[diagonal - LANES] = -y.up(j - 1);
            }
        }
    }

    private static void fillRates(BlockTridiagonal blocks, XAxis x, YAxis y, GridLines layout) {
        for (int j = 0; j < y.size(); j++) {
            fillLine(blocks, x.rates(), y.y(j), layout.index(0, j));
        }
    }

    private static void fillLine(BlockTridiagonal blocks, RowRates rates, double y, int first) {
        for (int i = 0; i < blocks.rows; i++) {
            blocks.right[first + i * LANES] = rates.toRight(i, y);
            blocks.left[first + i * LANES] = rates.toLeft(i, y);
        }
    }

    @Override
    public void correct(GridLines even, double[] oddAfter, double[] oddBefore, double[] evenField) {
        kernels.inflowChange(even, oddAfter, oddBefore, correction);
        kernels.solveBlocks(blocks, correction);
        kernels.combine(1, correction, -kernels.dot(correction, ones), stationary, correction);
        kernels.combine(1, evenField, 0.5, correction, evenField);
    }

    @Override
    public void addStationary(GridLines even, double[] evenField) {
        kernels.combine(1, evenField, 0.5, stationary, evenField);
    }
}
