package org.cirstaff.staffing.internal.time;

import java.util.Arrays;
import org.cirstaff.solver.ChainLanes;
import org.cirstaff.solver.Progress;
import org.cirstaff.staffing.internal.time.LevelPath.Stretch;
import org.jspecify.annotations.Nullable;

/**
 * One step of the forward equation, with the time integrals that the measures need. For one thread.
 *
 * <p>A substep is backward Euler along the queue for each node, and then the rate's exact motion. The step is made with
 * 2, 3, … substeps, and extrapolated to substeps of no length. The same extrapolation without the first gives the error.
 */
final class SplitStep {
    /** The integrals: of the share of arrivals who are delayed, and of those who yet start in time if they stay, or do. */
    static final int DELAYED = 0;

    static final int STARTED = 1;
    static final int ANSWERED = 2;

    /** Of the chance that all are busy, of the idle servers, and of the tagged share that waits. */
    static final int BUSY = 3;

    static final int IDLE = 4;
    static final int WAITING = 5;

    /** Of the share of arrivals who are blocked. They are among the delayed. */
    static final int BLOCKED = 6;

    static final int SUMS = 7;

    /** With a single substep the extrapolation would damp fast transients only slowly. */
    private static final int FEWEST = 2;

    /** The law after the step, the integrals over it, and its error in the unit of a probability. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Outcome(QueueLaw law, double[] sums, double error) {}

    private final IntervalLoad load;
    private final Stretch stretch;
    private final double theta;
    private final int order;
    private final int tagged;
    private final int arrivals;
    private final int mass;
    private final ChainLanes lanes;
    private double[] baseRates = {};
    private double[] layerRates = {};
    private double[] field = {};
    private double[] spare = {};
    private double[] errors = {};

    SplitStep(IntervalLoad load, Stretch stretch, double theta, int order) {
        this.load = load;
        this.stretch = stretch;
        this.theta = theta;
        this.order = order;
        tagged = load.rate.length;
        arrivals = tagged + 1;
        mass = tagged + 2;
        double[] loss = new double[tagged + QueueLaw.EXTRA_LANES];
        loss[tagged] = theta;
        lanes = new ChainLanes(Arrays.copyOf(load.rate, loss.length), loss);
    }

    Outcome take(QueueLaw law, double start, double length, @Nullable WaitWindow window) {
        prepare(law);
        QueueLaw next = law.blank();
        double[] sums = new double[SUMS];
        double[] sumErrors = new double[SUMS];
        Arrays.fill(errors, 0, law.field.length, 0);
        for (int substeps = FEWEST; substeps < FEWEST + order; substeps++) {
            double[] own = advance(law, start, length, substeps, window);
            double weight = weight(substeps, FEWEST);
            double doubt = weight - (substeps == FEWEST ? 0 : weight(substeps, FEWEST + 1));
            lanes.add(weight, field, 0, next.field, 0, law.rows());
            for (int k = 0; k < SUMS; k++) {
                sums[k] += weight * own[k];
                sumErrors[k] += doubt * own[k];
            }
            lanes.add(doubt, field, 0, errors, 0, law.rows());
        }
        return new Outcome(next, sums, Math.max(lawError(law), sumError(sumErrors)));
    }

    /** The total wait of the tagged customers if this level stays for ever: one step that outlasts them all. */
    double remainingWait(QueueLaw law) {
        double forEver = 1e30;
        prepare(law);
        System.arraycopy(law.field, 0, field, 0, law.field.length);
        solve(law, forEver);
        return forEver * law.busySum(field, tagged);
    }

    private void prepare(QueueLaw law) {
        if (field.length < law.field.length) {
            field = new double[law.field.length * 5 / 4];
            spare = new double[field.length];
            errors = new double[field.length];
        }
        baseRates = new double[4 * (law.high - law.low + 1)];
        law.grid.fillRates(law.low, law.high, law.servers, stretch.mu(), theta, baseRates);
        if (law.layers > 0) {
            layerRates = new double[4 * (law.high + 1)];
            law.grid.fillRates(0, law.high, 0, stretch.mu(), theta, layerRates);
        }
    }

    /** Lagrange's weight at zero, among the substeps from 1/first on. */
    private double weight(int substeps, int first) {
        double weight = 1;
        for (int other = first; other < FEWEST + order; other++) {
            weight *= other == substeps ? 1 : (double) substeps / (substeps - other);
        }
        return weight;
    }

