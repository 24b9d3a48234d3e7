package org.cirstaff.staffing;

import java.util.List;
import java.util.function.DoubleFunction;
import org.cirstaff.solver.Checks;
import org.cirstaff.solver.Estimate;
import org.cirstaff.staffing.Targets.Target;
import org.cirstaff.staffing.internal.HighestLoad;

/**
 * The most arrivals that a team can take: the inverse of {@link Staffing#level}.
 *
 * <pre>{@code
 * Capacity.of(Staffing.create(), 10, Rates.poisson(12), Targets.serviceLevel(0.8, 20 / 3600.0), Method.EXACT); // 85.56
 * }</pre>
 */
public final class Capacity {
    private Capacity() {}

    /**
     * The highest mean arrival rate α at which the servers meet the targets, as the method sees it, with κ and σ held
     * fixed. The value itself meets them, and the true limit lies within the error. It is 0 if no rate does: a moving
     * rate brings its calls in bursts, however low its mean.
     *
     * @throws IllegalArgumentException also if no rate is too high for the targets
     */
    public static Estimate of(Staffing staffing, long servers, Rates rates, Targets targets, Method method) {
        Checks.nonNegative("servers", (double) servers);
        // With no arrivals this costs nothing, and refuses targets and rules that the method does not take.
        staffing.level(0, rates, targets, method);
        if (servers == 0) {
            return new Estimate(0, 0);
        }
        Rates seen = method == Method.ERLANG || method == Method.SRS ? rates.withoutVolatility() : rates;
        boolean limited = staffing.rules().isLimited();
        double step = Math.min(servers / 2.0, seen.shape().spread() * Math.sqrt((double) servers) / 2);
        double ceiling = limited || rates.theta() > 0 ? Double.POSITIVE_INFINITY : servers;
        HighestLoad search = new HighestLoad(rates.mu(), ceiling, step);
        if (!method.isFinite()) {
            return search.near(
                    servers - step,
                    alpha -> excessLevel(staffing.level(alpha, rates, targets, method), alpha, rates, servers));
        }
        List<Target> rising = targets.asList().stream()
                .filter(target -> failsUnderOverload(target, rates, limited))
                .toList();
        if (rising.isEmpty()) {
            throw new IllegalArgumentException("no arrival rate is too high for these targets"
                    + (limited ? ", since blocked callers neither wait nor abandon" : "")
                    + "; add one such as a service level");
        }
        Estimate top = search.near(servers - step, miss(staffing, servers, seen, rising));
        if (!limited || top.value() == 0 || rising.size() == targets.asList().size()) {
            return top;
        }
        // Behind a queue limit the mean wait and abandonment rise and then fall, so the search comes from above.
        DoubleFunction<Estimate> all = miss(staffing, servers, seen, targets.asList());
        return HighestLoad.passes(all.apply(top.value())) ? top : search.near(top.value() / rates.mu(), all);
    }

    /** Whether the target is missed at every rate that is high enough. */
    private static boolean failsUnderOverload(Target target, Rates rates, boolean limited) {
        return switch (target.kind()) {
            case DELAY, TAIL, SERVICE_LEVEL -> true;
            case MEAN_WAIT -> !limited && target.bound() * rates.theta() < 1;
            case ABANDONMENT -> !limited && rates.theta() > 0;
            case OCCUPANCY -> target.bound() < 1;
            case BLOCKED -> limited;
        };
    }

    /** (α/μ + c√α)/s − 1. */
    private static Estimate excessLevel(StaffingLevel level, double alpha, Rates rates, long servers) {
        double root = Math.sqrt(alpha);
        return new Estimate(
                (alpha / rates.mu() + level.c().value() * root) / servers - 1,
                level.c().error() * root / servers);
    }

    /** The worst ratio of a measure to its allowance, less 1, as a function of α. */
    private static DoubleFunction<Estimate> miss(Staffing staffing, long servers, Rates rates, List<Target> targets) {
        TargetMeasures queue = new TargetMeasures(staffing, rates, targets);
        return alpha -> {
            List<Performance> measures = queue.at(alpha, servers);
            double worst = 0;
            double atMost = 0;
            double atLeast = 0;
            for (int i = 0; i < targets.size(); i++) {
                Target target = targets.get(i);
                Performance own = measures.get(i);
                double ratio = LeastServers.shortfall(target, own) / TargetAllowance.of(target);
                double doubt =
                        own.error() * LeastServers.errorScale(target, own, rates.mu()) / TargetAllowance.of(target);
                worst = Math.max(worst, ratio);
                atMost = Math.max(atMost, ratio + doubt);
                atLeast = Math.max(atLeast, ratio - doubt);
            }
            return new Estimate(worst - 1, Math.max(atMost - worst, worst - atLeast));
        };
    }
}
