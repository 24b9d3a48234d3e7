package org.cirstaff.cli.internal.command.shared;

import static org.cirstaff.cli.internal.command.shared.TargetInputs.CONCURRENCY;
import static org.cirstaff.cli.internal.command.shared.TargetInputs.SHRINKAGE;

import java.util.List;
import org.cirstaff.cli.internal.batch.AnswerRow;
import org.cirstaff.cli.internal.batch.Notes;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.ScenarioLayout;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.staffing.Staffing;
import org.jspecify.annotations.Nullable;

/** The people behind a number of servers. Each input is null where a scenario does not give it. */
public record RosterFields(
        @Nullable Double shrinkage, @Nullable Double concurrency) {
    public static final OutputColumn AGENTS = OutputColumn.number("agents");
    public static final OutputColumn ROSTERED = OutputColumn.number("rostered");

    public static final String ASSUMPTION = "with concurrency, servers counts chats held at once, and the handle time "
            + "must be that of a chat at this concurrency: it is not taken to shorten when an agent holds fewer";

    public static RosterFields of(Scenario scenario) {
        return new RosterFields(scenario.find(SHRINKAGE), scenario.find(CONCURRENCY));
    }

    /** States the assumption behind a concurrency, if the run has one. */
    public static void note(ScenarioLayout layout, Notes notes) {
        if (layout.has(CONCURRENCY)) {
            notes.add(ASSUMPTION);
        }
    }

    /** The columns that any row of the run may fill. */
    public static List<OutputColumn> columns(ScenarioLayout layout) {
        return columns(layout.has(SHRINKAGE), layout.has(CONCURRENCY));
    }

    private static List<OutputColumn> columns(boolean withShrinkage, boolean withConcurrency) {
        return withConcurrency ? List.of(AGENTS, ROSTERED) : withShrinkage ? List.of(ROSTERED) : List.of();
    }

    public List<OutputColumn> columns() {
        return columns(shrinkage != null, concurrency != null);
    }

    /** A cell for each of {@link #columns()}. */
    public List<String> cells(long servers) {
        return columns().stream()
                .map(column -> Long.toString(column.equals(AGENTS) ? agents(servers) : rostered(servers)))
                .toList();
    }

    public void set(AnswerRow answer, long servers) {
        if (concurrency != null) {
            answer.set(AGENTS, Long.toString(agents(servers)));
        }
        if (concurrency != null || shrinkage != null) {
            answer.set(ROSTERED, Long.toString(rostered(servers)));
        }
    }

    public long agents(long servers) {
        return Staffing.rostered(servers, 0, concurrency == null ? 1 : concurrency);
    }

    public long rostered(long servers) {
        return Staffing.rostered(servers, shrinkage == null ? 0 : shrinkage, concurrency == null ? 1 : concurrency);
    }
}
