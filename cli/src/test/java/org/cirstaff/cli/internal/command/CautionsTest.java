package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is said beside an answer that could mislead, and in place of one that cannot be had. */
class CautionsTest {
    private static final String TABLE = "table --mu 1 --kappa 1 --sigma 2 ";

    @Test
    void theDefaultLimitSaysOnceThatItUnderstaffs() {
        Run run = Run.of(TABLE + "--alpha 50,100 --delay 0.1");
        assertThat(run.err()).contains("understaff", "--method exact").hasLineCount(1);
        assertThat(run.exit()).isZero();
        assertThat(run.column("servers")).startsWith("65");
        assertThat(Run.of(TABLE + "--alpha 50 --delay 0.1 --method pde,exact").column("servers"))
                .containsExactly("65", "67");
        assertThat(Run.withInput("alpha,method\n50,exact\n50,\n", TABLE + "--delay 0.1")
                        .err())
                .contains("understaff");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--delay 0.1", "--alpha 50 --delay 0.1 --method pde", "--alpha 50 --asa 0.1"})
    void noOtherTableDoes(String flags) {
        Run run = Run.of(TABLE + flags).succeeded();
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "staff --calls 100/h --aht 4m --sigma 0 --asa 20",
                "table --calls 100/h --aht 4m --sigma 0 --asa 20,30,40",
                "table --calls 100/h --aht 4m --sigma 0 --service-level 80% --wait 20",
                "table --alpha 100 --mu 15 --sigma 0 --asa 20",
                "evaluate --calls 100/h --aht 4m --sigma 0 --servers 9 --wait 20",
                "simulate --alpha 100 --mu 15 --sigma 0 --servers 8 --wait 20 --horizon 2h --replications 2",
                "plan ../examples/model.json --aht 4m --interval 12h --asa 20"
            })
    void anImplausibleBareTimeIsAWarning(String line) {
        Run run = Run.of(line);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.err()).containsOnlyOnce("cirstaff: warning:").contains("300 handle times", "write 20s");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--alpha 2 --mu 0.004 --asa 20",
                "--alpha 10 --mu 1 --asa 2",
                "--calls 100/h --aht 4m --asa 20h",
                "--calls 100/h --aht 4m --asa 0.005",
                "--calls 10/d --aht 3d --asa 4"
            })
    void aPlausibleTimeOrOneWithAUnitIsNot(String flags) {
        Run run = Run.of("table --sigma 0 " + flags);
        assertThat(run.exit()).isZero();
        assertThat(run.err()).doesNotContain("warning");
    }

    @Test
    void aBareTimeIsFoundInAnyRowOfAColumn() {
        String line = "table --calls 100/h --aht 4m --sigma 0";
        assertThat(Run.withInput("asa\n10s\n45\n20\n", line).err())
                .contains("warning", "45s")
                .hasLineCount(1);
        assertThat(Run.withInput("asa\n" + "10s\n".repeat(150) + "45\n", line).err())
                .contains("warning", "20s")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve --c 1 --mu 1 --kappa 0.0001 --sigma 2                  | kappa/mu is 0.0001, outside the supported range of 0.002 to 100
            solve --c 1 --mu 2 --kappa 0.0002 --sigma 4                  | range of 0 to 25
            table --delay 0.3 --mu 1 --kappa 1e-9 --sigma 2            | range of 0.002 to 100
            table --alpha 100 --delay 0.3 --mu 1 --kappa 1e-9 --sigma 2 | range of 0.002 to 100
            """)
    void aFailureOutsideTheSupportedRangeNamesIt(String line, String words) {
        Run run = Run.of(line);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains(words).doesNotContain("GMRES");
    }

    @Test
    void aGridOfWaitsIsJudgedByItsFirstStep() {
        String line =
                "simulate --calls 100/h --aht 4m --sigma 0 --servers 8 --horizon 2h --replications 2 --wait-distribution - --wait-times";
        assertThat(Run.of(line, "0:60:20").err()).contains("warning", "20s");
        assertThat(Run.of(line, "0:1:0.01").succeeded().out()).isNotEmpty();
    }

    @Test
    void aComplaintAboutAFlagNamesTheFlag() {
        Run.of("staff --alpha 10 --mu 1 --sigma 0 --asa 0").refused("--asa must be above zero");
    }
}
