package org.cirstaff.io.internal.arrivals;

import java.util.List;
import java.util.Set;
import org.cirstaff.io.internal.table.RowSource.Row;

/** Asterisk's {@code queue_log}: a row for each event of a call or an agent, of which one kind is an arrival. */
final class QueueLog {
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

    private QueueLog() {}

    /** Whether rows without a heading have this format. */
    static boolean matches(List<Row> rows) {
        return Sheet.most(rows, row -> EVENTS.contains(Sheet.cell(row, HEADING.indexOf("event"))))
                && Sheet.most(rows, row -> Spelling.EPOCH.read(Sheet.cell(row, 0)) != null);
    }

    /** Keeps only the arrivals, in the file itself or an export of it, unless the user has chosen the events. */
    static void keepArrivals(Table table, RowFilter filter, List<String> remarks) {
        boolean own = table.heading().equals(HEADING) && matches(table.rows());
        for (Column column : table.columns()) {
            boolean events = own
                    ? column.is(Heading.EVENT)
                    : column.cells().contains(ARRIVAL) && Sheet.most(column.cells(), EVENTS::contains);
            if (events && !filter.tests(column)) {
                filter.add(column, ARRIVAL, false);
                table.columns().stream()
                        .filter(queue -> queue.heading().matches("(?i)queue_?(name)?") && !filter.tests(queue))
                        .findFirst()
                        .ifPresent(queue -> noteQueues(queue, table, filter, remarks));
                return;
            }
        }
    }

    private static void noteQueues(Column queue, Table table, RowFilter filter, List<String> remarks) {
        List<String> names = table.rows().stream()
                .filter(filter::passes)
                .map(row -> Sheet.cell(row, queue.index()))
                .distinct()
                .toList();
        if (names.size() > 1) {
            remarks.add("all queues are counted together (" + RowFilter.flag(queue, names.get(0)) + " picks one)");
        }
    }
}
