package org.cirstaff.validation.internal;

import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.Rates;

/** Names scenarios by the inputs that the commands take. */
public final class Labels {
    private Labels() {}

    public static String limit(double c, Rates rates) {
        return "c=" + number(c) + " " + rates(rates);
    }

    static String queue(double alpha, int servers, Rates rates) {
        return "alpha=" + number(alpha) + " servers=" + servers + " " + rates(rates);
    }

    private static String rates(Rates rates) {
        return "mu=" + number(rates.mu()) + " theta=" + number(rates.theta())
                + (rates.sigma() > 0 ? " kappa=" + number(rates.kappa()) : "") + " sigma=" + number(rates.sigma());
    }

    /** At most six significant digits, with no trailing zeros. */
    public static String number(double value) {
        return Checks.show(value);
    }
}
