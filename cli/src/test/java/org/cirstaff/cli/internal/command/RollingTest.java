package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cirstaff.io.ArrivalsFile;
import org.cirstaff.planning.Backtest;
import org.cirstaff.planning.Lead;
import org.cirstaff.planning.Planner;
import org.cirstaff.planning.RollingResult;
import org.cirstaff.staffing.Targets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RollingTest {
    private static final LocalDateTime MONDAY = LocalDateTime.of(2024, 1, 1, 0, 0);
    private static final String WORK = " --aht 6m --patience 5m --service-level 80/20";
    private static final String BACKTEST = "backtest --train-until 2024-02-04 --replications 2" + WORK;

    @TempDir
    Path folder;

    /** Hourly counts from 09:00 to 13:00 on weekdays. A shorter file is the start of a longer one. */
    private Path weeks(int count) throws IOException {
        Random random = new Random(3);
        List<String> lines = new ArrayList<>(List.of("timestamp,calls"));
        double level = 0;
        for (LocalDateTime at = MONDAY; at.isBefore(MONDAY.plusWeeks(count)); at = at.plusHours(1)) {
            if (at.getDayOfWeek().getValue() <= 5 && at.getHour() >= 9 && at.getHour() < 13) {
                level = 0.9 * level + 0.08 * random.nextGaussian();
                double mean = 10 * at.getHour() * Math.exp(level);
                lines.add(at + "," + Math.round(mean + Math.sqrt(mean) * random.nextGaussian()));
            }
        }
        return Files.write(folder.resolve(count + ".csv"), lines);
    }

    @Test
    void aRolledWeekIsThePlanOfTheFileCutAtItsOrigin() throws IOException {
        Planner planner = Planner.of(Duration.ofMinutes(6), Targets.serviceLevel(0.8, 20 / 3600.0))
                .withPatience(Duration.ofMinutes(5));
        RollingResult rolled = Backtest.of(ArrivalsFile.read(weeks(7)).counts(), LocalDate.of(2024, 2, 4))
                .withReplications(2)
                .roll(planner, Lead.WEEK);
        Run plan = Run.of("plan --days 7" + WORK, weeks(6));
        List<ZonedDateTime> times = plan.column("timestamp").stream()
                .map(text -> LocalDateTime.parse(text.replace(' ', 'T')).atZone(ZoneOffset.UTC))
                .toList();
        assertThat(times).hasSize(20);
        assertThat(times.stream().map(at -> Long.toString(rolled.servers(at)))).isEqualTo(plan.column("servers"));
        assertThat(times.stream().map(at -> Long.toString(rolled.erlangServers(at))))
                .isEqualTo(plan.column("erlang_servers"));
    }

    @Test
    void bothRowsShareOneForecastAndThePageChartsIt() throws IOException {
        Path page = folder.resolve("page.html");
        Run run = Run.of(BACKTEST + " --lead day --report", page, weeks(6));
        assertThat(run.column("method")).containsExactly("erlang", "exact");
        assertThat(run.column("forecast_rmse").stream().distinct()).hasSize(1);
        assertThat(run.number("forecast_daily_rmse")).isBetween(5.0, run.number("forecast_rmse"));
        assertThat(run.number("service_level_worst_day")).isLessThan(run.number("service_level"));
        assertThat(page).content().contains("Calls by day", "days on target", "weekday average");
    }

    @Test
    void aHolidayChangesThePlan() throws IOException {
        Path file = weeks(6);
        assertThat(Run.of(BACKTEST + " --lead week --holidays 2024-02-01..2024-02-02", file)
                        .number("forecast_rmse"))
                .isNotEqualTo(Run.of(BACKTEST + " --lead week", file).number("forecast_rmse"));
    }

    /** Measured at ten minutes, every day has nearly all calls answered; the target's own 20 seconds decide. */
    @Test
    void daysAreJudgedAtTheTargetsOwnThreshold() throws IOException {
        Path file = weeks(8);
        Run own = Run.of(BACKTEST, file);
        assertThat(own.number("days_on_target")).isBetween(1.0, 14.0);
        assertThat(Run.of(BACKTEST + " --wait 10m", file).column("days_on_target"))
                .isEqualTo(own.column("days_on_target"));
    }

    @Test
    void flagsThatCannotApplyAreNamed() throws IOException {
        Path file = weeks(6);
        Stream.of("--profile none", "--keep-unusual", "--exclude-unusual", "--carry-over off")
                .forEach(flag -> Run.of(BACKTEST + " --lead week " + flag, file)
                        .refused(flag.split(" ", -1)[0] + " does not apply with --lead"));
        Run.of(BACKTEST + " --holidays 2024-02-01", file).refused("--holidays applies only with --lead");
        assertThat(Run.of(BACKTEST + " --lead 1h --target-over day", file).err())
                .contains("needs the lead week or day");
        Run.of(BACKTEST + " --lead month", file).refused("--lead must be week, day");
    }
}
