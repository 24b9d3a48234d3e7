package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Planners' questions, among them those that other staffing tools get wrong. */
class PlannersTest {
    private static final String SMALL = " --calls 100/30m --aht 3m --sigma 0";
    private static final String OVERLOADED = "evaluate --calls 44.34/30m --aht 646s --servers 14 --sigma 0";
    private static final String BANK = " --calls 2300/h --aht 4m --kappa 0.117 --sigma 1.77 --service-level 80/20";

    @ParameterizedTest
    @CsvSource({"425/30m,600s,75/60,149", "100/30m,3m,80/20,14", "18/30m,1m,70/120,1", "0/30m,3m,80/20,0"})
    void erlangCLevels(String calls, String aht, String target, String servers) {
        String inputs = " --sigma 0 --calls " + calls + " --aht " + aht + " --service-level " + target;
        Run table = Run.of("table" + inputs).succeeded();
        assertThat(table.column("method")).containsExactly("exact");
        assertThat(table.column("servers")).containsExactly(servers);
        Run staff = Run.of("staff --method exact,erlang" + inputs).succeeded();
        assertThat(staff.column("servers")).containsExactly(servers, servers);
        assertThat(staff.column("meets_targets")).containsOnly("yes");
        Run.onTerminal("staff" + inputs).succeeded();
    }

    @Test
    void erlangCAndErlangAMeasures() {
        Run patient = Run.of("evaluate --servers 14" + SMALL).succeeded();
        assertThat(patient.number("delay_probability")).isCloseTo(0.174132, within(1e-6));
        assertThat(patient.number("mean_wait_seconds")).isCloseTo(0.174132 * 180 / 4, within(1e-4));
        assertThat(patient.column("service_level")).containsExactly("");
        assertThat(patient.column("tail_probability")).containsExactly("");
        assertThat(patient.column("time_unit")).containsExactly("hour");
        Run run = Run.of("evaluate --servers 14 --patience 5m --wait 00:00:20" + SMALL)
                .succeeded();
        assertThat(run.number("delay_probability")).isCloseTo(0.145260, within(1e-6));
        assertThat(run.number("abandon_probability")).isCloseTo(0.013984, within(1e-6));
        assertThat(run.number("service_level")).isCloseTo(0.916792, within(1e-6));
    }

    @Test
    void shrinkageAddsNobodyForRounding() {
        String rows = "calls,max-occupancy,shrinkage\n1025/h,50%,30%\n4975/h,0.5,0.2\n1025/h,0.5,\n";
        Run run = Run.withInput(rows, "table --aht 36s --sigma 0").succeeded();
        assertThat(run.column("servers")).containsExactly("21", "100", "21");
        assertThat(run.column("rostered")).containsExactly("30", "125", "");
    }

    @Test
    void anOverloadedQueueIsUnstableUnlessCallersLeave() {
        Run.of(OVERLOADED).refused("unstable");
        Run.of(OVERLOADED).refused("15.91");
        assertThat(Run.of(OVERLOADED + " --patience 300s").succeeded().number("abandon_probability"))
                .isCloseTo(0.1882, within(5e-5));
        Run range = Run.of("evaluate --servers 10:11:1" + SMALL);
        assertThat(range.exit()).isEqualTo(1);
        assertThat(range.column("status"))
                .map(status -> status.startsWith("unstable"))
                .containsExactly(true, false);
    }

    @Test
    void theFellerNoteComesOnce() {
        Run run = Run.of("evaluate --alpha 1 --servers 4:6:1 --mu 1 --kappa 1 --sigma 2");
        assertThat(run.exit()).isZero();
        assertThat(run.column("status")).containsExactly("ok", "ok", "ok");
        assertThat(run.err()).hasLineCount(1).contains("Feller");
        assertThat(run.out()).doesNotContain("time_unit");
    }

    @Test
    void volatilityCostsTheBankNineServers() {
        assertThat(Run.of("table --method exact,erlang" + BANK).succeeded().column("servers"))
                .containsExactly("171", "162");
        String advice =
                Run.onTerminal("staff --shrinkage 30%" + BANK).succeeded().out();
        assertThat(advice)
                .startsWith("Recommended: 171 servers")
                .contains("Roster 245", "per hour", "within 20 s")
                .containsPattern("exact +171 .* met\n")
                .containsPattern("erlang +162 .* missed\n");
    }

