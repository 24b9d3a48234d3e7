package org.cirstaff.calibration;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cirstaff.calibration.internal.forecast.DayClock;
import org.cirstaff.calibration.internal.forecast.DayCounts;
import org.cirstaff.calibration.internal.forecast.Outlook;
import org.cirstaff.calibration.internal.forecast.PastDays;
import org.cirstaff.calibration.internal.forecast.Tuning;
import org.cirstaff.solver.Checks;
import org.cirstaff.solver.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Forecasts arrivals from their history, with an uncertainty that it learns from its own past errors. It follows the
 * recent level and shape, and the calendar where the data show it. Holidays, outages and storms do not move the level.
 *
 * <pre>{@code
 * Forecaster forecaster = Forecaster.of(counts);
 * Forecast week = forecaster.forecast(forecaster.end(), forecaster.end(), forecaster.end().plusDays(7), Duration.ofMinutes(30));
 * }</pre>
 *
 * <p>A forecast depends on no count after its origin, so one forecaster serves all origins of a back-test. Safe on any
 * thread.
 */
public final class Forecaster {
    /** Four weeks, less a weekend and a holiday at the ends. */
    private static final int LEAST_DAYS = 25;

    private static final int LEAST_OPEN_DAYS = 8;
    private static final int MOST_DAYS_AHEAD = 731;
    private static final int MOST_ROWS = 600_000;

    /** Tunings kept at once. A back-test moves forwards, and its threads are seldom months apart. */
    private static final int KEPT_TUNINGS = 64;

    private final ArrivalCounts counts;
    private final DayClock clock;
    private final PastDays past;
    private final Map<Integer, Tuning> tunings = new ConcurrentHashMap<>();

    private Forecaster(ArrivalCounts counts, Predicate<LocalDate> holidays) {
        this.counts = counts;
        clock = DayClock.of(counts.start(0), counts.interval().toSeconds());
        List<@Nullable DayCounts> days = new ArrayList<>();
        for (int i = 0; i < counts.size(); i++) {
            int number = clock.day(counts.start(i));
            while (days.size() <= number) {
                days.add(null);
            }
            DayCounts day = days.get(number);
            day = day == null ? new DayCounts(clock) : day;
            days.set(number, day);
            add(i, day);
        }
        // To the end of the week, so that an origin on the next Monday has learnt from it.
        while (days.size() % 7 != 0) {
            days.add(null);
        }
        past = new PastDays(clock, days, holidays);
    }

    /** With no holidays named. */
    public static Forecaster of(ArrivalCounts counts) {
        return of(counts, date -> false);
    }

    /**
     * With holidays, past and coming. The past ones teach what to expect of the coming ones.
     *
     * @throws IllegalArgumentException if there are no counts, or their interval does not divide a day
     */
    public static Forecaster of(ArrivalCounts counts, Predicate<LocalDate> holidays) {
        if (counts.size() == 0) {
            throw new IllegalArgumentException("a forecast needs four weeks of history, and there is none");
        }
        requireDivides("the history's interval", counts.interval());
        return new Forecaster(counts, holidays);
    }

    private static void requireDivides(String name, Duration interval) {
        if (interval.toSeconds() < 1 || interval.toNanosPart() != 0 || DayClock.DAY % interval.toSeconds() != 0) {
            throw new IllegalArgumentException(
                    "for a forecast " + name + " must divide a day, not be " + interval.toSeconds() + " seconds");
        }
    }

    private void add(int i, DayCounts day) {
        day.add(
                clock.cell(counts.start(i)),
                counts.count(i),
                (double) counts.interval().toSeconds() / clock.cellSeconds());
    }

    /** The end of the last interval of the history. */
    public ZonedDateTime end() {
        return counts.start(counts.size() - 1).plus(counts.interval());
    }

    /**
     * The open time from one moment to before another, in rows that start on the wall clock's multiples of the interval.
     *
     * @param origin only intervals that end by then are used, and an earlier day with no data was closed. It is at most
     *     {@code from}; for the days after a file, give {@link #end}
     * @throws IllegalArgumentException if there are under four weeks before the origin, or nothing is open
     */
    public Forecast forecast(ZonedDateTime origin, ZonedDateTime from, ZonedDateTime to, Duration interval) {
        return find(origin, from, to, interval)
                .orElseThrow(() -> new IllegalArgumentException("nothing is open from " + from.toLocalDateTime()
                        + " to " + to.toLocalDateTime() + ", to judge by the history; forecast more days"));
    }

