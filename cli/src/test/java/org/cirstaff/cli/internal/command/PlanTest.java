package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code plan} and {@code backtest} on twelve simulated weeks, open on weekdays from 08:00 to 16:15. */
class PlanTest {
    private static final String ASK = " --aht 3m --service-level 80/20";
    private static final String BACKTEST = "backtest --train-until 2024-02-25 --replications 4" + ASK;

    @TempDir
    static Path folder;

    private static Path arrivals;

    @BeforeAll
    static void simulate() throws IOException {
        List<String> lines = Run.of("simulate --alpha 400 --kappa 1 --sigma 5 --horizon 84d --interval 15m --counts -")
                .out()
                .lines()
                .filter(line -> line.startsWith("timestamp") || isOpen(line))
                .toList();
        arrivals = Files.write(folder.resolve("arrivals.csv"), lines);
    }

    private static boolean isOpen(String line) {
        LocalTime time = LocalTime.parse(line.substring(11, 16));
        return LocalDate.parse(line.substring(0, 10)).getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0
                && time.getHour() >= 8
                && !time.isAfter(LocalTime.of(16, 0));
    }

    private static Run done(String line, Object... more) {
        Run run = Run.of(line, more);
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private static double second(Run run, String column) {
        return Double.parseDouble(run.column(column).get(1));
    }

    @Test
    void plansEachOpenIntervalFromArrivalsOrTheirModel() {
        Run plan = done("plan --shrinkage 50%" + ASK, arrivals);
        assertThat(plan.column("weekday")).hasSize(5 * 17).startsWith("Monday").endsWith("Friday");
        assertThat(plan.column("start")).startsWith("08:00", "08:30").endsWith("16:00");
        assertThat(plan.column("open_minutes")).endsWith("30", "15");
        assertThat(plan.number("calls")).isCloseTo(200, within(20.0));
        assertThat(plan.number("servers")).isGreaterThan(plan.number("erlang_servers"));
        assertThat(plan.number("rostered")).isEqualTo(2 * plan.number("servers"));
        assertThat(plan.number("service_level")).isBetween(0.8, 0.9);
        assertThat(plan.err()).contains("steady state").doesNotContain("long against", "no sigma");

        Path model = folder.resolve("model.json");
        done("fit -o", model, arrivals);
        assertThat(done("plan" + ASK, model).column("rostered")).isEqualTo(plan.column("servers"));
        assertThat(done("plan --interval 5m --carry-over off" + ASK, model).err())
                .contains("3 min is long against the interval of 5 min");
        Run.of("plan --profile none" + ASK, model).refused("--profile applies to an arrivals file");
        Run.of(BACKTEST, model).refused("is a model");
    }

    @Test
    void aLongHandleTimeIsCarriedOverUnlessTheUserSaysNo() {
        String ask = "plan --aht 20m --patience 30m --delay 0.3 --interval 1h";
        Run auto = done(ask, arrivals);
        Run off = done(ask + " --carry-over off", arrivals);
        assertThat(auto.column("carry_over")).containsOnly("on");
        assertThat(off.column("carry_over")).containsOnly("off");
        assertThat(auto.err()).contains("carried over from those before").doesNotContain("long against");
        assertThat(auto.column("erlang_servers")).isEqualTo(off.column("erlang_servers"));
        // The day opens empty.
        assertThat(auto.number("servers")).isLessThan(off.number("servers"));
    }

    @Test
    void theExactPlanKeepsItsPromiseAndErlangDoesNot() {
        Path report = folder.resolve("backtest.html");
        Run run = done(BACKTEST + " --threads 1 --report", report, arrivals);
        assertThat(run.column("method")).containsExactly("erlang", "exact");
        assertThat(run.number("promised_service_level")).isGreaterThan(0.8);
        assertThat(run.number("service_level")).isLessThan(0.75);
        assertThat(second(run, "service_level"))
                .isCloseTo(
                        second(run, "promised_service_level"),
                        within(4 * second(run, "service_level_day_sd") / Math.sqrt(20)));
        assertThat(run.number("open_hours")).isEqualTo(20 * 8.25);
        assertThat(run.number("staffed_hours")).isCloseTo(20 * 8.25 * run.number("mean_servers"), within(1e-6));
        assertThat(report)
                .content()
                .contains("by day", "by time of day", "Servers through the week")
                .doesNotContain("NaN");
        assertThat(done(BACKTEST + " --threads 3", arrivals).out()).isEqualTo(run.out());
    }

    @Test
    void leavesOutExcludedDaysAndReportsCallsOutsideThePlan() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(arrivals));
        lines.add("2024-03-23 10:00,77");
        Run run = done(
                BACKTEST + " --exclude 2024-03-04..2024-03-08", Files.write(folder.resolve("saturday.csv"), lines));
        assertThat(run.number("open_hours")).isEqualTo(15 * 8.25);
        assertThat(run.column("unplanned_calls")).containsOnly("77");
        assertThat(run.err()).contains("77 of the");
    }

    @Test
    void aFailureChangesNeitherOutput() throws IOException {
        Path table = Files.writeString(folder.resolve("old.csv"), "old");
        Path report = Files.writeString(folder.resolve("old.html"), "old");
        assertThat(Run.of("plan" + ASK, arrivals, "-o", table, "--report", "/dev/full")
                        .exit())
                .isNotZero();
        assertThat(Run.of("plan" + ASK, arrivals, "-o", "/dev/full", "--report", report)
                        .exit())
                .isNotZero();
        assertThat(table).hasContent("old");
        assertThat(report).hasContent("old");
        Run.of("plan" + ASK, arrivals, "-o", arrivals).refused("the input");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan --delay 0.2 | missing --aht
            plan --aht 3m | as a target
            plan --aht 3m,4m --delay 0.2 | one value of --aht
            plan --aht 3m --delay 0.2 --interval 7m | divide a day
            backtest --aht 3m --delay 0.2 | missing --train-until
            backtest --aht 3m --delay 0.2 --train-until 1/2/2024 | a date written as
            """)
    void refusesBadFlagsBeforeReading(String line, String naming) {
        Run.of(line, arrivals).refused(naming);
    }

    @ParameterizedTest
    @CsvSource({"2023-12-31,fit", "2024-03-22,replay"})
    void refusesASplitWithAnEmptySide(String date, String side) {
        Run run = Run.of("backtest --train-until " + date + ASK, arrivals);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("no days to " + side + "; the counts run from 2024-01-01 to 2024-03-22");
    }
}
