package org.cirstaff.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.apache.commons.statistics.distribution.TDistribution;
import org.cirstaff.sim.Statistic;

/** One scenario's worth of work, which yields a few checks and may run on any thread. */
record Trial(Check.Group group, String scenario, Consumer<Findings> work) {
    /** Collects the checks of one trial. */
    final class Findings {
        private final List<Check> checks = new ArrayList<>();

        void compare(String quantity, double reference, double result, double tolerance) {
            checks.add(new Check(group, scenario, quantity, reference, result, tolerance, 0, ""));
        }

        /** A two-sided Student test of a mean over independent replications. */
        void test(String quantity, double reference, Statistic result, int replications) {
            double tolerance = margin(result, replications, Check.FALSE_ALARM);
            checks.add(
                    new Check(group, scenario, quantity, reference, result.mean(), tolerance, Check.FALSE_ALARM, ""));
        }

        /** The same test with the mean as the reference, for a result that may itself be off by {@code error}. */
        void testAgainst(
                String quantity,
                Statistic reference,
                int replications,
                double falseAlarm,
                double result,
                double error) {
            double tolerance = margin(reference, replications, falseAlarm) + error;
            checks.add(new Check(group, scenario, quantity, reference.mean(), result, tolerance, falseAlarm, ""));
        }

        private static double margin(Statistic mean, int replications, double falseAlarm) {
            return TDistribution.of(replications - 1).inverseSurvivalProbability(falseAlarm / 2) * mean.standardError();
        }
    }

    /** A computation that throws is a failed check, and does not stop the others. An interrupt stops all. */
    List<Check> run() {
        Findings findings = new Findings();
        try {
            work.accept(findings);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            String problem = Objects.requireNonNullElse(e.getMessage(), e.toString());
            findings.checks.add(new Check(group, scenario, "", Double.NaN, Double.NaN, Double.NaN, 0, problem));
        }
        return findings.checks;
    }
}