    @Test
    void theDefaultMethodAndTheFormOfARateGoRowByRow() {
        String rows = "alpha,calls,delay,asa,abandon\n200,,20%,,\n,100/30m,,8s,\n,100/30m,0.9,,1%\n200,1/h,0.2,,\n";
        Run run = Run.withInput(rows, "table --aht 3m --patience 5m --sigma 0");
        assertThat(run.column("method")).startsWith("pde", "exact", "exact");
        assertThat(run.column("servers").subList(1, 4)).containsExactly("13", "15", "");
        assertThat(run.column("status").get(3)).contains("line 5", "calls", "alpha");
    }

    @Test
    void staffShowsOnlyTheMethodsThatApply() {
        assertThat(Run.of("staff --asa 20s" + SMALL).succeeded().column("method"))
                .containsExactly("exact", "erlang");
    }

    @Test
    void aServiceLevelIsJudgedAtItsOwnTime() {
        Run run = Run.of("staff --method exact --service-level 80/120 --wait 0s" + SMALL)
                .succeeded();
        assertThat(run.number("service_level")).isLessThan(0.8);
        assertThat(run.column("meets_targets")).containsExactly("yes");
        assertThat(Run.of("table --service-level 80% --wait 20s" + SMALL)
                        .succeeded()
                        .column("servers"))
                .containsExactly("14");
    }

    @Test
    void evaluateReadsTheOutputOfTableAndItsOwn() {
        String table = Run.of("table --service-level 80/20" + SMALL).succeeded().out();
        Run run = Run.withInput(table, "evaluate").succeeded();
        assertThat(run.number("service_level")).isCloseTo(1 - 0.174132 * Math.exp(-4 * 20.0 / 180), within(1e-6));
        String measured = "alpha,servers,mu,sigma,wait,service_level\n1,2,1,0,0,1\n";
        assertThat(Run.withInput(measured, "evaluate").succeeded().number("service_level"))
                .isCloseTo(2.0 / 3, within(1e-6));
    }

    @Test
    void assumptionsAreNoted() {
        Run run = Run.of("table --calls 100/30m --aht 3m --service-level 80/20");
        assertThat(run.column("servers")).containsExactly("14");
        assertThat(run.err()).hasLineCount(1).contains("Poisson");
        assertThat(Run.of("evaluate --servers 14 --wait 20" + SMALL).err()).contains("in hours");
    }

    @Test
    void pastTheExactLimitTheOtherMethodsStillAnswer() {
        String huge = "staff --alpha 1e7 --mu 1 --kappa 1 --sigma 2 --delay 0.3";
        Run run = Run.of(huge);
        assertThat(run.exit()).isZero();
        assertThat(run.column("method")).startsWith("pde", "heuristic", "srs");
        assertThat(run.column("delay_probability")).containsOnly("");
        assertThat(run.err()).hasLineCount(1).contains("left out");
        assertThat(Run.onTerminal(huge).out())
                .startsWith("Recommended: " + run.column("servers").get(0));
        Run.of(huge + " --method exact").refused("pde");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            staff --calls 9/h --aht 3m --service-level 100/20              | below 100%: arrivals are random
            staff --calls 9/h --aht 3m --delay 0.2 --shrinkage 100%        | below 100%, or nobody
            staff --calls 9/h --aht 3m --delay 0.2 --shrinkage 30          | write '30%'
            staff --calls 9/h --aht 3m --service-level 80%                 | needs a time
            staff --calls 9/h --aht 3m --asa 0s                            | above zero
            staff --calls 9/h --aht 3m --asa 9s --method pde               | pde
            staff --calls 9/h --aht 180 --delay 0.2                        | --aht needs a unit: write '180s'
            staff --calls 9/h --aht 0s --delay 0.2                         | longer than zero
            staff --calls 9/h --aht 3m --patience 5 --delay 0.2            | --patience needs a unit
            staff --calls 9 --aht 3m --delay 0.2                           | --calls needs a period
            staff --calls 9/h --alpha 9 --aht 3m --delay 0.2               | two forms of one input
            staff --calls 9/h --aht 3m --kappa 1 --delay 0.2               | missing --sigma
            table --calls 9/h --aht 30s:2m:30s --delay 0.2                 | one unit
            table --aht 3m --service-level 80/20                           | missing --alpha or --calls
            table --aht 3m --delay 0.2 --method exact                      | alpha
            evaluate --calls 9/h --aht 3m --servers 1.5                    | whole number
            evaluate --calls 9/h --aht 3m                                  | missing --servers
            """)
    void badUsageGetsOneLine(String line, String naming) {
        Run.of(line).refused(naming);
    }
}
