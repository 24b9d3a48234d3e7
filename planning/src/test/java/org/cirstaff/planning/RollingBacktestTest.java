package org.cirstaff.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.calibration.Forecaster;
import org.cirstaff.planning.internal.CountScore;
import org.cirstaff.planning.internal.WeekdayAverage;
import org.cirstaff.staffing.RateLaw;
import org.cirstaff.staffing.Targets;
import org.junit.jupiter.api.Test;

class RollingBacktestTest {
    private static final ZoneId ZONE = ZoneId.of("Europe/London");
    private static final Duration HOUR = Duration.ofHours(1);
    private static final ZonedDateTime FIRST = LocalDate.of(2024, 2, 19).atStartOfDay(ZONE);

    /** The Wednesday before the clocks go forward. */
    private static final LocalDate UNTIL = LocalDate.of(2024, 3, 27);

    private static final ZonedDateTime THURSDAY = UNTIL.plusDays(1).atStartOfDay(ZONE);
    private static final Planner PLANNER = Planner.of(Duration.ofMinutes(6), Targets.serviceLevel(0.8, 20 / 3600.0))
            .withPatience(Duration.ofMinutes(5))
            .withTolerance(1e-3);

    /** Hourly counts from 09:00 to 13:00 on weekdays. Those that end after {@code change} are half as large again. */
    private static ArrivalCounts counts(ZonedDateTime end, ZonedDateTime change) {
        Random random = new Random(5);
        List<Long> starts = new ArrayList<>();
        List<Long> calls = new ArrayList<>();
        double level = 0;
        for (ZonedDateTime at = FIRST; at.isBefore(end); at = at.plusHours(1)) {
            if (at.getDayOfWeek().getValue() <= 5 && at.getHour() >= 9 && at.getHour() < 13) {
                level = 0.9 * level + 0.08 * random.nextGaussian();
                double mean = 100 * Math.exp(level) * (at.plusHours(1).isAfter(change) ? 1.5 : 1);
                starts.add(at.toEpochSecond());
                calls.add(Math.round(mean + Math.sqrt(mean) * random.nextGaussian()));
            }
        }
        return ArrivalCounts.of(
                HOUR,
                ZONE,
                starts.stream().mapToLong(Long::longValue).toArray(),
                calls.stream().mapToLong(Long::longValue).toArray());
    }

    private static RollingResult roll(ArrivalCounts counts, Planner planner, Lead lead) {
        return Backtest.of(counts, UNTIL).withReplications(2).roll(planner, lead);
    }

    private static List<List<Long>> levels(RollingResult result, ZonedDateTime from, ZonedDateTime to) {
        return Stream.iterate(from, to::isAfter, at -> at.plusHours(1))
                .map(at -> List.of(result.servers(at), result.erlangServers(at)))
                .toList();
    }

    /** Each plan runs from one of the times to the next. The last plan is there to show that the change is felt. */
    private static void assertBlind(Lead lead, List<ZonedDateTime> times, ZonedDateTime end) {
        RollingResult usual = roll(counts(end, end), PLANNER, lead);
        for (int i = 0; i + 1 < times.size(); i++) {
            ZonedDateTime from = times.get(i);
            ZonedDateTime to = times.get(i + 1);
            RollingResult changed = roll(counts(end, from.minus(lead.notice().orElse(Duration.ZERO))), PLANNER, lead);
            assertThat(levels(usual, from, to)).anyMatch(pair -> pair.get(0) > 0);
            assertThat(levels(changed, THURSDAY, to)).isEqualTo(levels(usual, THURSDAY, to));
            assertThat(levels(changed, to, end)).isNotEqualTo(levels(usual, to, end));
        }
    }

    @Test
    void aWeekIsPlannedWithoutItsOwnData() {
        assertBlind(Lead.WEEK, List.of(THURSDAY, THURSDAY.plusDays(4), THURSDAY.plusDays(11)), THURSDAY.plusDays(12));
    }

    @Test
    void aDayIsPlannedWithoutItsOwnData() {
        assertBlind(Lead.DAY, List.of(THURSDAY, THURSDAY.plusDays(1), THURSDAY.plusDays(2)), THURSDAY.plusDays(5));
    }

