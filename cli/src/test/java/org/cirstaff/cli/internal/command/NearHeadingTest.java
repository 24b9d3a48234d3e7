package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearHeadingTest {
    private static final String QUICK = "table --method srs --sigma 0 --delay 0.3";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Servcie Level        | service_level
            service levels       | service_level
            Service_x000D_Level  | service_level
            Service.Level*       | service_level
            targetServiceLevel   | service_level
            SL %                 | service_level
            Shrinkgae            | shrinkage
            Patience (ticks)     | patience
            Avg patiance, sec    | patience
            AHT_avg              | aht
            ATH                  | aht
            Target ASA           | asa
            ASA2                 | asa
            Abandonment rate     | abandon
            Occupancy            | max_occupancy
            thêta                | theta
            θ                    | theta
            """)
    void aNearNameIsNoted(String heading, String input) {
        Run run = Run.withInput("alpha;mu;" + heading + "\n9;1;5\n", QUICK);
        assertThat(run.err()).contains("'" + heading + "' is only carried along", "call it " + input + " ");
        assertThat(run.exit()).isZero();
    }

    @Test
    void labelsAndOurOwnResultsAreNot() {
        Run.withInput("alpha,mu,Site,Call centre,Email,Retail,Date,USA,Plan C\n9,1,a,b,c,d,e,f,g\n", QUICK)
                .succeeded();
        Run staffed = Run.withInput("alpha,mu,sigma\n9,1,0\n", "table --method srs --delay 0.3");
        assertThat(Run.withInput(staffed.succeeded().out(), "evaluate").err()).doesNotContain("carried along");
    }

    @Test
    void adviceFitsWhatWasGiven() {
        assertThat(Run.withInput("alpha,mu,Delay target\n9,1,0.1\n", QUICK).err())
                .contains("delay comes from --delay")
                .doesNotContain("call it");
        Run run = Run.withInput("Report,March\nCalls offered,Handle time\n100/h,180\n", QUICK);
        assertThat(run.err()).contains("if 'Handle time' is meant, call it aht");
        assertThat(run.exit()).isEqualTo(2);
    }
}
