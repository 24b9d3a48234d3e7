package org.cirstaff.cli.internal.command.shared;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.cli.internal.batch.AnswerRow;
import org.cirstaff.cli.internal.input.ScenarioLayout;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.staffing.StaffingLevel;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The output fields of a staffing level.
 *
 * @param people those of {@link RosterFields}
 */
public record LevelFields(boolean withServers, boolean withFractional, List<OutputColumn> people) {
    public static final String FRACTIONAL_FLAG = "--fractional";

    public static final OutputColumn METHOD = OutputColumn.text("method");
    public static final OutputColumn C = OutputColumn.number("c");
    public static final OutputColumn C_ERROR = OutputColumn.number("c_error");
    public static final OutputColumn SERVERS = OutputColumn.number("servers");
    public static final OutputColumn FRACTIONAL = OutputColumn.number("servers_fractional");
    public static final OutputColumn ROSTERED = RosterFields.ROSTERED;

    public static void declareFractional(CommandSpec spec) {
        FlagSpecs.addSwitch(spec, "Add the level before it is rounded up.", FRACTIONAL_FLAG);
    }

    public static LevelFields of(ScenarioLayout layout, boolean fractional) {
        if (fractional) {
            layout.require(", which " + FRACTIONAL_FLAG + " needs", ModelInputs.ALPHA, ModelInputs.CALLS);
        }
        return new LevelFields(
                layout.hasAny(ModelInputs.ALPHA, ModelInputs.CALLS), fractional, RosterFields.columns(layout));
    }

    public List<OutputColumn> columns() {
        List<OutputColumn> columns = new ArrayList<>(List.of(METHOD, C, C_ERROR));
        if (withServers) {
            columns.addAll(withFractional ? List.of(SERVERS, FRACTIONAL) : List.of(SERVERS));
            columns.addAll(people);
        }
        return columns;
    }

    /** Sets the level and its people. A row shows its method even when it has no level. */
    public static void set(AnswerRow answer, StaffingLevel level, RosterFields people) {
        answer.set(C, C_ERROR, level.c());
        answer.set(SERVERS, Long.toString(level.servers()));
        people.set(answer, level.servers());
    }
}
