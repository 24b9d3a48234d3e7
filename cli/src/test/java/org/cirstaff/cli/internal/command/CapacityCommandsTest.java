package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.cirstaff.planning.CarryOver;
import org.cirstaff.planning.Planner;
import org.cirstaff.planning.WeekPlan;
import org.cirstaff.staffing.ArrivalModel;
import org.cirstaff.staffing.Targets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    void aDatedPlansFractionMeetsTheTargetOnTheLineToOneServerFewer(@TempDir Path folder) throws IOException {
        String rows =
                "timestamp,calls,servers\n2026-03-02 08:00,60,%s\n2026-03-02 08:30,90,%s\n2026-03-02 09:00,40,%s\n";
        String flags = " --aht 6m --kappa 1 --sigma 1 --service-level 80/20 --forecast";
        Path file = Files.writeString(folder.resolve("forecast.csv"), rows.formatted(1, 1, 1));
        Run plan = Run.of("plan --fractional" + flags, file);
        List<String> servers = plan.column("servers");
        long fewer = Long.parseLong(servers.get(1)) - 1;
        Files.writeString(file, rows.formatted(servers.get(0), fewer, servers.get(2)));
        double below = second(Run.of("evaluate" + flags, file), "service_level");
        double share = second(plan, "servers_fractional") - fewer;
        assertThat(below + share * (second(plan, "service_level") - below)).isCloseTo(0.8, within(2e-4));
        Run.of("plan --fractional --target-over day" + flags, file).refused("--fractional");
    }

    @Test
    void aFlatWeekHasTheSteadyFractionWithOrWithoutCarryOver() {
        Planner planner = Planner.of(Duration.ofMinutes(3), Targets.serviceLevel(0.8, 20 / 3600.0))
                .withInterval(Duration.ofHours(12));
        for (CarryOver choice : List.of(CarryOver.OFF, CarryOver.ON)) {
            assertThat(WeekPlan.of(planner.withCarryOver(choice), ArrivalModel.of(0, 0, 200))
                            .fractionalServers())
                    .hasSize(14)
                    .allSatisfy(level -> assertThat(level).isCloseTo(13.05, within(0.02)));
        }
    }

    private static double second(Run run, String name) {
        return Double.parseDouble(run.column(name).get(1));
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
