package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code plan}, {@code evaluate} and {@code simulate} with {@code --forecast}. */
class ForecastCommandsTest {
    private static final String FORECAST = """
            Date,Time,Calls,AHT (s)
            2025-03-17,09:00,42,262
            2025-03-17,09:30,65.5,255
            2025-03-17,10:00,30,248
            2025-03-18,09:00,0,
            2025-03-18,09:30,51,251
            """;
    private static final String ASK = " --service-level 80/20 --patience 5m";

    @TempDir
    Path folder;

    private Path forecast;

    @BeforeEach
    void write() throws IOException {
        forecast = Files.writeString(folder.resolve("forecast.csv"), FORECAST);
    }

    private static Run done(String line, Path file, Object... more) {
        Run run = Run.of(line + " --forecast " + file, more);
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private static double number(Run run, String column, int row) {
        return Double.parseDouble(run.column(column).get(row));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " --forecast-error 15%",
                " --kappa 2 --sigma 3 --aht 200s",
                " --model ../examples/model.json --timezone Europe/Paris"
            })
    void aPlanReadsBackWithOrWithoutItsFlags(String flags) throws IOException {
        Run plan = done("plan" + ASK + flags, forecast);
        assertThat(plan.out()).startsWith("timestamp,weekday,start,calls,servers,rostered,erlang_servers,delay_prob");
        Path file = Files.writeString(folder.resolve("plan.csv"), plan.out());
        for (String repeated : List.of("", flags)) {
            Run again = done("evaluate" + ASK + repeated, file);
            assertThat(again.out()).startsWith("timestamp,calls,servers,delay_probability");
            assertThat(again.err()).doesNotContain("in place of", "calls_sd is");
            assertThat(again.column("timestamp")).isEqualTo(plan.column("timestamp"));
            assertThat(again.column("meets_targets")).containsOnly("yes");
            for (int row = 0; row < 5; row++) {
                for (String measure : List.of("service_level", "abandon_probability", "occupancy")) {
                    assertThat(number(again, measure, row)).isCloseTo(number(plan, measure, row), within(1e-8));
                }
            }
        }
    }

    @Test
    void anEditedLevelShowsInItsRowAndTheNextAndSimulationAgrees() throws IOException {
        Run plan = done("plan --forecast-error 10%" + ASK, forecast);
        Path file = Files.writeString(
                folder.resolve("plan.csv"), plan.out().replaceFirst("(Monday,09:00,42),\\d+", "$1,3"));
        Run edited = done("evaluate" + ASK, file);
        assertThat(edited.column("meets_targets")).startsWith("no").endsWith("yes");
        assertThat(number(edited, "service_level", 1)).isLessThan(number(plan, "service_level", 1) - 1e-3);
        Run simulated = done("simulate --replications 2000" + ASK, file);
        for (int row : new int[] {0, 1, 2, 4}) {
            assertThat(number(simulated, "service_level", row))
                    .isCloseTo(
                            number(edited, "service_level", row),
                            within(4 * number(simulated, "service_level_se", row)));
        }
        assertThat(done("evaluate --servers 9 --aht 1m", file).err()).contains("servers column", "aht column");
    }

    @Test
    void aBacklogAtTheStartNeedsMoreServers() {
        assertThat(done("plan --in-system 60" + ASK, forecast).number("servers"))
                .isGreaterThan(done("plan" + ASK, forecast).number("servers"));
    }

    @Test
    void theReportShowsTheDatesAndNoOutputReplacesTheForecast() {
        Path report = folder.resolve("plan.html");
        done("plan" + ASK, forecast, "--report", report);
        assertThat(report)
                .content()
                .contains("Servers by date", "Calls by date", "Tue 2025-03-18", "Poisson")
                .doesNotContain("NaN", folder.toString());
        Run.of("plan" + ASK, "--forecast", forecast, "--report", forecast).refused("the input");
        for (String command : List.of("plan", "evaluate --servers 9", "simulate --servers 9")) {
            Run.of(command + ASK, "--forecast", forecast, "-o", forecast).refused("the input");
        }
        assertThat(forecast).hasContent(FORECAST);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan --forecast | as a target
            plan --delay 0.2 --interval 1h --forecast | --interval does not apply with --forecast
            plan --delay 0.2 calls.csv --forecast | not both
            plan --delay 0.2 --sigma 1 --forecast-error 8% --forecast | --sigma and --forecast-error
            plan --delay 0.2 --kappa 1 --model m.json --forecast | leave --kappa out
            plan --delay 0.2 --forecast-error 8 --forecast | for a percentage write
            plan --delay 0.2 --aht 3m --mu 20 --forecast | two forms
            plan --delay 0.2 --aht 3m --in-system 4 | --in-system applies only with --forecast
            evaluate --servers 5,6 --forecast | one value of --servers
            evaluate --alpha 5 --forecast | --alpha does not apply
            simulate --horizon 5 --forecast | --horizon does not apply
            """)
    void refusesFlagsByName(String line, String naming) {
        Run.of(line, forecast).refused(naming);
    }
}