    /** Leaves the result in {@link #field}, and returns the integrals. */
    private double[] advance(QueueLaw law, double start, double length, int substeps, @Nullable WaitWindow window) {
        double step = length / substeps;
        double[] matrix = mixing(law.stride, step);
        double[] sums = new double[SUMS];
        System.arraycopy(law.field, 0, field, 0, law.field.length);
        for (int done = 1; done <= substeps; done++) {
            Progress.checkInterrupt();
            solve(law, step);
            sums[WAITING] += step * law.busySum(field, tagged);
            if (tagged > 0) {
                lanes.mix(matrix, tagged + 1, law.rows(), field, spare);
                double[] mixed = spare;
                spare = field;
                field = mixed;
                integrate(law, step, sums);
                turnAway(law, step, sums);
                if (window != null) {
                    window.addInTime(law, field, arrivals, start + done * step, step, sums, STARTED);
                }
            }
        }
        return sums;
    }

    /** Each layer drains into the next, at the rate at which its calls end. */
    private void solve(QueueLaw law, double step) {
        for (int layer = law.layers; layer > 0; layer--) {
            double ending = (double) (law.servers + layer) * stretch.mu();
            lanes.step(layerRates, law.high + 1, step, ending, field, law.index(layer, 0));
            lanes.add(step * ending, field, law.index(layer, 0), field, law.index(layer - 1, 0), law.high + 1);
        }
        lanes.step(baseRates, law.high - law.low + 1, step, 0, field, 0);
    }

    /** The rate's motion. The same product tags the substep's arrivals, and sums each row's arrivals and mass. */
    private double[] mixing(int stride, double step) {
        double[] matrix = new double[(tagged + 1) * stride];
        if (load.nodes != null) {
            load.nodes.addTransitions(load.kappa * step, matrix, stride);
        }
        for (int k = 0; k < tagged; k++) {
            double share = load.alpha == 0 ? 0 : load.rate[k] / load.alpha;
            matrix[k * stride + tagged] = share * step / stretch.length();
            matrix[k * stride + arrivals] = share;
            matrix[k * stride + mass] = 1;
        }
        matrix[tagged * stride + tagged] = 1;
        return matrix;
    }

    /** Those who arrive at a full queue neither wait nor start. */
    private void turnAway(QueueLaw law, double step, double[] sums) {
        for (int layer = 0; layer <= law.layers; layer++) {
            for (int row = law.high; row >= law.grid.full; row--) {
                int at = law.index(layer, row) * law.stride;
                sums[BLOCKED] += step * field[at + arrivals];
                field[at + tagged] -= field[at + arrivals] * step / stretch.length();
                field[at + arrivals] = 0;
            }
        }
    }

    private void integrate(QueueLaw law, double step, double[] sums) {
        sums[DELAYED] += step * law.busySum(field, arrivals);
        sums[BUSY] += step * law.busySum(field, mass);
        double idle = 0;
        for (int row = law.low; row <= Math.min(-1, law.high); row++) {
            idle -= row * field[law.index(0, row) * law.stride + mass];
        }
        sums[IDLE] += step * idle;
    }

    /**
     * What an error in the law does to the measures: the largest error in the chance of any queue or a longer one,
     * averaged over an interval's time. One implicit step of that length is such an average, in which whatever the queue
     * soon forgets counts for little.
     */
    private double lawError(QueueLaw law) {
        double span = stretch.length();
        System.arraycopy(errors, 0, field, 0, law.field.length);
        solve(law, span);
        double worst = span * Math.abs(law.busySum(field, tagged)) * Math.max(1, theta);
        if (tagged == 0) {
            return worst;
        }
        lanes.mix(mixing(law.stride, 0), tagged + 1, law.rows(), field, spare);
        for (int lane = arrivals; lane <= mass; lane++) {
            double tail = 0;
            for (int row = law.high; row >= law.low; row--) {
                for (int layer = 0; layer <= (row < 0 ? 0 : law.layers); layer++) {
                    tail += spare[law.index(layer, row) * law.stride + lane];
                }
                worst = Math.max(worst, Math.abs(tail));
            }
            double draining = 0;
            for (int layer = law.layers; layer > 0; layer--) {
                for (int row = 0; row <= law.high; row++) {
                    draining += spare[law.index(layer, row) * law.stride + lane];
                }
                worst = Math.max(worst, Math.abs(draining));
            }
        }
        return worst;
    }

    private double sumError(double[] doubts) {
        double worst =
                Math.max(Math.abs(doubts[WAITING]) * Math.max(1, theta), Math.abs(doubts[BLOCKED]) / stretch.length());
        for (int k = 0; k < IDLE; k++) {
            worst = Math.max(worst, Math.abs(doubts[k]) / stretch.length());
        }
        return worst;
    }
}
