package org.cirstaff.solver.internal;

import org.cirstaff.solver.Problem;
import org.cirstaff.solver.internal.multigrid.XAxis;
import org.cirstaff.solver.internal.multigrid.YAxis;

/** Where a problem's density lives, and how every grid of the ladder spreads its nodes over that region. */
public final class Domain {
    /** The share of the tolerance that cutting off the tails may use. */
    private static final double TRUNCATION_SHARE = 0.05;

    private final Problem problem;
    private final double centre;
    private final double anchor;
    private final double deviation;
    private final double reach;
    private final double focus;
    private final double focusWidth;
    private final double truncation;
    private final Stretch left;
    private final Stretch right;

    /** A domain wide enough for this tolerance. */
    public Domain(Problem problem, double tolerance) {
        this.problem = problem;
        double beta = problem.beta();
        double theta = problem.theta();
        deviation = problem.sigma() == 0 ? 0 : problem.sigma() / Math.sqrt(2 * problem.kappa());
        truncation = TRUNCATION_SHARE * tolerance;
        reach = Math.sqrt(2 * Math.log(3 / truncation));
        centre = beta >= 0 ? -beta : -beta / theta;

        double served = Math.sqrt(diffusion(1));
        double queued = Math.sqrt(diffusion(theta) / theta);
        double spread = beta >= 0 ? served : queued;
        if (Math.abs(centre) > (reach + 2) * spread) {
            // No mass reaches the kink, so the grid need not either.
            anchor = centre;
            left = new Stretch(reach * spread, spread, spread);
            right = left;
            focus = 0;
            focusWidth = reach;
            return;
        }
        anchor = 0;
        // The constants below were fitted to minimise the extrapolation error over the supported range. They decide
        // how soon the ladder ends, never what it converges to.
        double kappa = problem.kappa();
        double layer = 1 / (1 + 2.1 * deviation / Math.sqrt(1 + 9 * kappa));
        double rightLength = extent(-beta, theta);
        left = new Stretch(extent(beta, 1), layer, 9 * served);
        right = new Stretch(
                rightLength, 1.3 * layer / Math.sqrt(1 + 3 * theta), Math.min(1.1 * queued, rightLength / 3));
        double variance = deviation * deviation;
        focus = Math.max(-reach, Math.min(reach, beta * deviation / (1.6 + variance)));
        focusWidth = Math.min(1e3, Math.sqrt(4.2 / variance + 0.9 * Math.pow(kappa, 0.2)));
    }

    /** Rate times variance for a head count that relaxes at this rate; at rate 0, the effective diffusion. */
    private double diffusion(double rate) {
        return deviation == 0 ? 1 : 1 + deviation * deviation / (rate + problem.kappa());
    }

    /**
     * The distance from the kink at which the density has fallen by exp(−reach²/2), on a side where the drift away from
     * the kink is {@code push − rate × distance}. The tail is Gaussian, or exponential when the rate is 0.
     */
    private double extent(double push, double rate) {
        return extent(push, rate, reach * reach * diffusion(rate));
    }

    /** The same for any diffusion: {@code fall} is twice the drop in log-density times the diffusion coefficient. */
    public static double extent(double push, double rate, double fall) {
        return push > 0 ? (push + Math.sqrt(fall * rate)) / rate : fall / (Math.sqrt(push * push + fall * rate) - push);
    }

    /** The x grid with this many cells on each side of the anchor. */
    public XAxis xAxis(int cells) {
        double[] below = left.nodes(cells);
        double[] above = right.nodes(cells);
        double[] offsets = new double[2 * cells + 1];
        for (int i = 0; i <= cells; i++) {
            offsets[cells - i] = -below[i];
            offsets[cells + i] = above[i];
        }
        double leftRate = anchor > 0 ? problem.theta() : 1;
        double rightRate = anchor < 0 ? 1 : problem.theta();
        return new XAxis(offsets, anchor == 0 ? -problem.beta() : 0, leftRate, rightRate, centre - anchor);
    }

    /**
     * The y grid. When the rate moves slowly the queue switches on sharply at y = β, so the nodes gather there. With σ =
     * 0 there is one line.
     */
    public YAxis yAxis(int cells) {
        if (deviation == 0) {
            return YAxis.single();
        }
        double first = Hyperbolic.asinh((-reach - focus) / focusWidth);
        double step = (Hyperbolic.asinh((reach - focus) / focusWidth) - first) / cells;
        double[] standard = new double[cells];
        double[] weight = new double[cells];
        for (int j = 0; j < cells; j++) {
            double grown = Math.exp(first + (j + 0.5) * step);
            standard[j] = focus + focusWidth * (grown - 1 / grown) / 2;
            weight[j] = (grown + 1 / grown) * Math.exp(-standard[j] * standard[j] / 2);
        }
        return new YAxis(standard, weight, deviation, problem.kappa());
    }

    /** The x from which grid offsets are measured: the kink, unless no mass lies near it. */
    public double anchor() {
        return anchor;
    }

    /** Where x lies on every grid: −1 at the left edge, 0 at the anchor, 1 at the right edge. */
    double position(double x) {
        double offset = Math.max(-left.length(), Math.min(right.length(), x - anchor));
        return offset >= 0 ? right.fraction(offset) : -left.fraction(-offset);
    }

    /** A bound on the probability that the edges displace. */
    double truncation() {
        return truncation;
    }

    /** The typical distance at which displaced mass acts on the mean queue. */
    public double lever() {
        return right.length() / 10;
    }
}
