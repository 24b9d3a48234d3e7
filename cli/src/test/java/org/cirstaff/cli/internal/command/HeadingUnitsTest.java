package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingUnitsTest {
    private static final String EVALUATE = "evaluate --sigma 0 --servers 12";

    private static void assertSameQueue(Run run) {
        Run plain = Run.of(EVALUATE + " --calls 200/h --aht 3m --patience 5m --wait 20s --shrinkage 30%");
        assertThat(run.exit()).as(run.err()).isZero();
        for (String field : new String[] {"tail_probability", "abandon_probability", "rostered", "time_unit"}) {
            assertThat(run.column(field)).isEqualTo(plain.column(field));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            calls/h;AHT (s);patience [min];wait_sec;Shrinkage (%)             | 200;180;5;20;30
            Calls per 30 min;aht_min;Patience in seconds;Wait, s;shrinkage %  | 100;3,0;300;20;30%
            calls (per hour);AHT (mm:ss);patience (h);wait (min);shrinkage_pct | 100/30m;3:00;5m;20s;30
            alpha (/h);mu (1/h);theta per min;wait (s);shrinkage              | 200;20;0,2;20;0,3
            """)
    void aHeadingGivesItsUnitAndIsRepeatedAsWritten(String heading, String row) {
        Run run = Run.withInput(heading + "\n" + row + "\n", EVALUATE);
        assertSameQueue(run);
        assertThat(run.out()).startsWith(heading.substring(0, heading.indexOf(';')) + ",");
        assertSameQueue(Run.withInput(run.out(), "evaluate"));
    }

    @Test
    void aFlagGivesItOtherwise() {
        Run run = Run.withInput(
                "calls,aht,patience,wait,shrinkage\n200,180,5m,20,30\n",
                EVALUATE + " --unit calls=/h --unit AHT=s --unit patience=s --unit wait=s --unit shrinkage=%");
        assertSameQueue(run);
        assertSameQueue(Run.withInput(run.out(), "evaluate"));
        Run.withInput("calls,aht (s)\n9/h,180\n", EVALUATE + " --unit aht=min").refused("contradicts");
        Run.withInput("calls,aht\n9/h,180\n", EVALUATE + " --unit aht=kg").refused("such as s, min");
        Run.withInput("calls,aht\n9/h,180\n", EVALUATE + " --unit ath=s").refused("names no column");
    }

    @Test
    void aPlainlyGivenInputOverrulesSuchAColumn() {
        Run run = Run.withInput(
                "calls,AHT (s),theta,Patience (s)\n200/h,1,12,1\n", EVALUATE + " --aht 3m --wait 20s --shrinkage 30%");
        assertSameQueue(run);
        assertThat(run.err()).contains("aht comes from --aht", "leave theta out");
    }
}
