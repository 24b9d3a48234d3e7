package org.cirstaff.cli.internal.command.planning;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.LevelFields;
import org.cirstaff.cli.internal.command.shared.RosterFields;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.planning.Planner;
import org.cirstaff.planning.TargetPeriod;

/**
 * The fields of a plan's row from {@code servers} to {@code erlang_servers}.
 *
 * @param fractional a level for each row; empty without {@code --fractional}
 */
record PlanLevelFields(Planner planner, List<Double> fractional) {
    /** Whether {@code --fractional} was given. It is refused before the work if the plan will have no such levels. */
    static boolean asksFractional(Arguments arguments, Planner planner) {
        boolean asked = arguments.has(LevelFields.FRACTIONAL_FLAG);
        if (asked && planner.targetOver() == TargetPeriod.DAY) {
            throw new UsageException(LevelFields.FRACTIONAL_FLAG
                    + " does not apply with --target-over day, whose levels are not rounded up");
        }
        return asked;
    }

    List<OutputColumn> columns() {
        List<OutputColumn> columns = new ArrayList<>(List.of(LevelFields.SERVERS));
        if (!fractional.isEmpty()) {
            columns.add(LevelFields.FRACTIONAL);
        }
        if (planner.concurrency().isPresent()) {
            columns.add(RosterFields.AGENTS);
        }
        columns.addAll(List.of(LevelFields.ROSTERED, OutputColumn.number("erlang_servers")));
        return columns;
    }

    List<String> cells(int row, long servers, long rostered, long erlangServers) {
        List<String> cells = new ArrayList<>(List.of(Long.toString(servers)));
        if (!fractional.isEmpty()) {
            cells.add(Precision.FULL.value(fractional.get(row)));
        }
        if (planner.concurrency().isPresent()) {
            cells.add(Long.toString(planner.agents(servers)));
        }
        cells.addAll(List.of(Long.toString(rostered), Long.toString(erlangServers)));
        return cells;
    }
}
