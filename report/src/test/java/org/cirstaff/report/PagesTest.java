package org.cirstaff.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Calibration;
import org.cirstaff.calibration.Fit;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.planning.Backtest;
import org.cirstaff.planning.DatedPlan;
import org.cirstaff.planning.Planner;
import org.cirstaff.planning.WeekPlan;
import org.cirstaff.staffing.Targets;
import org.junit.jupiter.api.Test;

class PagesTest {
    private static final Planner PLANNER = Planner.of(Duration.ofMinutes(4), Targets.serviceLevel(0.8, 20 / 3600.0))
            .withShrinkage(0.5);

    /** Two weeks that swing about 100 calls an hour, and then three days at a steady level. */
    private static Backtest thenSteadyAt(long level) {
        long first = LocalDate.of(2024, 1, 1).toEpochDay() * 86_400;
        Random random = new Random(1);
        long[] counts = new long[17 * 24];
        double swing = 0;
        for (int hour = 0; hour < counts.length; hour++) {
            swing = 0.7 * swing + 15 * random.nextGaussian();
            counts[hour] = hour < 14 * 24 ? Math.round(100 + swing + 10 * random.nextGaussian()) : level;
        }
        long[] starts = LongStream.range(0, counts.length)
                .map(hour -> first + 3600 * hour)
                .toArray();
        return Backtest.of(
                        ArrivalCounts.of(Duration.ofHours(1), ZoneOffset.UTC, starts, counts),
                        LocalDate.of(2024, 1, 14))
                .withReplications(2);
    }

    @Test
    void pagesFromHistoryOpenWithTheirResult() {
        Backtest test = thenSteadyAt(50);
        Fit fit = Calibration.fit(test.earlier());
        WeekPlan plan = WeekPlan.of(PLANNER.withInterval(Duration.ofHours(1)), fit);
        assertThat(opening(Pages.fit("t", fit))).contains("so Erlang will understaff", ">06:00<");

        String page = Pages.plan("t", plan, fit);
        long hours = plan.rows().stream().mapToLong(WeekPlan.Row::rostered).sum();
        assertThat(opening(page)).contains("Roster " + PlanWords.whole((double) hours) + " hours a week", "need");
        assertThat(page).containsSubsequence("Staff to roster", "Rostered hours", "How well it fits");

        assertThat(opening(Pages.backtest("t", test.run(plan), plan, fit)))
                .containsSubsequence("The exact plan met the target", "Erlang's met it", "fewer staffed hours")
                .contains("exact: 3 of 3 days on target");
        assertThat(opening(Pages.backtest("t", thenSteadyAt(170).run(plan), plan, fit)))
                .containsSubsequence("The exact plan missed the target", "0 of 3 days", "Erlang's missed it");
    }

    @Test
    void theRosterKeepsBothOfARepeatedHour() {
        ZonedDateTime midnight = ZonedDateTime.parse("2024-11-03T00:00-04:00[America/New_York]");
        List<Forecast.Row> rows = IntStream.range(0, 4)
                .mapToObj(i -> Forecast.Row.of(midnight.plusHours(i), 20.0 * (i + 1)))
                .toList();
        DatedPlan plan = DatedPlan.of(PLANNER, Forecast.of(Duration.ofHours(1), rows));
        long[] servers = plan.servers();
        String page = Pages.plan("t", plan);
        assertThat(opening(page)).contains("hours on Sun 3 Nov 2024, with " + 2 * servers[3] + " people at the peak");
        assertThat(page.replaceAll("<[^>]*>", " "))
                .containsPattern("01:00 +" + 2 * servers[1] + "/" + 2 * servers[2] + " +\\s+02:00 +" + 2 * servers[3]);
    }

    /** What stands between the title and the end of the first picture. */
    private static String opening(String page) {
        assertThat(page)
                .containsPattern("</h1>\n<p class=\"result\">.*</p>\n<figure")
                .doesNotContain("NaN");
        return page.substring(page.indexOf("</h1>"), page.indexOf("</figure>"));
    }
}
