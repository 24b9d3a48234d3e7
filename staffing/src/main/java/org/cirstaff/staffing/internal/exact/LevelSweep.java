package org.cirstaff.staffing.internal.exact;

import no.uib.cipr.matrix.DenseMatrix;
import org.cirstaff.solver.Progress;

/**
 * Block elimination along the levels of Λ pₖ₋₁ − (Λ + dₖ + K) pₖ + dₖ₊₁ pₖ₊₁ = 0, from either end.
 *
 * <p>The state is [Wᵀ | G]. W pₖ is the net outflow from level k through the rate's motion and through the levels
 * eliminated so far. Each column of G turns pₖ into one weighted sum over those levels. Carrying the sums along means
 * that nothing is stored for a back substitution, and neither update subtracts, so slow rates lose no digits.
 */
final class LevelSweep {
    private static final double HUGE = 1e100;

    final DenseMatrix state;

    /** The factor by which all sums have been scaled down to avoid overflow. */
    double unit = 1;

    private final RateModes modes;
    private final DenseMatrix block;
    private final DenseAlgebra.Solver solver;

    LevelSweep(RateModes modes, int sums) {
        this.modes = modes;
        state = new DenseMatrix(modes.size, modes.size + sums);
        block = new DenseMatrix(modes.size, modes.size);
        solver = DenseAlgebra.solver(modes.size, modes.size + sums);
    }

    LevelSweep copy() {
        LevelSweep copy = new LevelSweep(modes, state.numColumns() - modes.size);
        System.arraycopy(state.getData(), 0, copy.state.getData(), 0, state.getData().length);
        copy.unit = unit;
        return copy;
    }

    /** Adds the current level to a sum, with one weight on its share of time and one on its flow of arrivals. */
    void count(int sum, double byTime, double byArrivals) {
        double[] data = state.getData();
        int column = (modes.size + sum) * modes.size;
        for (int j = 0; j < modes.size; j++) {
            data[column + j] += unit * modes.one[j] * (byTime + byArrivals * modes.rate[j]);
        }
    }

    /** Adds the rate's own motion at the current level. */
    void relax() {
        double[] data = state.getData();
        double[] relaxation = modes.relaxation.getData();
        for (int i = 0; i < relaxation.length; i++) {
            data[i] += relaxation[i];
        }
    }

    /** Moves up to the level from which customers leave at this rate: X ← d (Λ + Wᵀ)⁻¹ X. */
    void up(double departures) {
        eliminate(1, 0);
        double[] data = state.getData();
        for (int i = 0; i < data.length; i++) {
            data[i] *= departures;
        }
        rescale();
    }

    /** Moves down from the level from which customers leave at this rate: X ← Λ (d + Wᵀ)⁻¹ X. */
    void down(double departures) {
        down(0, departures, 1, 0);
    }

    /** Moves down between graded levels, whose rates D down and U up differ by mode: X ← U (D + Wᵀ)⁻¹ X. */
    void down(double downPerArrival, double down, double upPerArrival, double up) {
        eliminate(downPerArrival, down);
        double[] data = state.getData();
        for (int column = 0; column < data.length; column += modes.size) {
            for (int j = 0; j < modes.size; j++) {
                data[column + j] *= upPerArrival * modes.rate[j] + up;
            }
        }
        rescale();
    }

    private void eliminate(double arrivals, double departures) {
        Progress.checkInterrupt();
        double[] data = block.getData();
        System.arraycopy(state.getData(), 0, data, 0, data.length);
        for (int j = 0; j < modes.size; j++) {
            data[j * (modes.size + 1)] += arrivals * modes.rate[j] + departures;
        }
        solver.solve(block, state);
    }

    /** The first sum is the total probability, which bounds the others up to modest factors. */
    private void rescale() {
        double[] data = state.getData();
        int first = modes.size * modes.size;
        double size = 0;
        for (int j = 0; j < modes.size; j++) {
            size += Math.abs(data[first + j]);
        }
        if (size > HUGE) {
            unit /= size;
            for (int i = first; i < data.length; i++) {
                data[i] /= size;
            }
        }
    }

    /** A sum, given the mode vector of the current level. */
    double sum(int sum, double[] level) {
        double value = 0;
        for (int j = 0; j < modes.size; j++) {
            value += state.getData()[(modes.size + sum) * modes.size + j] * level[j];
        }
        return value;
    }
}
