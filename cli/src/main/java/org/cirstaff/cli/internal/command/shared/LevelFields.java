package org.cirstaff.cli.internal.command.shared;

import java.util.List;
import org.cirstaff.cli.internal.batch.AnswerRow;
import org.cirstaff.cli.internal.input.ScenarioLayout;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.StaffingLevel;
import org.jspecify.annotations.Nullable;

/** The output fields of a staffing level. */
public record LevelFields(boolean withServers, boolean withRostered) {
    public static final OutputColumn METHOD = OutputColumn.text("method");
    public static final OutputColumn C = OutputColumn.number("c");
    public static final OutputColumn C_ERROR = OutputColumn.number("c_error");
    public static final OutputColumn SERVERS = OutputColumn.number("servers");
    public static final OutputColumn ROSTERED = OutputColumn.number("rostered");

    public static LevelFields of(ScenarioLayout layout) {
        boolean withServers = layout.hasAny(ModelInputs.ALPHA, ModelInputs.CALLS);
        return new LevelFields(withServers, withServers && layout.has(TargetInputs.SHRINKAGE));
    }

    public List<OutputColumn> columns() {
        return List.of(METHOD, C, C_ERROR, SERVERS, ROSTERED).subList(0, withRostered ? 5 : withServers ? 4 : 3);
    }

    /** Sets every field but the method, which a row shows even when it has no level. */
    public static void set(AnswerRow answer, StaffingLevel level, @Nullable Double shrinkage) {
        answer.set(C, C_ERROR, level.c());
        answer.set(SERVERS, Long.toString(level.servers()));
        setRostered(answer, level.servers(), shrinkage);
    }

    public static void setRostered(AnswerRow answer, long servers, @Nullable Double shrinkage) {
        if (shrinkage != null) {
            answer.set(ROSTERED, Long.toString(Staffing.rostered(servers, shrinkage)));
        }
    }
}
