package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The runs are seeded. Under another seed, each comparison at four standard errors of 64 replications would fail a
 * correct program once in 6,000 times, and the whole class about once in 400.
 */
class SimulateTest {
    private static final String QUEUE = " --alpha 5 --mu 1 --kappa 1 --sigma 1 --servers 7";
    private static final String SHORT = "simulate --horizon 50" + QUEUE;

    static void assertNear(Run run, String measure, int row, double expected) {
        double error = Double.parseDouble(run.column(measure + "_se").get(row));
        assertThat(error).as(measure).isPositive().isLessThan(0.1 * expected);
        assertThat(Double.parseDouble(run.column(measure).get(row))).as(measure).isCloseTo(expected, within(4 * error));
    }

    @Test
    void agreesWithEvaluate() {
        String scenario = " --calls 50/30m --aht 3m --patience 5m --kappa 4 --sigma 5 --servers 6 --wait 20s";
        Run exact = Run.of("evaluate" + scenario).succeeded();
        Run run = Run.of("simulate --horizon 100h" + scenario).succeeded();
        for (String measure : List.of(
                "delay_probability",
                "all_busy_probability",
                "tail_probability",
                "service_level",
                "mean_wait",
                "mean_wait_seconds",
                "abandon_probability",
                "occupancy")) {
            assertNear(run, measure, 0, exact.number(measure));
        }
        assertThat(run.column("time_unit")).containsExactly("hour");
        assertThat(run.number("arrivals")).isCloseTo(64 * 100 * 100, within(5000.0));
    }

    /** With one server, Pollaczek and Khinchine give the mean wait ρ(1 + cv²)/(2μ(1 − ρ)). */
    @Test
    void serviceLawsGiveTheirMeanWaits() {
        Run run = Run.of("simulate --alpha 0.5 --mu 1 --sigma 0 --servers 1 --horizon 5000"
                        + " --service exponential,deterministic,lognormal --service-cv 0.5")
                .succeeded();
        assertThat(run.column("service_cv")).containsExactly("1", "0", "0.5");
        assertNear(run, "mean_wait", 0, 1);
        assertNear(run, "mean_wait", 1, 0.5);
        assertNear(run, "mean_wait", 2, 0.625);
    }

    @Test
    void oneSeedGivesTheSameBytesOnAnyThreads() {
        for (String more : List.of("", " --seed 1:3:1", " --over-time -", " --wait-distribution -")) {
            assertThat(Run.of(SHORT + more + " --threads 5").succeeded().out())
                    .isEqualTo(Run.of(SHORT + more + " --threads 1").out());
        }
        List<String> waits =
                Run.of(SHORT + " --seed 1,9007199254740992,9007199254740993").column("mean_wait");
        assertThat(waits)
                .doesNotHaveDuplicates()
                .startsWith(Run.of(SHORT).column("mean_wait").get(0));
    }

    @Test
    void rowsStateTheirSettings() {
        Run run = Run.of("simulate --horizon 600m --warm-up 2 --time-step 0.25 --replications 10 --shrinkage 30%"
                        + QUEUE)
                .succeeded();
        assertThat(List.of("horizon", "warm_up", "time_step", "replications", "time_unit", "rostered", "service_level"))
                .map(name -> run.column(name).get(0))
                .containsExactly("10", "2", "0.25", "10", "hour", "10", "");
        assertThat(run.number("time_step_error")).isGreaterThan(Run.of(SHORT).number("time_step_error"));
    }

