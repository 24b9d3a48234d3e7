package org.cirstaff.cli.internal.command.simulate;

import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.SERVICE;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.SERVICE_CV;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.cli.internal.batch.AnswerRow;
import org.cirstaff.cli.internal.batch.RowJob;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.ModelInputs;
import org.cirstaff.cli.internal.command.shared.RosterFields;
import org.cirstaff.cli.internal.command.shared.RuleInputs;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.ScenarioLayout;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.sim.Settings;
import org.cirstaff.sim.SimulatedPerformance;
import org.cirstaff.sim.Simulation;

/** One row of {@code simulate}: the measures, then the settings that produced them. */
final class SimulateJob implements RowJob {
    private static final OutputColumn VARIATION = OutputColumn.number(SERVICE_CV.name());
    private static final OutputColumn SEED = OutputColumn.number("seed");
    private static final OutputColumn REPLICATIONS = OutputColumn.number("replications");
    private static final OutputColumn WARM_UP = OutputColumn.number("warm_up");
    private static final OutputColumn HORIZON = OutputColumn.number("horizon");
    private static final OutputColumn TIME_STEP = OutputColumn.number("time_step");
    private static final OutputColumn TIME_STEP_ERROR = OutputColumn.number("time_step_error");

    private final BatchRun run;
    private final SimulationReader reader;
    private final SimulatedFields measures;
    private final boolean withVariation;

    SimulateJob(BatchRun run, SimulationReader reader) {
        this.run = run;
        this.reader = reader;
        measures = new SimulatedFields(
                run.format, reader.perHour(), true, run.scenarios.layout().has(RuleInputs.QUEUE_LIMIT));
        withVariation = run.scenarios.layout().hasAny(SERVICE, SERVICE_CV);
    }

    @Override
    public List<OutputColumn> fields() {
        ScenarioLayout layout = run.scenarios.layout();
        List<OutputColumn> fields = new ArrayList<>();
        if (withVariation) {
            fields.add(VARIATION);
        }
        fields.addAll(RosterFields.columns(layout));
        fields.addAll(measures.columns());
        fields.addAll(List.of(SEED, REPLICATIONS, WARM_UP, HORIZON, TIME_STEP, TIME_STEP_ERROR));
        if (reader.perHour()) {
            fields.add(SimulatedFields.TIME_UNIT);
        }
        return fields;
    }

    @Override
    public void answer(Scenario scenario, AnswerRow answer) {
        answer.set(SEED, Long.toString(SimulationReader.seed(scenario)));
        if (reader.perHour()) {
            answer.set(SimulatedFields.TIME_UNIT, "hour");
        }
        if (withVariation) {
            answer.set(VARIATION, SimulationReader.variation(scenario));
        }
        Double servers = scenario.find(ModelInputs.SERVERS);
        if (servers != null) {
            RosterFields.of(scenario).set(answer, servers.longValue());
        }
        Simulation simulation = reader.simulation(scenario);
        setSettings(answer, simulation.settings());
        SimulatedPerformance result = simulation.performance();
        List<OutputColumn> columns = measures.columns();
        List<String> cells = measures.cells(result, TargetInputs.threshold(scenario) != null);
        for (int i = 0; i < columns.size(); i++) {
            answer.set(columns.get(i), cells.get(i));
        }
        if (result.arrivals() > 0 && result.delayProbability().mean() == 0) {
            run.notes.add(
                    "where nobody waited, waits are too rare to measure in this horizon; evaluate gives small probabilities");
        }
    }

    private void setSettings(AnswerRow answer, Settings settings) {
        Precision precision = SimulatedFields.precision(run.format);
        answer.set(REPLICATIONS, Integer.toString(settings.replications()));
        answer.set(WARM_UP, precision.value(settings.warmUp()));
        answer.set(HORIZON, precision.value(settings.horizon()));
        answer.set(TIME_STEP, precision.value(settings.timeStep()));
        answer.set(TIME_STEP_ERROR, new Precision(2).value(settings.timeStepError()));
    }
}
