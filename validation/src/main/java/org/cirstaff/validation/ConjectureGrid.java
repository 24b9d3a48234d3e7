package org.cirstaff.validation;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.Rates;

/** The default grid for the conjecture. It spans the supported range, with μ = 1. */
public final class ConjectureGrid {
    private static final double[] THETAS = {0, 0.02, 0.1, 0.5, 1, 2, 10, 50};
    private static final double[] KAPPAS = {0.002, 0.02, 0.2, 2, 100};
    private static final double[] EXCESS_VARIANCES = {0.01, 0.1, 1, 5, 25};
    private static final double[] TARGETS = {0.05, 0.2, 0.5, 0.8};

    /** A model, and the delay target that (32) is asked to meet. */
    public record Point(double delay, Rates rates) {}

    private ConjectureGrid() {}

    /** Every combination, in a fixed order. */
    public static List<Point> points() {
        List<Point> points = new ArrayList<>();
        for (double theta : THETAS) {
            for (double kappa : KAPPAS) {
                for (double excess : EXCESS_VARIANCES) {
                    // Six digits, so that a row as it is printed is the row that was solved.
                    double sigma = Double.parseDouble(Checks.show(Math.sqrt(2 * kappa * (1 + kappa) * excess)));
                    for (double delay : TARGETS) {
                        points.add(new Point(delay, new Rates(1, theta, kappa, sigma)));
                    }
                }
            }
        }
        return points;
    }
}