    /** The origins fall in the middle of a count, which must not be used either. */
    @Test
    void anIntervalIsPlannedWithoutTheDataOfItsLead() {
        List<ZonedDateTime> hours =
                IntStream.rangeClosed(9, 13).mapToObj(THURSDAY::withHour).toList();
        assertBlind(Lead.of(Duration.ofMinutes(30)), hours, THURSDAY.plusDays(2));
    }

    @Test
    void threadsChangeNothing() {
        ZonedDateTime end = THURSDAY.plusDays(2);
        RollingResult one = roll(counts(end, end), PLANNER.withThreads(1), Lead.of(HOUR));
        RollingResult three = roll(counts(end, end), PLANNER.withThreads(3), Lead.of(HOUR));
        assertThat(levels(three, THURSDAY, end)).isEqualTo(levels(one, THURSDAY, end));
        assertThat(three.exact().promised()).isEqualTo(one.exact().promised());
        assertThat(three.accuracy()).isEqualTo(one.accuracy());
    }

    /** The data end on Thursday, so Friday's rows are planned but promise nothing. */
    @Test
    void thePromiseAndTheErrorsAreThoseOfTheReplayedIntervals() {
        ZonedDateTime end = THURSDAY.plusDays(1);
        ArrivalCounts counts = counts(end, end);
        RollingResult result = roll(counts, PLANNER, Lead.WEEK);
        DatedPlan plan = PlanAhead.of(PLANNER, Forecaster.of(counts), counts)
                .plan(THURSDAY, THURSDAY, THURSDAY.plusDays(4))
                .orElseThrow();
        assertThat(plan.rows()).hasSize(8);
        double calls = 0;
        double answered = 0;
        double squares = 0;
        for (int i = 0; i < 4; i++) {
            DatedPlan.Row row = plan.rows().get(i);
            calls += row.calls();
            answered += row.calls() * row.measures().serviceLevel();
            squares += Math.pow(row.calls() - (double) counts.count(counts.size() - 4 + i), 2);
        }
        assertThat(result.exact().promised().serviceLevel()).isCloseTo(answered / calls, within(1e-12));
        assertThat(result.accuracy().forecast().rmse()).isCloseTo(Math.sqrt(squares / 4), within(1e-9));
        assertThat(result.exact().total().openTime()).isEqualTo(4);
    }

    /** At a mean of 0.3, a count of 0 takes up the first 74% of the law, and 96% of all counts are 0 or 1. */
    @Test
    void aTrueLawCoversNinetyPercentOfSmallCounts() {
        Forecast.Row row = Forecast.Row.of(FIRST, 0.3).withLength(HOUR).withLaw(new RateLaw(0, 1, 1, 0, 1), 1);
        double expected = 0;
        double chance = Math.exp(-0.3);
        for (int count = 0; count < 10; count++) {
            expected +=
                    chance * CountScore.of(FIRST, HOUR, count, List.of(row), 0).covered();
            chance *= 0.3 / (count + 1);
        }
        assertThat(expected).isCloseTo(0.9, within(1e-9));
    }

    /** Day n has n calls. The window before day 140 is days 40 to 139, with that weekday on days 42, 49, ..., 133. */
    @Test
    void theYardstickAveragesOneWeekdayOverAHundredDays() {
        long[] starts = IntStream.range(0, 150)
                .mapToLong(day -> FIRST.plusDays(day).toEpochSecond())
                .toArray();
        WeekdayAverage average = new WeekdayAverage(ArrivalCounts.of(
                HOUR, ZONE, starts, IntStream.range(0, 150).asLongStream().toArray()));
        assertThat(average.at(FIRST.plusDays(140), FIRST.plusDays(147))).isEqualTo((42 + 133) / 2.0);
    }

    @Test
    void intervalsFollowTheWallClockThroughItsChanges() {
        Lead lead = Lead.of(HOUR);
        ZonedDateTime spring = LocalDate.of(2024, 3, 31).atStartOfDay(ZONE);
        ZonedDateTime autumn = LocalDate.of(2024, 10, 27).atStartOfDay(ZONE);
        assertThat(lead.end(spring, Duration.ofHours(4))).isEqualTo(spring.plusHours(3));
        assertThat(lead.end(autumn, Duration.ofHours(4))).isEqualTo(autumn.plusHours(5));
        assertThat(lead.end(autumn.plusHours(1), HOUR)).isEqualTo(autumn.plusHours(2));
    }
}
