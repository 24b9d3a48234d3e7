package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScenarioFileTest {
    private static final String QUICK = "table --method srs --sigma 0";

    @Test
    void aReportGivesTheAnswersOfThePlainTable() {
        Run plain = Run.withInput("Site,Calls,AHT,Delay\n#1,1200.5/30m,2.5m,12.5 %\nb,100/h,3m,0.3\n", QUICK)
                .succeeded();
        Run report = Run.withInput("""
                Calls, by site
                ;;;;;
                ;Site;Calls;AHT;Delay;
                ;-;-;-;-;
                0;#1;1.200,5/30m;2,5m;12,5 %;
                1;b;100/h;3m;0,3;
                ;Total;1300;;;

                ;Source: the phone system
                """, QUICK);
        assertThat(report.out()).isEqualTo(plain.out());
        assertThat(report.err()).contains("title row (line 1)", "totals row (line 7)", "footnote", "row numbers");
    }

    @Test
    void commentsAndTrailingDelimitersAreSkippedButShiftedCellsFail() {
        Run run = Run.withInput(
                "mu,Max Occupancy,note\n# first\n1,0.9,a,\n2,0.9,b,\n1,5,0.9,c\n", QUICK + " --alpha 9 --delay 0.9");
        assertThat(run.column("status")).last().asString().contains("line 5", "4 cells");
        assertThat(run.column("mu")).containsExactly("1", "2", "1");
        assertThat(run.err()).contains("a comment (line 2)");
    }

    @Test
    void aFlagSettlesADoubtfulNumber() {
        String input = "alpha;mu\n1.200;1\n";
        Run.withInput(input, QUICK + " --delay 0.3").refused("--decimal");
        assertThat(Run.withInput(input, QUICK + " --delay 0.3 --decimal comma")
                        .succeeded()
                        .number("alpha"))
                .isEqualTo(1200);
        assertThat(Run.withInput(input, QUICK + " --delay 0.3 --decimal point")
                        .succeeded()
                        .number("alpha"))
                .isEqualTo(1.2);
    }
}
