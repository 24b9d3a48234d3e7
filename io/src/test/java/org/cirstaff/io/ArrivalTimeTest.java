package org.cirstaff.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cirstaff.io.ReadArrivals.read;
import static org.cirstaff.io.ReadArrivals.refused;
import static org.cirstaff.io.ReadArrivals.resource;
import static org.cirstaff.io.ReadArrivals.verbatim;
import static org.cirstaff.io.options.ArrivalOptions.DETECT;

import java.util.List;
import org.cirstaff.io.options.ArrivalOptions.DateOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrivalTimeTest {
    @Test
    void passesOverAStageThatMostCallsSkip() {
        ReadArrivals file = verbatim(resource("entry_vs_start.csv"));
        assertThat(file.notes()).contains("150 calls timed by column 'date' and column 'vru_entry'");
        assertThat(file.total()).isEqualTo(150);
        assertThat(file.intervals()).hasSize(688).startsWith("2024-03-11T08:00Z=1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        date,q_start,vru                  # <d>,<c+/2:0:00:00>,<c>
        date,q_start,vru                  # <d>,<c+/1:0:00:00>,<c>
        date,q_start,vru                  # <d>,<c+/40:23:59:59>,<c>
        date,q_start,vru                  # <d>,<c+/3:>,<c>
        queue_start,stamp                 # <t+/2:1900-01-01 00:00:00>,<t>
        queue_start,stamp                 # <t+/2:1970-01-01 01:00:00>,<t>
        queue_start,stamp                 # <t+/3:0000-00-00 00:00:00>,<t>
        start_time,time                   # <e+/3:0>,<e>
        a,b                               # <t+/2:NULL>,<t>
        date,ser_start,ser_exit,vru       # <d>,<c+>,<c+>,<c>
        Agent start,Time                  # <t+>,<t>
        Unit arrived,Call received        # <t+>,<t>
        Hora de respuesta,Hora de llegada # <t+>,<t>
        from,time                         # 41555<i>1,<t>
        Report start,When                 # 2024-03-01 06:00:00,<t>
        date,ring,at                      # <d>,0:00:1<i/1:5>,<c>
        date,ring,at                      # <d>,0:0<i/1:1>:<ss+>,<c>
        date,ring,end                     # <d>,0:01:<ss+>,<c>
        date,time,datetime                # <d>,<c>,<t>
        date,end,q_time                   # <d>,<c>,<n>
        date,time                         # <yyMMdd>,<c>
        date,time                         # <ddMMyy>,<HHmmss>
        Call date,time                    # <Mddyyyy>,<c>
        Fecha,Hora                        # <ddMMyyyy>,<c>
        timestamp                         # <yyMMdd> <c>
        number,when,x,y                   # <i>,<m>,40.<i>1,-70.<i>
        when,unit,answered                # <m>,<n>,<i/2:0>
        when,priority                     # <m>,1
        """)
    void findsTheArrival(String heading, String row) {
        assertThat(read(MadeLog.of(heading, row)).intervals()).isEqualTo(MadeLog.intervals());
    }

    @Test
    void saysWhenTheTimeMayBeLate() {
        assertThat(read(MadeLog.of("id,answered", "<i>,<t>")).notes()).contains("the answer or the end");
        assertThat(read(MadeLog.of("ivr,start", "<t>,<t+>")).notes()).contains("--time-column ivr");
        assertThat(read(MadeLog.of("start,end", "<t>,<t+>")).notes()).hasLineCount(1);
    }

    @Test
    void neverCountsPlaceholdersAtMidnight() {
        String many = MadeLog.of("date,start,end", "<d>,<c/3:0:00:00>,<c+>");
        refused(many, "100 of 300 calls have the time 00:00:00");
        refused(many, "also times in column 'end'; to count only the others, give --time-column start");
        assertThat(read(many, DETECT.withTimeColumn("start")).total()).isEqualTo(200);
        refused(MadeLog.of("time", "<d> <c/10:>"), "30 of 300 calls");
        ReadArrivals few = read(MadeLog.of("time", "<d> <c/60:00:00:00>"));
        assertThat(few.total()).isEqualTo(295);
        assertThat(few.notes()).contains("5 of 300 calls", "left out");
        assertThat(read(MadeLog.of("time", "<d> <c/5:12:00:00>")).notes()).contains("60 calls share the time 12:00");
    }

    @Test
    void countsTrueCallsAtMidnight() {
        assertThat(read(MadeLog.of("time", "<d> <c/200:00:00:00>")).total()).isEqualTo(MadeLog.CALLS);
        assertThat(read(MadeLog.of("time", "<d> <HH>:00")).total()).isEqualTo(MadeLog.CALLS);
        assertThat(read(MadeLog.of("date", "<d>")).total()).isEqualTo(MadeLog.CALLS);
    }

    @Test
    void readsPackedDatesAndWholeMinutes() {
        List<String> expected = verbatim(resource("entry_vs_start.csv")).intervals();
        assertThat(verbatim(resource("yymmdd.tsv")).intervals()).isEqualTo(expected);
        assertThat(verbatim(resource("minute_log.csv"), DETECT.withDateOrder(DateOrder.MDY))
                        .intervals())
                .isEqualTo(expected);
        String oneDay = "date,time,calls|240311,7:00,5|240311,8:00,6";
        refused(oneDay, "--date-order dmy or ymd");
        assertThat(read(oneDay, DETECT.withDateOrder(DateOrder.YMD)).intervals())
                .startsWith("2024-03-11T07:00Z=5");
        assertThat(read("hour,calls|2024031107,5|2024031108,6").intervals()).endsWith("2024-03-11T08:00Z=6");
    }

    @Test
    void stillAsksAboutMinuteCountsWithoutTheirZeros() {
        refused(MadeLog.of("when,y", "<m>,<i/1:1>").replaceAll("(7),1\\|", "$1,2|"), "--count-column: column 'y'");
    }
}
