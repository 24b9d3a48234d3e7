package org.cirstaff.validation;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.solver.Backend;
import org.cirstaff.solver.Density;
import org.cirstaff.solver.Estimate;
import org.cirstaff.solver.GridStep;
import org.cirstaff.solver.Problem;
import org.cirstaff.solver.Solution;
import org.cirstaff.staffing.ClosedForms;
import org.cirstaff.staffing.LimitSolution;
import org.cirstaff.staffing.Rates;
import org.cirstaff.validation.internal.reference.Spectral;

/** The finite-volume solver against what is known of the limit. It must be right to within the error that it states. */
record SolverTrials(EnginesUnderTest engines) {
    private static final double ROUNDING = 1e-12;
    private static final double SPECTRAL_TOLERANCE = 1e-7;
    /** For one second-order grid of 257 by 128 nodes: relative to the density's peak, or to an entry of D. */
    private static final double ONE_GRID = 2e-3;

    private static final double ORDER_TOLERANCE = 0.1;

    List<Trial> all(boolean full) {
        List<Trial> trials = new ArrayList<>(List.of(
                closedForm("halfin_whitt", 0.2, Rates.poisson(1)),
                closedForm("halfin_whitt", 1, Rates.poisson(4)),
                closedForm("garnett", 1, Rates.poisson(1).withTheta(0.1)),
                closedForm("garnett", -0.5, Rates.poisson(2).withTheta(30)),
                closedForm("normal_tail", 1, new Rates(1, 1, 1, 2)),
                closedForm("normal_tail", -1, new Rates(15, 15, 0.12, 1.8)),
                density(1, new Rates(1, 1, 1, 2)),
                density(-0.5, new Rates(2, 2, 0.5, 1)),
                order(0.5, Rates.poisson(1)),
                order(1, new Rates(1, 1, 1, 2)),
                order(1, Rates.of(1, 1, 2)),
                spectral(1, Rates.of(1, 1, 2)),
                spectral(0.2, Rates.of(1, 0.5, 0.5)),
                spectral(1, new Rates(1, 0.5, 1, 2)),
                spectral(-0.5, new Rates(2, 10, 8, 12)),
                spectral(0.3, new Rates(15, 12, 0.117, 1.77))));
        if (full) {
            trials.addAll(List.of(
                    spectral(1, Rates.of(1, 0.5, 5)),
                    spectral(-1, new Rates(1, 0.2, 1, 2)),
                    spectral(3, new Rates(1, 5, 0.05, 1)),
                    spectral(3, Rates.of(1, 0.05, 1))));
        }
        return trials;
    }

    List<Trial> backends() {
        return List.of(backend(1, 0, 1, 2), backend(-0.5, 5, 4, 6), backend(0.5, 0.5, 0.05, 0.3), backend(1, 2, 1, 0));
    }

    /** Both solve the same grids, so only their iterations part them, and those may use a tenth of the tolerance. */
    private Trial backend(double c, double theta, double kappa, double sigma) {
        return new Trial(Check.Group.BACKEND, ScenarioLabels.limit(c, new Rates(1, theta, kappa, sigma)), findings -> {
            Problem problem = new Problem(c, theta, kappa, sigma);
            Solution stencil = engines.solve(problem, Backend.STENCIL);
            Solution sparse = engines.solve(problem, Backend.SPARSE);
            double allowed = EnginesUnderTest.TOLERANCE / 10;
            findings.compare(
                    "delay_probability",
                    stencil.delayProbability().value(),
                    sparse.delayProbability().value(),
                    allowed);
            double mean = stencil.meanQueue().value();
            findings.compare("scaled_mean_queue", mean, sparse.meanQueue().value(), allowed * Math.max(1, mean));
        });
    }

    /** (32) reduces to each of the three closed forms in its own case. */
    private Trial closedForm(String name, double c, Rates rates) {
        return new Trial(Check.Group.CLOSED_FORM, ScenarioLabels.limit(c, rates), findings -> {
            Estimate known = new Estimate(ClosedForms.heuristic(c, rates), ROUNDING);
            compare(findings, name, known, engines.solve(c, rates).delayProbability());
        });
    }

    private Trial spectral(double c, Rates rates) {
        return new Trial(Check.Group.SPECTRAL, ScenarioLabels.limit(c, rates), findings -> {
            Spectral second = Spectral.solve(c, rates, SPECTRAL_TOLERANCE);
            LimitSolution first = engines.solve(c, rates);
            compare(findings, "delay_probability", second.delayProbability(), first.delayProbability());
            compare(findings, "scaled_mean_queue", second.scaledMeanQueue(), first.scaledMeanQueue());
        });
    }

    /** The solver cannot buy a pass by stating more error than it was allowed. */
    private static void compare(Trial.Findings findings, String quantity, Estimate reference, Estimate result) {
        double stated = Math.min(result.error(), EnginesUnderTest.TOLERANCE * Math.max(1, reference.value()));
        findings.compare(quantity, reference.value(), result.value(), reference.error() + stated);
    }

    private Trial density(double c, Rates rates) {
        return new Trial(Check.Group.DENSITY, ScenarioLabels.limit(c, rates), findings -> {
            Density density = engines.density(c, rates);
            double worst = 0;
            double[] moments = new double[3];
            for (int i = 0; i < density.xNodes(); i++) {
                for (int j = 0; j < density.yNodes(); j++) {
                    double x = density.x(i);
                    double y = density.y(j);
                    double value = density.value(i, j);
                    worst = Math.max(worst, Math.abs(value - ClosedForms.gaussianDensity(x, y, c, rates)));
                    double mass = value * density.xWeight(i) * density.yWeight(j);
                    moments[0] += mass * (x + c) * (x + c);
                    moments[1] += mass * (x + c) * y;
                    moments[2] += mass * y * y;
                }
            }
            findings.compare(
                    "largest_pointwise_error", 0, worst, ONE_GRID * ClosedForms.gaussianDensity(-c, 0, c, rates));
            double[][] d = ClosedForms.gaussianCovariance(rates);
            findings.compare("variance_x", d[0][0], moments[0], ONE_GRID * d[0][0]);
            findings.compare("covariance_xy", d[0][1], moments[1], ONE_GRID * d[0][1]);
            findings.compare("variance_y", d[1][1], moments[2], ONE_GRID * d[1][1]);
        });
    }

    /** The slope of log error against log spacing on the two finest grids, before any extrapolation. */
    private Trial order(double c, Rates rates) {
        return new Trial(Check.Group.ORDER, ScenarioLabels.limit(c, rates), findings -> {
            double truth = rates.sigma() == 0 || rates.theta() == rates.mu()
                    ? ClosedForms.heuristic(c, rates)
                    : Spectral.solve(c, rates, SPECTRAL_TOLERANCE)
                            .delayProbability()
                            .value();
            List<GridStep> steps = engines.solve(c, rates).convergence();
            GridStep coarse = steps.get(steps.size() - 2);
            GridStep fine = steps.get(steps.size() - 1);
            double order = Math.log(Math.abs((coarse.value() - truth) / (fine.value() - truth)))
                    / Math.log((fine.xNodes() - 1.0) / (coarse.xNodes() - 1));
            findings.compare("order", 2, order, ORDER_TOLERANCE);
        });
    }
}
