package org.cirstaff.staffing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cirstaff.staffing.Targets.Target;

/** The exact queue as some targets see it: each at its own threshold, and as closely as the strictest needs. */
final class TargetMeasures {
    private static final double COARSEST = 1e-2;

    private final Staffing staffing;
    private final Rates rates;
    private final List<Target> targets;
    private final double needed;

    TargetMeasures(Staffing staffing, Rates rates, List<Target> targets) {
        this.staffing = staffing;
        this.rates = rates;
        this.targets = targets;
        needed = Math.max(SafetyFactors.MIN_TOLERANCE, LeastServers.toleranceFor(targets, rates.mu(), COARSEST));
    }

    /** One entry for each target. */
    List<Performance> at(double alpha, long servers) {
        return byThreshold(targets, wait -> solve(alpha, servers, wait));
    }

    /** A result for each target, solved once for each threshold. Targets without one share the solve of the longest. */
    static <T> List<T> byThreshold(List<Target> targets, Function<Double, T> solve) {
        double longest = targets.stream().mapToDouble(Target::within).max().orElse(0);
        Map<Double, T> solved = new HashMap<>();
        List<T> results = new ArrayList<>();
        for (Target target : targets) {
            boolean timed = target.kind() == Targets.Kind.TAIL || target.kind() == Targets.Kind.SERVICE_LEVEL;
            results.add(solved.computeIfAbsent(timed ? target.within() : longest, solve));
        }
        return results;
    }

    private Performance solve(double alpha, long servers, double wait) {
        Performance first = staffing.performance(alpha, servers, rates, wait);
        return first.error() <= needed
                ? first
                : staffing.withTolerance(needed).performance(alpha, servers, rates, wait);
    }
}
