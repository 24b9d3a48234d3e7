package org.cirstaff.staffing.internal.time;

import java.util.Arrays;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.staffing.internal.time.LevelPath.Stretch;
import org.jspecify.annotations.Nullable;

/** The queue carried through one interval, in steps whose length follows their error. For one thread. */
public final class IntervalRun {
    /** A stiff problem takes dozens; this many means that the steps have collapsed. */
    private static final int MOST_STEPS = 100_000;

    /** Standard deviations by which the kept levels reach past where a step could take the queue. */
    private static final double MARGIN = 3.5;

    /** In handle times. */
    private static final double FIRST_STEP = 2;

    private final IntervalLoad load;
    private final LevelPath path;
    private final Stretch stretch;
    private final double theta;
    private final Resolution resolution;
    private final SplitStep stepper;
    private final double[] sums = new double[SplitStep.SUMS];
    private QueueLaw law;
    private double step;
    private int steps;

    private IntervalRun(QueueLaw before, IntervalLoad load, LevelPath path, double theta, Resolution resolution) {
        this.load = load;
        this.path = path;
        this.theta = theta;
        this.resolution = resolution;
        stretch = path.get(0);
        stepper = new SplitStep(load, stretch, theta, resolution.order());
        law = before.atLevel(stretch.servers());
        step = load.nodes == null ? stretch.length() : Math.min(stretch.length(), FIRST_STEP / stretch.mu());
    }

    /** Runs the path's first stretch from the law that the one before left. */
    public static IntervalRun of(
            QueueLaw before, IntervalLoad load, LevelPath path, double theta, double threshold, Resolution resolution) {
        IntervalRun run = new IntervalRun(before.untagged(), load, path, theta, resolution);
        for (WaitWindow window : WaitWindow.of(path, load.alpha == 0 ? 0 : threshold, theta, resolution)) {
            run.advance(window.from, window.to, window);
        }
        return run;
    }

    private void advance(double from, double to, @Nullable WaitWindow window) {
        for (double time = from; time < to; ) {
            double count = Math.ceil((to - time) / step - 0.1);
            double length = (to - time) / Math.max(1, count);
            SplitStep.Outcome outcome = stepper.take(widened(length), time, length, window);
            double excess = outcome.error() / resolution.stepTolerance();
            if (++steps > MOST_STEPS || Double.isNaN(excess)) {
                throw new ConvergenceException("the queue over time did not converge: its steps became too short");
            }
            step = length * Math.max(0.2, Math.min(5, 0.85 * Math.pow(excess, -1.0 / resolution.order())));
            if (excess <= 1) {
                law = outcome.law();
                Arrays.setAll(sums, k -> sums[k] + outcome.sums()[k]);
                time = count <= 1 ? to : time + length;
            }
        }
    }

    /** The law on the levels that it can reach in this time: by its drift at the extreme rates, and by chance. */
    private QueueLaw widened(double time) {
        QueueLaw.Extent extent = law.extent(load.importance, resolution.negligible());
        double servers = (double) law.servers;
        double least = servers + (double) law.grid.length(extent.low());
        double most = servers + (double) law.grid.length(extent.high());
        if (load.nodes == null) {
            return law.within(servers - 1, most, extent.layers());
        }
        double mu = stretch.mu();
        double reach = MARGIN + 0.5 * resolution.number() + Math.max(0, -Math.log10(resolution.tolerance()) - 4) / 2;
        // While calls drain after a drop, nobody leaves the queue for a server.
        double draining = Math.min(time, Math.log1p(extent.layers() / Math.max(1, servers)) / mu);
        double top = most + load.most * draining;
        double leaving = mu * Math.min(top, servers) + theta * Math.max(0, top - servers);
        top += Math.max(0, load.most - leaving) * time + reach * (1 + Math.sqrt(2 * load.most * time));
        double settled = load.most <= mu * servers ? load.most / mu : servers + (load.most - mu * servers) / theta;
        if (theta > 0) {
            double spread = Math.sqrt(load.most / Math.min(mu, theta));
            top = Math.min(top, Math.max(most, settled) + load.most * draining + reach * (2 + spread));
        }
        top = Math.min(top, Math.max(most, servers + law.grid.full));
        double speed = least > servers ? Math.max(mu, theta) : mu;
        double floor = Math.min(least, load.least / speed);
        double bottom = floor + (least - floor) * Math.exp(-speed * time);
        return law.within(
                bottom - reach * (1 + Math.sqrt(Math.min(least, 2 * least * speed * time))), top, extent.layers());
    }

    /** The law at the interval's end. */
    public QueueLaw end() {
        return law;
    }

    public double delayed() {
        return share(sums[SplitStep.DELAYED]);
    }

    public double allBusy() {
        return share(sums[SplitStep.BUSY]);
    }

    /** The share of arrivals who would wait past the threshold if they stayed. */
    public double late() {
        return share(sums[SplitStep.DELAYED] - sums[SplitStep.STARTED]);
    }

    /** The share of arrivals who are not answered within the threshold. */
    public double unanswered() {
        return share(sums[SplitStep.DELAYED] - sums[SplitStep.ANSWERED]);
    }

    public double blocked() {
        return share(sums[SplitStep.BLOCKED]);
    }

    /** The share of arrivals who give up before the threshold: of those who wait, all but the answered and the staying. */
    public double abandonedWithin(double threshold) {
        double waiting = sums[SplitStep.DELAYED] - sums[SplitStep.BLOCKED];
        return share(waiting
                - sums[SplitStep.ANSWERED]
                - Math.exp(-theta * threshold) * (waiting - sums[SplitStep.STARTED]));
    }

    public double occupancy() {
        return law.servers == 0 ? 0 : 1 - share(sums[SplitStep.IDLE] / (double) law.servers);
    }

    private double share(double integral) {
        return Math.max(0, Math.min(1, integral / stretch.length()));
    }

    /** Follows those who still wait at the interval's end through the later levels. */
    public double meanWait() {
        double wait = sums[SplitStep.WAITING];
        QueueLaw waiting = law.tagged();
        for (int ahead = 1; ; ahead++) {
            Stretch next = path.get(ahead);
            IntervalRun later = new IntervalRun(waiting, IntervalLoad.NONE, any -> next, theta, resolution);
            double left = Math.abs(later.law.busySum(later.law.field, 0));
            double slight = resolution.stepTolerance() / 16 / Math.max(1, theta);
            if (Double.isInfinite(next.length()) || (left < slight && (next.servers() > 0 || theta > 0))) {
                double rest = left == 0 ? 0 : later.stepper.remainingWait(later.law);
                if (Double.isInfinite(next.length()) || Math.abs(rest) < slight) {
                    return Math.max(0, wait + rest);
                }
            }
            later.advance(0, next.length(), null);
            wait += later.sums[SplitStep.WAITING];
            waiting = later.law;
        }
    }
}
