package org.cirstaff.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cirstaff.io.ReadArrivals.read;
import static org.cirstaff.io.ReadArrivals.refused;
import static org.cirstaff.io.ReadArrivals.resource;
import static org.cirstaff.io.ReadArrivals.verbatim;
import static org.cirstaff.io.options.ArrivalOptions.DETECT;

import java.util.List;
import org.cirstaff.io.options.ArrivalOptions.RowLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventLogTest {
    private static final String QUEUES =
            "time,queue,calls|2024-03-14 07:00,a,1|2024-03-14 07:00,b,3|2024-03-14 07:00,c,5"
                    + "|2024-03-14 08:00,a,2|2024-03-14 08:00,b,4|2024-03-14 08:00,c,9";

    @Test
    void readsAnAsteriskQueueLog() {
        String log = resource("queue_log");
        List<String> expected = verbatim(resource("entry_vs_start.csv")).intervals();
        assertThat(verbatim(log).intervals()).isEqualTo(expected);
        assertThat(verbatim(log, DETECT.withTimeColumn("1").withLayout(RowLayout.CALLS))
                        .intervals())
                .isEqualTo(expected);
        assertThat(verbatim("1710144000|NONE|NONE|NONE|QUEUESTART|\n" + log.strip())
                        .intervals())
                .isEqualTo(expected);
        assertThat(verbatim(log, DETECT.where("5", "connect")).notes()).contains("150 calls", "is 'connect'");
    }

    @Test
    void picksAQueueThatFirstAppearsLate() {
        String log = resource("queue_log");
        String both = log + log + log.replace("sales", "help");
        ReadArrivals help = verbatim(both, DETECT.where("queue", "help"));
        assertThat(help.total()).isEqualTo(150);
        assertThat(help.notes()).doesNotContain("every row");
        assertThat(verbatim(log.replace("sales", "help") + log).notes()).contains("300 calls", "--where queue=help");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        time,call_id,what  # <t>,<i>,A|<t+>,<i>,B|<t+>,<i>,C           # what=A
        time,ref,leg       # <t>,x<i>,1|<t+>,x<i>,2                    # leg=1
        ''                 # <t>,x<i>,in|<t+>,x<i>,out                 # 3=in
        time,event         # <t>,offered|<t+>,answered|<t+>,hangup     # event=offered
        time,type          # <t>,NEW_CALL|<t+>,ANSWER|<t+>,HANGUP      # type=NEW_CALL
        id,time,event      # a<i>,<t>,call.started|b<i>,<t+>,call.ended # event=call.started
        """)
    void neverCountsEveryEventInSilence(String heading, String rows, String condition) {
        String log = MadeLog.of(heading, rows);
        refused(log, "--where " + condition);
        ReadArrivals arrivals =
                read(log, DETECT.where(condition.split("=", 2)[0], condition.split("=", 2)[1]));
        assertThat(arrivals.intervals()).isEqualTo(MadeLog.intervals());
        assertThat(arrivals.notes()).doesNotContain("every row");
        assertThat(read(log, DETECT.withLayout(RowLayout.CALLS)).notes()).contains("every row is counted");
    }

    @Test
    void noticesEventsBeyondTheFirstRows() {
        String sorted = MadeLog.of("time,event", "<t>,A|<t+>,A") + MadeLog.of("", "<t+>,B");
        assertThat(read(sorted).notes()).contains("every row is counted", "--where event=A");
    }

    @Test
    void noticesCallsThatRecur() {
        refused(MadeLog.of("time,Call ID,agent", "<t>,<i>,<n>|<t+>,<i>,<n>"), "calls recur in column 'Call ID'");
        assertThat(read(MadeLog.of("time,CallId", "<t>,<i/50:7>")).notes()).contains("300 calls", "calls recur");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        time,agent_id,call_type_id,outcome # <t>,<n>,<i/1:4>,<EEE/3:abandoned>
        time,caller,queue                  # <t>,555<n>,<a/2:sales>
        id,time,status                     # <i>,<t>,<a/2:queued> <a/3:completed>
        """)
    void takesOtherRepeatsForCalls(String heading, String row) {
        ReadArrivals file = read(MadeLog.of(heading, row));
        assertThat(file.intervals()).isEqualTo(MadeLog.intervals());
        assertThat(file.notes()).hasLineCount(1);
    }

    @Test
    void filtersCounts() {
        refused(QUEUES, "--add-repeats to add them up, or pick one with --where queue=a");
        assertThat(read(QUEUES, DETECT.where("Queue", "B")).values()).containsExactly(3L, 4L);
        assertThat(read(QUEUES, DETECT.where("queue", "a").where("2", "c").withAddRepeats(true))
                        .values())
                .containsExactly(6L, 11L);
        assertThat(read(QUEUES, DETECT.whereNot("queue", "a").whereNot("queue", "b"))
                        .values())
                .containsExactly(5L, 9L);
        assertThat(read(
                                "date,time,q,calls|2024-03-14,7:00,a,1|,7:00,b,3|,8:00,a,2|,8:00,b,4|2024-03-15,7:00,a,5|,7:00,b,6",
                                DETECT.where("q", "b"))
                        .intervals())
                .containsExactly("2024-03-14T07:00Z=3", "2024-03-14T08:00Z=4", "2024-03-15T07:00Z=6");
        assertThat(read("Site,Date,12:00,13:00|a,2024-03-14,5,9|b,2024-03-14,1,2", DETECT.where("site", "b"))
                        .values())
                .containsExactly(1L, 2L);
    }

    @Test
    void refusesAFilterThatMisses() {
        refused(
                QUEUES,
                "no row has 'd' in column 'queue', whose values include 'a', 'b', 'c'",
                DETECT.where("queue", "d"));
        refused(QUEUES, "no row has 'd'", DETECT.where("queue", "a").where("queue", "d"));
        refused(QUEUES, "there is no row where", DETECT.where("queue", "a").where("calls", "9"));
        refused(QUEUES, "names none of column 'time', column 'queue'", DETECT.where("skill", "a"));
    }
}
