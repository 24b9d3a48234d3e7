package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.io.ForecastFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DaysAheadCommandsTest {
    private static final String TERMS = " --aht 4m --service-level 80/20 --tolerance 1e-3";

    @TempDir
    static Path folder;

    private static Path log;

    /** A call a minute from 09:00 to 12:00 on each day of six weeks, and a last day that stops at 10:06. */
    @BeforeAll
    static void writeLog() throws IOException {
        Random random = new Random(3);
        StringBuilder text = new StringBuilder("start\n");
        for (int day = 0; day <= 42; day++) {
            LocalDateTime opens = LocalDateTime.of(2024, 1, 1, 9, 0).plusDays(day);
            double chance = Math.exp(0.15 * random.nextGaussian()) / 60;
            for (int second = 0; second < (day < 42 ? 180 : 66) * 60; second++) {
                if (random.nextDouble() < chance) {
                    text.append(opens.plusSeconds(second)).append('\n');
                }
            }
        }
        log = Files.writeString(folder.resolve("log.csv"), text);
    }

    private static Run done(String line, Object... more) {
        Run run = Run.of(line, more);
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    @Test
    void theRestOfAnUnfinishedDayIsTheFirst() throws IOException {
        Path page = folder.resolve("forecast.html");
        Run run = done("forecast --days 2 --bin 15m", log, "--report", page);
        assertThat(run.out()).startsWith("timestamp,calls,calls_sd,calls_low,calls_high,kappa,");
        assertThat(run.column("timestamp")).startsWith("2024-02-12 10:00").endsWith("2024-02-13 11:45");
        assertThat(run.number("calls"))
                .isBetween(9.0, 22.0)
                .isBetween(run.number("calls_low"), run.number("calls_high"));
        assertThat(Files.readString(page))
                .contains("Calls by interval", "within the band")
                .doesNotContain("NaN");
    }

    @Test
    void aForecastReadBackIsStaffedAlike() throws IOException {
        String days = " --days 1 --from 2024-02-10 --interval 1h";
        Path forecast = folder.resolve("forecast.csv");
        assertThat(done("forecast" + days, log, "-o", forecast).err()).contains("only the data before 2024-02-10");
        Run direct = done("plan" + days + TERMS, log);
        Run piped = done("plan" + TERMS, "--forecast", forecast);
        assertThat(piped.column("servers")).hasSize(3).isEqualTo(direct.column("servers"));
        Path plan = Files.writeString(folder.resolve("plan.csv"), direct.out());
        Run again = done("evaluate --service-level 80/20 --tolerance 1e-3 --forecast", plan);
        assertThat(again.column("meets_targets")).containsOnly("yes");
        assertThat(again.err()).doesNotContain("is not read", "calls_sd differs", "were changed");
    }

    @Test
    void aBacklogTakesMoreServers() {
        Run usual = done("plan --days 1 --bin 15m" + TERMS, log);
        assertThat(usual.err()).contains("roughly matches");
        assertThat(done("plan --days 1 --bin 15m --in-system 60" + TERMS, log).number("servers"))
                .isGreaterThan(usual.number("servers"));
    }

    @Test
    void theLawFollowsEditedCallsAndYieldsToAnEditedDeviation() throws IOException {
        Path edited = Files.writeString(folder.resolve("edited.csv"), """
                timestamp,calls,calls_sd,kappa,rate_width,lower_tail,upper_tail,storm_chance,storm_size,law_sd
                2024-02-12 09:00,1000,14.1,0.1,0.1,1,1,0,1,14.1
                2024-02-12 09:30,100,30,0.1,0.1,1,1,0,1,14.1
                """);
        ForecastFile file = ForecastFile.read(edited);
        List<Forecast.Row> rows = file.forecast().rows();
        assertThat(rows.get(0).callsSd().orElseThrow()).isBetween(100.0, 110.0);
        assertThat(rows.get(1).law()).isEmpty();
        assertThat(rows.get(1).callsSd()).hasValue(30);
        assertThat(file.notes().get(1)).contains("in 1 row calls_sd differs", "in 1 row the calls or their law");
    }

    @Test
    void refusesWhatCannotApply() throws IOException {
        Run.of("forecast --days 367", log).refused("from 1 to 366");
        Run.of("forecast", log).refused("missing --days");
        Run.of("forecast --days 1 --holidays QQ", log).refused("no holidays are known");
        Run.of("forecast --days 1 --holidays 2024-13-01", log).refused("--holidays takes dates");
        Run.of("plan --days 1 --profile none" + TERMS, log).refused("--profile does not apply with --days");
        Run.of("plan --days 1 --carry-over on" + TERMS, log).refused("--carry-over does not apply with --days");
        Run.of("plan --holidays US" + TERMS, log).refused("--holidays applies only with --days");
        Run.of("plan --days 1" + TERMS, "../examples/model.json").refused("is a model");
        Path days = Files.writeString(folder.resolve("days.csv"), "2024-01-01\n");
        Run.of("forecast --days 1", log, "--holidays", days, "-o", days).refused("would replace the input");
    }
}
