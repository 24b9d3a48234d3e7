package org.cirstaff.validation;

import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.Rates;

/** Names scenarios by the inputs that the commands take. */
final class ScenarioLabels {
    private ScenarioLabels() {}

    static String limit(double c, Rates rates) {
        return "c=" + Checks.show(c) + " " + rates(rates);
    }

    static String queue(double alpha, int servers, Rates rates) {
        return "alpha=" + Checks.show(alpha) + " servers=" + servers + " " + rates(rates);
    }

    private static String rates(Rates rates) {
        return "mu=" + Checks.show(rates.mu()) + " theta=" + Checks.show(rates.theta())
                + (rates.sigma() > 0 ? " kappa=" + Checks.show(rates.kappa()) : "") + " sigma="
                + Checks.show(rates.sigma());
    }
}
