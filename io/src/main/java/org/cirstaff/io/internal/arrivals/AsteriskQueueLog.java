package org.cirstaff.io.internal.arrivals;

import java.util.List;
import java.util.Set;
import org.cirstaff.io.internal.table.TextRow;

/** Asterisk's {@code queue_log}: a row for each event of a call or an agent, of which one kind is an arrival. */
final class AsteriskQueueLog {
    /** The file has no heading of its own. What follows these columns depends on the event. */
    static final List<String> HEADING = List.of("time", "callid", "queue", "agent", "event");

    private static final String ARRIVAL = "ENTERQUEUE";
    private static final Set<String> EVENTS = Set.of(
            ARRIVAL,
            "ABANDON",
            "ADDMEMBER",
            "AGENTLOGIN",
            "AGENTLOGOFF",
            "COMPLETEAGENT",
            "COMPLETECALLER",
            "CONFIGRELOAD",
            "CONNECT",
            "DID",
            "EXITEMPTY",
            "EXITWITHKEY",
            "EXITWITHTIMEOUT",
            "PAUSE",
            "PAUSEALL",
            "QUEUESTART",
            "REMOVEMEMBER",
            "RINGCANCELED",
            "RINGNOANSWER",
            "UNPAUSE",
            "UNPAUSEALL");

    private AsteriskQueueLog() {}

    /** Whether rows without a heading have this format. */
    static boolean matches(List<TextRow> rows) {
        return CellValues.most(rows, row -> EVENTS.contains(row.cell(HEADING.indexOf("event"))))
                && CellValues.most(rows, row -> TimeSpelling.EPOCH.read(row.cell(0)) != null);
    }

    /** Keeps only the arrivals, in the file itself or an export of it, unless the user has chosen the events. */
    static void keepArrivals(
            List<String> heading,
            List<TextRow> rows,
            List<SampledColumn> columns,
            RowFilter filter,
            List<String> remarks) {
        boolean own = heading.equals(HEADING) && matches(rows);
        for (SampledColumn column : columns) {
            boolean events = own
                    ? column.is(HeadingKind.EVENT)
                    : column.cells().contains(ARRIVAL) && CellValues.most(column.cells(), EVENTS::contains);
            if (events && !filter.tests(column)) {
                filter.add(column, ARRIVAL, false);
                columns.stream()
                        .filter(queue -> queue.heading().matches("(?i)queue_?(name)?") && !filter.tests(queue))
                        .findFirst()
                        .ifPresent(queue -> noteQueues(queue, rows, filter, remarks));
                return;
            }
        }
    }

    private static void noteQueues(SampledColumn queue, List<TextRow> rows, RowFilter filter, List<String> remarks) {
        List<String> names = rows.stream()
                .filter(filter::passes)
                .map(row -> row.cell(queue.index()))
                .distinct()
                .toList();
        if (names.size() > 1) {
            remarks.add("all queues are counted together (" + RowFilter.flag(queue, names.get(0)) + " picks one)");
        }
    }
}
