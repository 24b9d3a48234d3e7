package org.cirstaff.solver.internal;

import org.cirstaff.solver.internal.multigrid.GridRoute;
import org.cirstaff.solver.internal.multigrid.GridSolution;
import org.cirstaff.solver.internal.multigrid.XAxis;
import org.cirstaff.solver.internal.multigrid.YAxis;
import org.cirstaff.solver.math.DiffusionTail;
import org.cirstaff.solver.math.Hyperbolic;

/** Where a problem's density lives, and how every grid of the ladder spreads its nodes over that region. */
public final class DensityDomain {
    /** The share of the tolerance that cutting off the tails may use. */
    private static final double TRUNCATION_SHARE = 0.05;

    /** Rounding stops the iteration near here. */
    private static final double LEAST_RESIDUAL = 1e-14;

    private final double beta;
    private final double theta;
    private final double kappa;
    private final double centre;
    private final double anchor;
    private final double deviation;
    private final double reach;
    private final double focus;
    private final double focusWidth;
    private final double truncation;
    private final AxisStretch left;
    private final AxisStretch right;

    /** A domain for the equation with these coefficients, wide enough for this tolerance. */
    public DensityDomain(double beta, double theta, double kappa, double sigma, double tolerance) {
        this.beta = beta;
        this.theta = theta;
        this.kappa = kappa;
        deviation = sigma == 0 ? 0 : sigma / Math.sqrt(2 * kappa);
        truncation = TRUNCATION_SHARE * tolerance;
        reach = Math.sqrt(2 * Math.log(3 / truncation));
        centre = beta >= 0 ? -beta : -beta / theta;

        double served = Math.sqrt(diffusion(1));
        double queued = Math.sqrt(diffusion(theta) / theta);
        double spread = beta >= 0 ? served : queued;
        if (Math.abs(centre) > (reach + 2) * spread) {
            // No mass reaches the kink, so the grid need not either.
            anchor = centre;
            left = new AxisStretch(reach * spread, spread, spread);
            right = left;
            focus = 0;
            focusWidth = reach;
            return;
        }
        anchor = 0;
        // The constants below were fitted to minimise the extrapolation error over the supported range. They decide
        // how soon the ladder ends, never what it converges to.
        double layer = 1 / (1 + 2.1 * deviation / Math.sqrt(1 + 9 * kappa));
        double rightLength = extent(-beta, theta);
        left = new AxisStretch(extent(beta, 1), layer, 9 * served);
        right = new AxisStretch(
                rightLength, 1.3 * layer / Math.sqrt(1 + 3 * theta), Math.min(1.1 * queued, rightLength / 3));
        double variance = deviation * deviation;
        focus = Math.max(-reach, Math.min(reach, beta * deviation / (1.6 + variance)));
        focusWidth = Math.min(1e3, Math.sqrt(4.2 / variance + 0.9 * Math.pow(kappa, 0.2)));
    }

    /** Rate times variance for a head count that relaxes at this rate; at rate 0, the effective diffusion. */
    private double diffusion(double rate) {
        return deviation == 0 ? 1 : 1 + deviation * deviation / (rate + kappa);
    }

    /**
     * The distance from the kink at which the density has fallen by exp(−reach²/2), on a side where the drift away from
     * the kink is {@code push − rate × distance}. The tail is Gaussian, or exponential when the rate is 0.
     */
    private double extent(double push, double rate) {
        return DiffusionTail.extent(push, rate, reach * reach * diffusion(rate));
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
        double leftRate = anchor > 0 ? theta : 1;
        double rightRate = anchor < 0 ? 1 : theta;
        return new XAxis(offsets, anchor == 0 ? -beta : 0, leftRate, rightRate, centre - anchor);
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
        return new YAxis(standard, weight, deviation, kappa);
    }

    /** The x from which grid offsets are measured: the kink, unless no mass lies near it. */
    public double anchor() {
        return anchor;
    }

    /** Where x lies on every grid: −1 at the left edge, 0 at the anchor, 1 at the right edge. */
    public double position(double x) {
        double offset = Math.max(-left.length(), Math.min(right.length(), x - anchor));
        return offset >= 0 ? right.fraction(offset) : -left.fraction(-offset);
    }

    /** A bound on the probability that the edges displace. */
    public double truncation() {
        return truncation;
    }

    /** The typical distance at which displaced mass acts on the mean queue. */
    public double lever() {
        return right.length() / 10;
    }

    /** Solves one grid, closely enough that the iteration adds no more error than the domain's edges do. */
    public GridSolution solve(int cells, GridRoute route) {
        return route.solve(xAxis(cells), yAxis(cells), Math.max(truncation() / 3, LEAST_RESIDUAL));
    }
}
