package org.cirstaff.cli.internal.command;

import java.util.List;
import org.cirstaff.cli.internal.batch.Answer;
import org.cirstaff.cli.internal.input.Layout;
import org.cirstaff.cli.internal.output.Column;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.StaffingLevel;
import org.jspecify.annotations.Nullable;

/** The output fields of a staffing level. */
record LevelFields(boolean withServers, boolean withRostered) {
    static final Column METHOD = Column.text("method");
    static final Column C = Column.number("c");
    static final Column C_ERROR = Column.number("c_error");
    static final Column SERVERS = Column.number("servers");
    static final Column ROSTERED = Column.number("rostered");

    static LevelFields of(Layout layout) {
        boolean withServers = layout.hasAny(ModelInputs.ALPHA, ModelInputs.CALLS);
        return new LevelFields(withServers, withServers && layout.has(TargetInputs.SHRINKAGE));
    }

    List<Column> columns() {
        return List.of(METHOD, C, C_ERROR, SERVERS, ROSTERED).subList(0, withRostered ? 5 : withServers ? 4 : 3);
    }

    /** Sets every field but the method, which a row shows even when it has no level. */
    static void set(Answer answer, StaffingLevel level, @Nullable Double shrinkage) {
        answer.set(C, C_ERROR, level.c());
        answer.set(SERVERS, Long.toString(level.servers()));
        setRostered(answer, level.servers(), shrinkage);
    }

    static void setRostered(Answer answer, long servers, @Nullable Double shrinkage) {
        if (shrinkage != null) {
            answer.set(ROSTERED, Long.toString(Staffing.rostered(servers, shrinkage)));
        }
    }
}
