package org.cirstaff.calibration.internal.em;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cirstaff.calibration.internal.CirParameters;
import org.cirstaff.calibration.internal.CountSeries;
import org.cirstaff.solver.Workers;

/**
 * The paper's model of the counts, with the rate constant within each interval, as a hidden Markov chain on a grid. Only
 * {@link #terms} may be called from several threads.
 *
 * <p>The filter forgets where it started, so a long record is cut into overlapping pieces that run side by side. The
 * cuts depend on the record alone, and never on the threads.
 */
public final class HiddenChain {
    /** Within an overlap the filter forgets its start by this many powers of e, far below what EM resolves. */
    private static final double FORGOTTEN = 16;

    /** So the overlaps add about a seventh to the work. */
    private static final int OVERLAPS_A_PIECE = 10;

    /** A shorter piece would not repay a thread. */
    private static final int SHORTEST_PIECE = 1000;

    private final RateGrid grid;
    private final LagClasses lags;
    private final int size;
    private final List<ChainPiece> pieces = new ArrayList<>();

    /** A chain whose grid suits parameters near {@code start}. */
    public HiddenChain(CountSeries series, RateGrid grid, CirParameters start, int threads) {
        this(series, grid, start, threads, overlap(series, start));
    }

    HiddenChain(CountSeries series, RateGrid grid, CirParameters start, int threads, int overlap) {
        this.grid = grid;
        size = series.size;
        lags = new LagClasses(series);
        PoissonEmissions emissions = new PoissonEmissions(series, grid, start, threads);
        long count = Math.max(1, size / Math.max(SHORTEST_PIECE, (long) OVERLAPS_A_PIECE * overlap));
        for (long k = 0; k < count; k++) {
            int from = (int) (size * k / count);
            int to = (int) (size * (k + 1) / count);
            pieces.add(new ChainPiece(grid, emissions, lags, from, to, overlap));
        }
    }

    /** From the steady Kalman filter of the same model, which keeps the share decay / (1 + doubt) at each count. */
    private static int overlap(CountSeries series, CirParameters at) {
        double step = at.kappa() * series.interval;
        double renewed = -Math.expm1(-2 * step);
        double variance = at.scale() * series.interval;
        double half = renewed * (variance - 1) / 2;
        double doubt = half + Math.sqrt(half * half + renewed * variance);
        return (int) Math.min(series.size, Math.ceil(FORGOTTEN / (step + Math.log1p(doubt))));
    }

    int pieces() {
        return pieces.size();
    }

    /** Each count's log-probability given the ones before. */
    public double[] terms(CirParameters at, int threads) {
        CirTransitions[] transitions = lags.transitions(grid, at);
        double[] terms = new double[size];
        Workers.map(pieces, threads, piece -> piece.terms(transitions, terms));
        return terms;
    }

    /** The E step. */
    ExpectationStep expect(CirParameters at, int threads) {
        CirTransitions[] transitions = lags.transitions(grid, at);
        double[] terms = new double[size];
        ExpectedMoves moves = new ExpectedMoves(transitions, grid.size());
        Workers.stream(
                pieces.iterator(),
                Math.min(threads, pieces.size()),
                piece -> piece.expect(transitions, terms),
                moves::add);
        return new ExpectationStep(
                at, Arrays.stream(terms).sum(), other -> moves.logProbability(lags.transitions(grid, other)));
    }
}