    /** As {@link #forecast}, but empty if nothing is open. */
    public Optional<Forecast> find(ZonedDateTime origin, ZonedDateTime from, ZonedDateTime to, Duration interval) {
        requireDivides("the interval", interval);
        if (from.isBefore(origin)) {
            throw new IllegalArgumentException("a forecast cannot start at " + from + ", before its origin " + origin);
        }
        long daysAhead = Duration.between(origin, to).toDays();
        Checks.require(
                daysAhead <= MOST_DAYS_AHEAD, "the days from the history to the forecast's end", "at most 731", (double)
                        daysAhead);
        long most = Duration.between(from, to).dividedBy(interval);
        Checks.require(most <= MOST_ROWS, "the rows of a forecast", "at most 600000", (double) most);
        Outlook outlook = outlook(origin);
        List<Forecast.Row> rows = new ArrayList<>();
        long length = interval.toSeconds();
        try (Progress.Stage stage = Progress.stage("forecasting", most + 1)) {
            for (ZonedDateTime start = from.withZoneSameInstant(clock.zone()); start.isBefore(to); stage.advance(1)) {
                ZonedDateTime end = next(start, length, to);
                row(outlook, start, end).ifPresent(rows::add);
                start = end;
            }
        }
        return rows.isEmpty() ? Optional.empty() : Optional.of(Forecast.of(interval, rows));
    }

    /** The clock's next multiple of a length. Over a change of the clocks, one longer than an hour keeps to the wall. */
    private ZonedDateTime next(ZonedDateTime time, long length, ZonedDateTime limit) {
        long left = length - Math.floorMod(clock.seconds(time), length);
        ZonedDateTime onWall = time.toLocalDateTime().plusSeconds(left).atZone(clock.zone());
        ZonedDateTime next = length > 3600 && onWall.isAfter(time) ? onWall : time.plusSeconds(left);
        return next.isAfter(limit) ? limit.withZoneSameInstant(clock.zone()) : next;
    }

    /** From the first open moment of an interval to its last. */
    private Optional<Forecast.Row> row(Outlook outlook, ZonedDateTime start, ZonedDateTime end) {
        ZonedDateTime opens = null;
        ZonedDateTime closes = start;
        double profile = 0;
        for (ZonedDateTime at = start; at.isBefore(end); ) {
            ZonedDateTime until = next(at, clock.cellSeconds(), end);
            double cell = outlook.profile(clock.day(at), clock.cell(at));
            if (cell > 0) {
                opens = opens == null ? at : opens;
                closes = until;
                profile += cell * (double) Duration.between(at, until).toSeconds() / clock.cellSeconds();
            }
            at = until;
        }
        if (opens == null) {
            return Optional.empty();
        }
        Duration open = Duration.between(opens, closes);
        Outlook.Expectation expected = outlook.at(clock.seconds(opens) + open.toSeconds() / 2);
        return Optional.of(Forecast.Row.of(opens, profile * expected.level())
                .withLength(open)
                .withLaw(expected.law(), expected.kappa()));
    }

    /** What had been learnt and left out by this origin, a sentence each. */
    public List<String> notes(ZonedDateTime origin) {
        return outlook(origin).notes();
    }

    /** The same, and what is made of each holiday from one moment to before another. */
    public List<String> notes(ZonedDateTime origin, ZonedDateTime from, ZonedDateTime to) {
        Outlook outlook = outlook(origin);
        List<String> holidays = outlook.holidayNotes(
                clock.day(from.withZoneSameInstant(clock.zone())),
                clock.day(to.withZoneSameInstant(clock.zone()).minusSeconds(1)));
        return Stream.concat(outlook.notes().stream(), holidays.stream()).toList();
    }

    private Outlook outlook(ZonedDateTime moment) {
        ZonedDateTime origin = moment.withZoneSameInstant(clock.zone());
        int today = clock.day(origin);
        int days = today - clock.day(counts.start(0));
        if (days < LEAST_DAYS || past.openDaysBefore(today) < LEAST_OPEN_DAYS) {
            throw new IllegalArgumentException("a forecast needs four weeks of history, and before "
                    + origin.toLocalDate() + " there are " + Math.max(0, days) + " days, "
                    + past.openDaysBefore(Math.max(0, today)) + " of them with calls");
        }
        DayCounts soFar = new DayCounts(clock);
        for (int i = counts.endingBy(origin) - 1; i >= 0 && clock.day(counts.start(i)) == today; i--) {
            add(i, soFar);
        }
        if (tunings.size() > KEPT_TUNINGS) {
            tunings.clear();
        }
        Tuning tuning = tunings.computeIfAbsent(Tuning.anchor(today), anchor -> new Tuning(past, anchor));
        return new Outlook(past, tuning, clock.seconds(origin), soFar);
    }
}
