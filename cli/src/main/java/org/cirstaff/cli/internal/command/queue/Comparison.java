package org.cirstaff.cli.internal.command.queue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cirstaff.cli.internal.batch.Notes;
import org.cirstaff.cli.internal.command.shared.MeasureFields;
import org.cirstaff.io.Messages;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.staffing.Measures;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.StaffingLevel;
import org.cirstaff.staffing.Targets;
import org.jspecify.annotations.Nullable;

/** Each method's level for one question, beside what the exact queue delivers there. For one thread. */
final class Comparison {
    /** Room for the rounding in a measure that equals its bound, such as an occupancy of 17/20. */
    private static final double ROUNDING = 1e-12;

    private final Staffing staffing;
    private final Question question;
    private final Notes notes;
    private final Map<Long, Delivery> deliveries = new HashMap<>();

    /**
     * What one level delivers.
     *
     * @param measures at the question's threshold
     * @param achieved for each target in turn, the measure that it bounds, at the target's own threshold
     */
    record Delivery(Measures measures, List<Double> achieved, boolean meetsTargets) {}

    /** One method's result. A failure may come after the level was found; a level too large has no delivery. */
    record Outcome(
            Method method,
            @Nullable StaffingLevel level,
            @Nullable Delivery delivery,
            @Nullable RuntimeException failure) {}

    Comparison(Staffing staffing, Question question, Notes notes) {
        this.staffing = staffing;
        this.question = question;
        this.notes = notes;
    }

    /** Every method that applies. The exact ones drop out, with a note, if the queue is too large and others remain. */
    List<Outcome> ofAll() {
        List<Outcome> outcomes = new ArrayList<>();
        List<Outcome> refused = new ArrayList<>();
        for (Method method : Method.values()) {
            if (method.supports(question.targets(), question.rates())) {
                Outcome outcome = of(method);
                boolean exact = method == Method.EXACT || method == Method.ERLANG;
                (exact && outcome.failure instanceof IllegalArgumentException ? refused : outcomes).add(outcome);
            }
        }
        if (outcomes.isEmpty()) {
            return refused;
        }
        if (!refused.isEmpty()) {
            noteRefusal(Objects.requireNonNull(refused.get(0).failure));
        }
        return outcomes;
    }

    Outcome of(Method method) {
        StaffingLevel level = null;
        try {
            level = staffing.level(question.alpha(), question.rates(), question.targets(), method);
            return new Outcome(method, level, delivery(level.servers()), null);
        } catch (IllegalArgumentException | ConvergenceException e) {
            return new Outcome(method, level, null, e);
        }
    }

    private @Nullable Delivery delivery(long servers) {
        if (!deliveries.containsKey(servers)) {
            try {
                deliveries.put(servers, evaluate(servers));
            } catch (IllegalArgumentException e) {
                noteRefusal(e);
            }
        }
        return deliveries.get(servers);
    }

    private void noteRefusal(RuntimeException refusal) {
        notes.addOnce("refusal", "exact results are left out: " + Messages.reason(refusal));
    }

    private Delivery evaluate(long servers) {
        double threshold = Objects.requireNonNullElse(question.threshold(), 0.0);
        Measures measures = staffing.evaluate(question.alpha(), servers, question.rates(), threshold);
        List<Double> achieved = new ArrayList<>();
        boolean meets = true;
        for (Targets.Target target : question.targets().asList()) {
            boolean floor = target.kind() == Targets.Kind.SERVICE_LEVEL;
            Measures own = floor && target.within() != threshold
                    ? staffing.evaluate(question.alpha(), servers, question.rates(), target.within())
                    : measures;
            double value = MeasureFields.measure(target.kind(), own);
            achieved.add(value);
            meets &= floor ? value >= target.bound() * (1 - ROUNDING) : value <= target.bound() * (1 + ROUNDING);
        }
        return new Delivery(measures, List.copyOf(achieved), meets);
    }
}
