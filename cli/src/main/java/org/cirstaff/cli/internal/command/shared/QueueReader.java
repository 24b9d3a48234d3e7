package org.cirstaff.cli.internal.command.shared;

import static org.cirstaff.cli.internal.command.shared.ModelInputs.AHT;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.ALPHA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.CALLS;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.KAPPA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.MU;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.PATIENCE;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.SIGMA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.THETA;
import static org.cirstaff.cli.internal.command.shared.TargetInputs.ASA;
import static org.cirstaff.cli.internal.command.shared.TargetInputs.WAIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cirstaff.cli.internal.batch.AnswerRow;
import org.cirstaff.cli.internal.batch.Notes;
import org.cirstaff.cli.internal.batch.RowJob;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.ScenarioLayout;
import org.cirstaff.cli.internal.input.Scenarios;
import org.cirstaff.cli.internal.input.Time;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.staffing.QueueRules;
import org.cirstaff.staffing.Rates;
import org.jspecify.annotations.Nullable;

/** Reads each scenario's queue from bare rates or planners' forms, and notes what it assumed. Safe on any thread. */
public final class QueueReader {
    private static final OutputColumn TIME_UNIT = OutputColumn.text("time_unit");

    private final Notes notes;
    private final BareWaitWarning bareWaits;
    private final boolean perHour;
    private final boolean assumesPoisson;

    /** Ends the run early if a rate is missing altogether, which would otherwise fail every row in turn. */
    public QueueReader(Scenarios scenarios, Notes notes) {
        this(scenarios, notes, false);
    }

    /** With {@code inHours}, something beyond the queue's inputs has fixed the time unit. */
    public QueueReader(Scenarios scenarios, Notes notes, boolean inHours) {
        this.notes = notes;
        ScenarioLayout layout = scenarios.layout();
        layout.refuseBoth(ALPHA, CALLS);
        layout.refuseBoth(MU, AHT);
        layout.refuseBoth(THETA, PATIENCE);
        layout.require("", MU, AHT);
        assumesPoisson = layout.hasAny(CALLS, AHT) && !layout.hasAny(SIGMA, KAPPA);
        if (assumesPoisson) {
            notes.add("no sigma is given, so arrivals are taken as Poisson (--sigma 0); "
                    + "if their rate varies, queues are longer than shown");
        } else {
            layout.require(" (0 for Poisson arrivals)", SIGMA);
        }
        boolean units = inHours || layout.hasRatesPerHour() || layout.hasAny(CALLS, AHT, PATIENCE);
        boolean volatility = false;
        for (Scenario scenario : scenarios.preview()) {
            try {
                units |= hasTimeWithUnit(scenario);
                volatility |= scenario.get(SIGMA, 0.0) > 0;
            } catch (IllegalArgumentException e) {
                // The row reports its own bad cell when its turn comes.
            }
        }
        if (volatility) {
            layout.require(", which a positive sigma needs", KAPPA);
        }
        perHour = units;
        bareWaits = new BareWaitWarning(notes, perHour);
        for (Scenario scenario : scenarios.preview()) {
            try {
                bareWaits.checkFirst(scenario, mu(scenario));
            } catch (IllegalArgumentException e) {
                // As above.
            }
        }
    }

    /** Whether planners' forms have fixed the time unit as the hour. */
    public boolean perHour() {
        return perHour;
    }

    private static double mu(Scenario scenario) {
        Double mu = either(scenario, MU, AHT);
        if (mu == null) {
            throw scenario.missing(MU, AHT);
        }
        return mu;
    }

    public Rates rates(Scenario scenario) {
        double mu = mu(scenario);
        double theta = Objects.requireNonNullElse(either(scenario, THETA, PATIENCE), 0.0);
        double sigma = assumesPoisson ? 0 : scenario.get(SIGMA);
        double kappa = sigma > 0 ? scenario.get(KAPPA) : scenario.get(KAPPA, 0.0);
        bareWaits.checkAny(scenario, mu);
        noteUnits(scenario);
        return new Rates(mu, theta, kappa, sigma);
    }

    public QueueRules rules(Scenario scenario, Rates rates) {
        return RuleInputs.read(scenario, rates.theta(), notes);
    }

    /** The mean arrival rate, or null if the scenario has none. */
    @Nullable
    public Double findAlpha(Scenario scenario, Rates rates) {
        Double alpha = either(scenario, ALPHA, CALLS);
        if (alpha != null && alpha > 0 && !rates.meetsFeller(alpha)) {
            notes.add("the Feller condition 2 kappa alpha >= sigma^2 fails, so the arrival rate touches zero at times; "
                    + "exact answers still hold, but the large-system methods may be far off");
        }
        return alpha;
    }

    public double alpha(Scenario scenario, Rates rates) {
        Double alpha = findAlpha(scenario, rates);
        if (alpha == null) {
            throw scenario.missing(ALPHA, CALLS);
        }
        return alpha;
    }

    /** The job, with a {@code time_unit} field where the unit is known. */
    public RowJob statingUnit(RowJob job) {
        return perHour ? new PerHourJob(job) : job;
    }

    private record PerHourJob(RowJob job) implements RowJob {
        @Override
        public List<OutputColumn> fields() {
            List<OutputColumn> fields = new ArrayList<>(job.fields());
            fields.add(TIME_UNIT);
            return fields;
        }

        @Override
        public boolean isSummarised() {
            return job.isSummarised();
        }

        @Override
        public void answer(Scenario scenario, AnswerRow answer) {
            answer.set(TIME_UNIT, "hour");
            job.answer(scenario, answer);
        }
    }

    private void noteUnits(Scenario scenario) {
        if (!perHour && hasTimeWithUnit(scenario)) {
            notes.add("some rows give a time with a unit; in those rows, bare rates are per hour");
        }
    }

    private static boolean hasTimeWithUnit(Scenario scenario) {
        return TargetInputs.serviceTime(scenario) != null
                || hasUnit(scenario.find(WAIT))
                || hasUnit(scenario.find(ASA))
                || hasUnit(scenario.find(RuleInputs.SHORT_ABANDON));
    }

    private static boolean hasUnit(@Nullable Time time) {
        return time != null && time.hasUnit();
    }

    private static @Nullable Double either(Scenario scenario, Input<Double> bare, Input<Double> planners) {
        Double first = scenario.find(bare);
        Double second = scenario.find(planners);
        if (first != null && second != null) {
            throw scenario.badCell(planners, "is another form of " + bare.name() + "; keep one");
        }
        return first != null ? first : second;
    }
}
