package org.cirstaff.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.sim.SimulatedPerformance;
import org.cirstaff.sim.Statistic;
import org.junit.jupiter.api.Test;

class RosterTest {
    private static final ZonedDateTime MONDAY = ZonedDateTime.of(2025, 3, 3, 0, 0, 0, 0, ZoneOffset.UTC);

    private static Shift shift(String start, String end) {
        return Shift.of(start, LocalTime.parse(start), LocalTime.parse(end));
    }

    private static List<StaffNeeds.Need> needs(ZonedDateTime from, long minutes, long... people) {
        return IntStream.range(0, people.length)
                .mapToObj(i -> new StaffNeeds.Need(
                        from.plusMinutes(i * minutes), Duration.ofMinutes(minutes), people[i], people[i]))
                .toList();
    }

    private static void assertCovers(Roster roster) {
        long[] onDuty = roster.onDuty();
        for (int i = 0; i < onDuty.length; i++) {
            assertThat(onDuty[i])
                    .isGreaterThanOrEqualTo(roster.needs().rows().get(i).people());
        }
    }

    @Test
    void smallRostersCostWhatTryingEveryRosterFinds() {
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            long[] people = random.longs(8, 1, 4).toArray();
            List<Shift> shifts = new ArrayList<>();
            int[] hours = new int[7];
            for (int j = 0; j < hours.length; j++) {
                int start = j == 0 ? 0 : random.nextInt(4);
                int end = j == 0 ? 8 : start + 4 + random.nextInt(5 - start);
                int pause = start + 1 + random.nextInt(end - start - 2);
                Shift one = Shift.of("s" + j, LocalTime.of(start, 0), LocalTime.of(end, 0));
                hours[j] = (1 << end) - (1 << start) - (j == 0 ? 0 : 1 << pause);
                shifts.add(
                        j == 0
                                ? one.withCost(20)
                                : one.withBreak(LocalTime.of(pause, 0), LocalTime.of(pause + 1, 0))
                                        .withCost(5 + (trial % 2 == 0 ? random.nextInt(3) : random.nextDouble())));
            }
            Roster roster = Roster.of(StaffNeeds.dated(needs(MONDAY, 60, people)), shifts);
            assertCovers(roster);
            assertThat(roster.cost()).isCloseTo(cheapest(people, hours, shifts, 0), within(1e-9));
            assertThat(roster.gap()).isZero();
        }
    }

    /** Tries up to three people on each shift from the j-th, whose hours on duty are bits. */
    private static double cheapest(long[] left, int[] hours, List<Shift> shifts, int j) {
        if (j == hours.length) {
            return Arrays.stream(left).allMatch(lack -> lack <= 0) ? 0 : Double.POSITIVE_INFINITY;
        }
        double best = Double.POSITIVE_INFINITY;
        for (long count = 0; count <= 3; count++) {
            long[] rest = left.clone();
            for (int i = 0; i < rest.length; i++) {
                rest[i] -= count * ((hours[j] >> i) & 1);
            }
            best = Math.min(best, (double) count * shifts.get(j).cost() + cheapest(rest, hours, shifts, j + 1));
        }
        return best;
    }

    @Test
    void theNightBeforeCoversTheFirstMorning() {
        List<Shift> night = List.of(shift("22:00", "06:00"));
        Roster weekly = Roster.of(StaffNeeds.weekly(needs(MONDAY, 60, 2, 3)), night);
        assertThat(weekly.assignments()).hasSize(1);
        assertThat(weekly.assignments().get(0).date().getDayOfWeek()).isEqualTo(DayOfWeek.SUNDAY);
        assertThat(weekly.cost()).isEqualTo(24);
        Roster dated = Roster.of(StaffNeeds.dated(needs(MONDAY, 60, 2, 3)), night);
        assertThat(dated.assignments().get(0).date()).isEqualTo("2025-03-02");
    }

    @Test
    void aNightShiftSpansTheHourThatComesTwice() {
        ZonedDateTime evening = ZonedDateTime.of(2025, 10, 25, 22, 0, 0, 0, ZoneId.of("Europe/Berlin"));
        StaffNeeds nine = StaffNeeds.dated(needs(evening, 60, 1, 1, 1, 1, 1, 2, 1, 1, 1));
        assertThat(Roster.of(nine, List.of(shift("22:00", "06:00"))).onDuty()).containsOnly(2);
    }

    @Test
    void anIntervalThatIsOnlyPartlySpannedIsNamed() {
        StaffNeeds morning = StaffNeeds.weekly(needs(MONDAY.plusHours(8), 60, 0, 4, 5));
        assertThatThrownBy(() -> Roster.of(morning, List.of(shift("09:15", "17:00"))))
                .hasMessageContaining("no shift covers Monday 09:00 to 10:00, which needs 4;");
    }

    private static StaffNeeds week(double peak) {
        Random random = new Random(1);
        long[] people = IntStream.range(0, 7 * 96)
                .mapToLong(i -> Math.round(
                        peak * (0.55 - 0.45 * Math.cos(2 * Math.PI * i / 96)) * (1 + 0.04 * random.nextGaussian())))
                .toArray();
        return StaffNeeds.weekly(needs(MONDAY, 15, people));
    }

    private static List<Shift> twoHundredShifts() {
        List<Shift> shifts = new ArrayList<>();
        for (int j = 0; j < 200; j++) {
            LocalTime start = LocalTime.MIDNIGHT.plusMinutes(30L * (j % 48));
            LocalTime pause = start.plusMinutes(150 + 15L * (j / 48));
            shifts.add(Shift.of("s" + j, start, start.plusHours(5 + j / 48)).withBreak(pause, pause.plusMinutes(30)));
        }
        return shifts;
    }

    @Test
    void aWeekOfQuarterHoursComesWithinHalfAPercent() {
        StaffNeeds week = week(50);
        Roster roster = Roster.of(week, twoHundredShifts());
        assertCovers(roster);
        assertThat(roster.gap()).isLessThan(0.005);
        assertThat(roster.bound())
                .isGreaterThan(week.rows().stream()
                        .mapToDouble(row -> row.people() / 4.0)
                        .sum());
    }

    @Test
    void anInterruptStopsTheSearch() throws InterruptedException {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Thread search = new Thread(() -> failure.set(catchThrowable(() -> Roster.of(week(20), twoHundredShifts(), 1))));
        search.start();
        while (search.isAlive() && search.getState() != Thread.State.WAITING) {
            Thread.sleep(1);
        }
        search.interrupt();
        search.join();
        assertThat(failure.get()).isInstanceOf(CancellationException.class);
    }

    @Test
    void aLongPlanIsSolvedInBlocksWithATrueBound() {
        long[] people = new long[48 * 25];
        Arrays.fill(people, 3);
        List<Shift> shifts = List.of(
                shift("00:00", "08:00"),
                shift("08:00", "16:00"),
                shift("16:00", "00:00"),
                shift("04:00", "12:00"),
                shift("12:00", "20:00"),
                shift("20:00", "04:00"));
        Roster roster = Roster.of(StaffNeeds.dated(needs(MONDAY, 30, people)), shifts);
        assertCovers(roster);
        assertThat(roster.cost()).isEqualTo(3 * 24 * 25);
        assertThat(roster.bound()).isEqualTo(3 * 24 * 25);
    }

    @Test
    void theServiceIsThatOfThePeopleOnDutyLessShrinkage() {
        Roster roster = Roster.of(
                StaffNeeds.weekly(needs(MONDAY.plusHours(8), 60, 10, 20)),
                List.of(shift("08:00", "10:00"), shift("08:30", "10:00")));
        ForecastQueue queue = ForecastQueue.of(Forecast.of(
                        Duration.ofMinutes(30),
                        IntStream.range(0, 4)
                                .mapToObj(i -> Forecast.Row.of(
                                        MONDAY.plusWeeks(5).plusMinutes(480 + 30L * i), i == 0 ? 45 : 90))
                                .toList()))
                .withHandleTime(Duration.ofMinutes(4));
        RosterService service = RosterService.of(roster, queue, 1 - 0.3);
        assertThat(service.servers()).containsExactly(7, 14, 14, 14);
        List<SimulatedPerformance> simulated =
                queue.simulation(new long[] {7, 14, 14, 14}).withSeed(1).run();
        // At a fresh seed, a sound build would fail one of these about once in 2,000 runs.
        for (int row = 0; row < 4; row++) {
            Statistic delayed = simulated.get(row).delayProbability();
            assertThat(service.measures().get(row).delayProbability())
                    .isCloseTo(delayed.mean(), within(4 * delayed.standardError()));
        }
    }
}
