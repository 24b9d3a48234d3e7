package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** {@code capacity}, {@code --fractional} and {@code --concurrency}. */
class CapacityCommandsTest {
    private static final String CHATS = " --calls 100/h --aht 990s --sigma 0 --shrinkage 35% --concurrency 1.6";

    @Test
    void tenServersTakeTheWorkedExamplesCalls() {
        Run run = Run.of("capacity --servers 10 --aht 5m --sigma 0 --service-level 80/20")
                .succeeded();
        assertThat(run.number("alpha")).isCloseTo(85.56, within(0.005));
        assertThat(run.number("alpha_error")).isBetween(1e-12, 1e-4);
    }

    @Test
    void tableGivesBackTheServersOfACapacity() {
        String rates = Run.of(
                        "capacity --servers 3,12 --aht 5m --kappa 1 --sigma 2 --service-level 80/20 --method exact,erlang,srs")
                .out();
        assertThat(Run.withInput(rates, "table").succeeded().column("servers"))
                .containsExactly("3", "3", "3", "12", "12", "12");
    }

    /** Replications make the standard error; four of them give a false alarm once in 10,000 seeds. */
    @Test
    void theSimulatorJustMeetsTheTargetAtCapacity() {
        String queue = " --servers 8 --mu 1 --theta 0.5 --kappa 1 --sigma 1";
        double alpha = Run.of("capacity --delay 0.3" + queue).number("alpha");
        Run simulated = Run.of("simulate --horizon 1000 --seed 1 --alpha " + alpha + queue);
        assertThat(simulated.number("delay_probability_se")).isLessThan(0.005);
        assertThat(simulated.number("delay_probability"))
                .isCloseTo(0.3, within(4 * simulated.number("delay_probability_se")));
    }

    @Test
    void capacityRefusesWhatHasNoAnswer() {
        Run.of("capacity --aht 5m --sigma 0 --delay 0.2").refused("--servers");
        Run.of("capacity --servers 5 --aht 5m --patience 1m --sigma 0 --asa 2m").refused("no arrival rate is too high");
    }

    @Test
    void fractionalServersOfTheWorkedExample() {
        for (String command : new String[] {"staff", "table"}) {
            Run run = Run.of(
                    command + " --calls 100/30m --aht 3m --sigma 0 --service-level 80/20 --method exact --fractional");
            assertThat(run.succeeded().number("servers_fractional")).isCloseTo(13.05, within(0.005));
        }
        Run.of("table --mu 1 --sigma 0 --delay 0.2 --fractional").refused("--fractional needs");
    }

    @Test
    void chatsAreRoundedUpOnceAndTheAssumptionIsStated() {
        for (String command : new String[] {
            "staff --method exact --service-level 80/60", "table --service-level 80/60", "evaluate --servers 33"
        }) {
            Run run = Run.of(command + CHATS);
            assertThat(run.column("agents")).containsExactly("21");
            assertThat(run.column("rostered")).containsExactly("32");
            assertThat(run.err()).contains("chats held at once").hasLineCount(1);
        }
        assertThat(Run.onTerminal("staff --service-level 80/60" + CHATS).out()).contains("Roster 32");
        Run.of("table --alpha 5 --mu 1 --sigma 0 --delay 0.2 --concurrency 0.5").refused("at least 1");
    }
}
