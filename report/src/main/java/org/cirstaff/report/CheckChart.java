package org.cirstaff.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cirstaff.report.internal.chart.Chart;
import org.cirstaff.validation.Check;

/** How much of its tolerance each check of a validation used. */
final class CheckChart {
    /** The ends of the logarithmic axis, which has no place for an exact result or a missing one. */
    private static final double FLOOR = 1e-6;

    private static final double CEILING = 100;

    private CheckChart() {}

    static Chart of(List<Check> checks) {
        Chart chart = Chart.of("Each check against its tolerance", "check", "error over tolerance")
                .logY()
                .yRange(FLOOR, CEILING)
                .caption("A check passes on or below the dotted line. Smaller errors than the axis shows lie on its"
                        + " lower edge; larger ones, and checks with no result, on its upper edge.");
        for (Check.Group group : Check.Group.values()) {
            int[] members = IntStream.range(0, checks.size())
                    .filter(i -> checks.get(i).group() == group)
                    .toArray();
            if (members.length > 0) {
                chart.points(
                        group.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                        IntStream.of(members).mapToDouble(i -> i + 1.0).toArray(),
                        IntStream.of(members)
                                .mapToDouble(i -> used(checks.get(i)))
                                .toArray());
            }
        }
        return chart.reference("tolerance", 1);
    }

    private static double used(Check check) {
        double share = Math.abs(check.result() - check.reference()) / check.tolerance();
        if (Double.isNaN(share)) {
            return check.passed() ? FLOOR : CEILING;
        }
        return Math.max(FLOOR, Math.min(CEILING, share));
    }
}
