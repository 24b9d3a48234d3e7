package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags and columns of a queue's limit and short abandons. */
class QueueRuleFlagsTest {
    private static final String LINES = " --calls 40/h --aht 3m --sigma 0 --servers 3";

    /** From the last row. */
    private static double last(Run run, String field) {
        assertThat(run.exit()).as(run.err()).isZero();
        List<String> lines = run.out().lines().toList();
        int column = List.of(lines.get(0).split(",", -1)).indexOf(field);
        return Double.parseDouble(lines.get(lines.size() - 1).split(",", -1)[column]);
    }

    @Test
    void onlyALimitAddsTheBlockedShare() {
        assertThat(last(Run.of("evaluate --queue-limit 8" + LINES), "blocked_probability"))
                .isCloseTo(0.00585, within(5e-6));
        assertThat(Run.of("evaluate" + LINES).out()).contains("occupancy").doesNotContain("blocked");
        Run simulated = Run.of("simulate --queue-limit 8 --horizon 200" + LINES);
        assertThat(last(simulated, "blocked_probability"))
                .isCloseTo(0.00585, within(4 * last(simulated, "blocked_probability_se")));
    }

    @Test
    void rulesAreColumnsAndChooseTheExactMethod() {
        assertThat(last(
                        Run.withInput("queue_limit,blocked\n0,3%\n", "table --alpha 158.33 --mu 1 --sigma 0"),
                        "servers"))
                .isEqualTo(168);
        assertThat(last(Run.of("table --alpha 158.33 --mu 1 --sigma 0 --queue-limit 0 --delay 3%"), "servers"))
                .isEqualTo(168);
        String question = "table --calls 200/30m --aht 4m --patience 1m --service-level 80/20";
        assertThat(last(Run.withInput("short_abandon (s)\n5\n", question), "servers"))
                .isEqualTo(26);
    }

    @Test
    void forecastsTakeTheRules(@TempDir Path folder) throws IOException {
        Path forecast = Files.writeString(
                folder.resolve("forecast.csv"), "timestamp,calls\n2025-03-03 09:00,40\n2025-03-03 10:00,40\n");
        String flags = " --aht 3m --sigma 0 --queue-limit 0 --forecast";
        // Erlang B at 2 erlangs is 4/19 with three servers, 2/21 with four and 4/109 with five.
        assertThat(last(Run.of("evaluate --servers 3" + flags, forecast), "blocked_probability"))
                .isCloseTo(4 / 19.0, within(1e-3));
        Run simulated = Run.of("simulate --servers 3" + flags, forecast);
        assertThat(last(simulated, "blocked_probability"))
                .isCloseTo(4 / 19.0, within(4 * last(simulated, "blocked_probability_se")));
        assertThat(last(Run.of("plan --blocked 5%" + flags, forecast), "servers"))
                .isEqualTo(5);
    }

    @Test
    void capacityAndFractionalServersTakeTheRules() {
        // One server and no places block a/(1 + a), and two block (a²/2)/(1 + a + a²/2).
        String loss = " --mu 1 --sigma 0 --queue-limit 0 --method exact --blocked ";
        assertThat(last(Run.of("capacity --servers 1" + loss + "75%"), "alpha")).isCloseTo(3, within(1e-4));
        for (String command : List.of("staff", "table")) {
            assertThat(last(Run.of(command + " --alpha 1 --fractional" + loss + "35%"), "servers_fractional"))
                    .isCloseTo(1.5, within(1e-6));
        }
    }

    @Test
    void aWeeklyPlanIsStaffedUnderTheRules() {
        Run plan = Run.of("plan ../examples/model.json --interval 1d --aht 3m --queue-limit 0 --blocked 3%");
        assertThat(last(plan, "blocked_probability")).isBetween(0.01, 0.03);
    }

    @Test
    void theBlockedDoNotStretchTheGridOfWaits() {
        Run waits = Run.of(
                "simulate --alpha 5 --mu 1 --sigma 0 --servers 3 --queue-limit 2 --horizon 100 --wait-distribution -");
        // The longest wait is two services at the rate 3.
        assertThat(last(waits, "wait")).isBetween(2.0, 10.0);
    }

    @Test
    void idleOrImpossibleRulesAreNamed() {
        String staff = "staff --calls 40/h --aht 3m --sigma 0 ";
        assertThat(Run.of(staff + "--blocked 3%").err()).contains("missing --queue-limit");
        assertThat(Run.of(staff + "--delay 30% --queue-limit 2 --method pde").err())
                .contains("pde takes no queue limit");
        assertThat(Run.of(staff + "--service-level 80/20 --short-abandon 5s").err())
                .contains("nobody gives up");
    }

    @Test
    void aColumnOfBlockedCallsIsATargetOnlyBesideALimit() {
        String table = "table --aht 3m --sigma 0 --service-level 80/20";
        Run carried = Run.withInput("calls,blocked\n100/30m,\"1,234\"\n", table);
        assertThat(carried.column("blocked")).containsExactly("1,234");
        assertThat(carried.column("servers")).containsExactly("14");
        assertThat(carried.err()).contains("'blocked' is only carried along", "beside queue_limit");

        Run byFlag = Run.withInput("calls;blocked\n100/30m;0,01\n", table + " --queue-limit 0");
        Run byColumn = Run.withInput("calls;blocked;queue_limit\n100/30m;0,01;0\n", table);
        assertThat(byFlag.column("servers")).containsExactly("18").isEqualTo(byColumn.column("servers"));
    }

    @Test
    void adviceWithEveryColumnKeepsWithinEightyColumns() {
        Run run = Run.of("staff --calls 200/h --aht 4m --patience 3m --sigma 0 --service-level 80/20 --queue-limit 5"
                + " --blocked 1% --shrinkage 30% --concurrency 2 --fractional --format text");
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 80);
        assertThat(run.out()).contains("fractional", "agents", "rostered", "blocked", "abandon", "occupancy", "met");
    }
}
