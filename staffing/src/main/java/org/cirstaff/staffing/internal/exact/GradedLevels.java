package org.cirstaff.staffing.internal.exact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A few queue lengths that stand for all those of a window. They need not be whole numbers.
 *
 * <p>Jumps between neighbours have the true mean and variance. At a spacing h that errs in proportion to h² − 1, so the
 * spacing is √(1 + ε²g²), where g is the distance over which the solution changes. Every measure is then a series in
 * ε² whose first term belongs to the true chain, and can be extrapolated.
 */
final class GradedLevels {
    /** The greatest g, as a share of the window's upper tail: about two deviations of the queue. */
    private static final double TAIL_SHARE = 1 / 3.0;

    /** g where a waiting-time probability rises, in deviations of that rise. It keeps h under one deviation. */
    private static final double RISE_DEVIATIONS = 4;

    final double[] queue;

    private final double grading;
    private final double widest;
    private final List<WaitProbabilities> waits;
    private final double bottom;
    private final double[][] late;
    private final double[][] answered;

    /** With the grading ε. */
    GradedLevels(OfferedLoad load, long servers, LevelWindow window, List<WaitProbabilities> waits, double grading) {
        this.grading = grading;
        this.waits = waits;
        double top = (double) (window.high() - servers);
        bottom = (double) Math.max(0, window.low() - servers);
        widest = TAIL_SHARE * (top - Math.max(0, load.erlangs() - servers) / load.theta());
        DoubleStream.Builder lengths = DoubleStream.builder().add(bottom);
        for (double length = bottom; length < top; ) {
            length = next(length);
            lengths.add(length);
        }
        queue = lengths.build().toArray();
        late = new double[waits.size()][];
        answered = new double[waits.size()][];
    }

    /** One Runge-Kutta step. A cruder one would put low odd powers of ε into the series. */
    private double next(double length) {
        double first = spacing(length);
        double second = spacing(length + first / 2);
        double third = spacing(length + second / 2);
        return length + (first + 2 * second + 2 * third + spacing(length + third)) / 6;
    }

    private double spacing(double length) {
        double sharpness = 1 / ((length - bottom) * (length - bottom)) + 1 / (widest * widest);
        for (WaitProbabilities wait : waits) {
            double away = length - wait.riseCentre;
            if (wait.riseCentre > 0) {
                sharpness += 1 / (away * away + RISE_DEVIATIONS * RISE_DEVIATIONS * wait.riseVariance);
            }
        }
        return Math.sqrt(1 + grading * grading / sharpness);
    }

    /** {@link WaitProbabilities#late} at each length, for threshold number i. */
    double[] late(int i) {
        if (late[i] == null) {
            late[i] = Arrays.stream(queue).map(waits.get(i)::late).toArray();
        }
        return late[i];
    }

    /** {@link WaitProbabilities#answered} at each length, for threshold number i. */
    double[] answered(int i) {
        if (answered[i] == null) {
            answered[i] = Arrays.stream(queue).map(waits.get(i)::answered).toArray();
        }
        return answered[i];
    }

    /** The rate of jumps from a row to the next, given the true chain's rates. The ends match the mean alone. */
    double up(int row, double arrivals, double departures) {
        double above = queue[row + 1] - queue[row];
        if (row == 0) {
            return arrivals / above;
        }
        double below = queue[row] - queue[row - 1];
        return ((1 + below) * arrivals + (1 - below) * departures) / (above * (above + below));
    }

    /** The rate of jumps from a row to the one before. */
    double down(int row, double arrivals, double departures) {
        double below = queue[row] - queue[row - 1];
        if (row == queue.length - 1) {
            return departures / below;
        }
        double above = queue[row + 1] - queue[row];
        return ((1 - above) * arrivals + (1 + above) * departures) / (below * (above + below));
    }
}