    @Test
    void aBatchMixesLevelsAndSchedulesAndKeepsBadRows() {
        Run run = Run.withInput(
                "site,servers,schedule,schedule_period\na,4,,\nb,,\"0:6,5:2\",10\nc,2,,\nd,,1:5,\n",
                "simulate --alpha 2 --mu 1 --sigma 0 --horizon 100");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.column("site")).containsExactly("a", "b", "c", "d");
        assertThat(run.column("status")).startsWith("ok", "ok");
        assertThat(run.column("status").get(2)).contains("unstable");
        assertThat(run.column("status").get(3)).contains("line 5, column schedule");
        assertThat(Double.parseDouble(run.column("mean_wait").get(1))).isGreaterThan(2 * run.number("mean_wait"));
    }

    @Test
    void aScheduleMayDropToNoServers() {
        String line = "simulate --alpha 2 --mu 1 --kappa 1 --sigma 1 --schedule 0:5,10:0,20:5 --horizon 30";
        assertThat(Run.of(line).succeeded().number("mean_wait")).isPositive();
        Run run = Run.of(line + " --over-time - --interval 10").succeeded();
        assertThat(run.column("start")).containsExactly("0", "10", "20");
        assertThat(run.number("delay_probability")).isLessThan(0.2);
        assertThat(run.column("delay_probability").get(1)).isEqualTo("1");
        assertThat(Double.parseDouble(run.column("mean_wait").get(1))).isGreaterThan(5);
        assertThat(Run.of(line.replace("10:0,20:5", "600m:0,20:00:5") + " --over-time - --interval 10")
                        .column("mean_wait"))
                .isEqualTo(run.column("mean_wait"));
    }

    @Test
    void waitsTooRareToSeeGetANote() {
        assertThat(Run.of(SHORT.replace("--servers 7", "--servers 70")).err()).contains("too rare");
    }

    @Test
    void measuresOfNobodyAreEmpty() {
        Run run = Run.of("simulate --alpha 0 --mu 1 --sigma 0 --servers 2 --horizon 5")
                .succeeded();
        assertThat(run.column("delay_probability")).containsExactly("");
        assertThat(run.column("occupancy")).containsExactly("0");
    }

    /** With one server, the share who wait longer than t is ρ exp(−(μ − α)t). */
    @Test
    void waitsFollowTheirKnownLaw() {
        String line = "simulate --alpha 0.5 --mu 1 --sigma 0 --servers 1 --horizon 5000 --wait-distribution -";
        Run given = Run.of(line + " --wait-times 4,0:2:2").succeeded();
        assertThat(given.column("wait")).containsExactly("4", "0", "2");
        assertNear(given, "tail_probability", 0, 0.5 * Math.exp(-2));
        assertNear(given, "tail_probability", 1, 0.5);
        Run fitted = Run.of(line).succeeded();
        assertThat(fitted.column("wait")).startsWith("0", "0.5", "1").endsWith("25");
        assertThat(fitted.column("tail_probability").get(8))
                .isEqualTo(given.column("tail_probability").get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --seed 1                                      | missing --servers or --schedule
            --servers 2                                   | unstable
            --servers 1e12                                | --servers must be at most 10000000
            --servers 2e7                                 | --servers must be at most 10000000
            --schedule 0:5,1:1000000000000                | at most 10000000 servers
            --servers 3 --schedule 0:3                    | keep one
            --servers 3 --schedule-period 5               | missing --schedule
            --schedule 0:5,10:0,10:5                      | go forward
            --schedule 0:5,10:1.5                         | whole number of servers
            --schedule 0:5,9:3 --schedule-period 4        | period
            --servers 3 --seed 1.5                        | --seed must be a whole number
            --servers 3 --horizon 0                       | longer than zero
            --servers 3 --horizon 1e15                    | limit
            --servers 3 --replications 1                  | replications
            --servers 3 --service lognormal               | --service-cv needs a value
            --servers 3 --service-cv 2 --service exponential | applies only to
            --servers 3 --tolerance 1e-3                  | unknown flag
            --servers 3 --interval 1                      | applies only to
            --servers 3 --over-time -                     | missing --horizon
            --servers 3,4 --wait-distribution -           | exactly one scenario
            --servers 3 --wait-distribution - -o -        | both write to
            --horizon 10 --paths - --counts -             | both write to
            --horizon 10 --interval 3 --paths -           | whole number of intervals
            --horizon 1e12 --interval 1 --paths -         | limit
            --horizon 1s --interval 0.5s --counts -       | whole number of seconds
            --horizon 1e9 --interval 1e8 --counts -       | 9999
            --horizon 1 --counts - --start 2023-02-29     | --start must be a date
            --horizon 1 --counts - --replications 2       | applies only to
            """)
    void badInputGetsOneLine(String flags, String reason) {
        Run.of("simulate --alpha 2 --mu 1 --sigma 0 " + flags).refused(reason);
    }
}
