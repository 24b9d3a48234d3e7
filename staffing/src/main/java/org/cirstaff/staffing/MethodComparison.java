package org.cirstaff.staffing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cirstaff.solver.ConvergenceException;
import org.jspecify.annotations.Nullable;

/** Each method's level for one queue, beside what that many servers deliver in the exact queue. Immutable. */
public final class MethodComparison {
    /** Room for the rounding in a measure that equals its bound, such as an occupancy of 17/20. */
    private static final double ROUNDING = 1e-12;

    private final List<MethodResult> results;
    private final @Nullable RuntimeException exactRefusal;

    /**
     * What one level delivers.
     *
     * @param measures at the comparison's waiting-time threshold
     * @param achieved for each target in turn, the measure that it bounds, at the target's own threshold
     * @param meetsTargets whether every one of them is within its bound
     */
    public record Delivery(Performance measures, List<Double> achieved, boolean meetsTargets) {}

    /**
     * One method's result.
     *
     * @param method the method
     * @param level null if the method found none
     * @param delivery null without a level, or if the exact queue could not be solved there
     * @param failure null unless the method refused the queue or a solve did not converge
     */
    public record MethodResult(
            Method method,
            @Nullable StaffingLevel level,
            @Nullable Delivery delivery,
            @Nullable RuntimeException failure) {}

    private MethodComparison(List<MethodResult> results, @Nullable RuntimeException exactRefusal) {
        this.results = List.copyOf(results);
        this.exactRefusal = exactRefusal;
    }

    /**
     * Compares every method that supports the targets and the rules, with measures at the threshold {@code wait}. The exact methods
     * drop out if the queue is too large for them and others remain.
     */
    public static MethodComparison of(Staffing staffing, double alpha, Rates rates, Targets targets, double wait) {
        MethodTrial trial = new MethodTrial(staffing, alpha, rates, targets, wait);
        List<MethodResult> results = new ArrayList<>();
        List<MethodResult> refused = new ArrayList<>();
        for (Method method : Method.values()) {
            if (method.supports(targets, rates) && staffing.allows(method)) {
                MethodResult result = trial.of(method);
                boolean exact = method == Method.EXACT || method == Method.ERLANG;
                (exact && result.failure instanceof IllegalArgumentException ? refused : results).add(result);
            }
        }
        if (!results.isEmpty() && !refused.isEmpty() && trial.refusal == null) {
            trial.refusal = refused.get(0).failure;
        }
        return new MethodComparison(results.isEmpty() ? refused : results, trial.refusal);
    }

    /** Compares these methods, in this order. One that fails stays in the results, with its failure. */
    public static MethodComparison of(
            Staffing staffing, double alpha, Rates rates, Targets targets, double wait, List<Method> methods) {
        MethodTrial trial = new MethodTrial(staffing, alpha, rates, targets, wait);
        List<MethodResult> results = new ArrayList<>();
        for (Method method : methods) {
            results.add(trial.of(method));
        }
        return new MethodComparison(results, trial.refusal);
    }

    /** One result for each method. */
    public List<MethodResult> results() {
        return results;
    }

    /** Why exact levels or deliveries are missing, if the exact queue refused any. */
    public Optional<RuntimeException> exactRefusal() {
        return Optional.ofNullable(exactRefusal);
    }

    /**
     * The result to use: the exact method's; else the least level shown to meet the targets; else that of {@link
     * Method#PDE} if it could not be checked. It always has a level.
     */
    public Optional<MethodResult> recommended() {
        MethodResult least = null;
        MethodResult unchecked = null;
        long fewest = Long.MAX_VALUE;
        for (MethodResult result : results) {
            if (result.level == null) {
                continue;
            }
            if (result.method == Method.EXACT) {
                return Optional.of(result);
            } else if (result.delivery == null) {
                unchecked = result.method == Method.PDE ? result : unchecked;
            } else if (result.delivery.meetsTargets && result.level.servers() < fewest) {
                least = result;
                fewest = result.level.servers();
            }
        }
        return Optional.ofNullable(least != null ? least : unchecked);
    }

    /** Tries methods on one queue, and evaluates a level once however many of them choose it. */
    private static final class MethodTrial {
        private final Staffing staffing;
        private final double alpha;
        private final Rates rates;
        private final Targets targets;
        private final double wait;
        private final Map<Long, Delivery> deliveries = new HashMap<>();
        private @Nullable RuntimeException refusal;

        MethodTrial(Staffing staffing, double alpha, Rates rates, Targets targets, double wait) {
            if (!(wait >= 0 && Double.isFinite(wait))) {
                throw new IllegalArgumentException("wait must be zero or positive and finite, not " + wait);
            }
            this.staffing = staffing;
            this.alpha = alpha;
            this.rates = rates;
            this.targets = targets;
            this.wait = wait;
        }

        MethodResult of(Method method) {
            StaffingLevel level = null;
            try {
                level = staffing.level(alpha, rates, targets, method);
                return new MethodResult(method, level, delivery(level.servers()), null);
            } catch (IllegalArgumentException | ConvergenceException e) {
                return new MethodResult(method, level, null, e);
            }
        }

        private @Nullable Delivery delivery(long servers) {
            if (!deliveries.containsKey(servers)) {
                try {
                    deliveries.put(servers, evaluate(servers));
                } catch (IllegalArgumentException e) {
                    refusal = refusal == null ? e : refusal;
                }
            }
            return deliveries.get(servers);
        }

        private Delivery evaluate(long servers) {
            Performance measures = staffing.performance(alpha, servers, rates, wait);
            List<Double> achieved = new ArrayList<>();
            boolean meets = true;
            for (Targets.Target target : targets.asList()) {
                boolean floor = target.kind() == Targets.Kind.SERVICE_LEVEL;
                Performance own = (floor || target.kind() == Targets.Kind.TAIL) && target.within() != wait
                        ? staffing.performance(alpha, servers, rates, target.within())
                        : measures;
                double value = own.of(target.kind());
                achieved.add(value);
                meets &= floor ? value >= target.bound() * (1 - ROUNDING) : value <= target.bound() * (1 + ROUNDING);
            }
            return new Delivery(measures, List.copyOf(achieved), meets);
        }
    }
}
