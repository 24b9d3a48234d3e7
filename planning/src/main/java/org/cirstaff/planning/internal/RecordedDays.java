package org.cirstaff.planning.internal;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.sim.Replay;
import org.cirstaff.sim.Schedule;

/** Recorded counts on the replay's clock, in hours from the first. A plan follows the wall clock through its changes. */
public final class RecordedDays {
    /** Counts sorted into periods: the labels in order, and for each count the position of its label. */
    public record Division<T>(List<T> labels, List<Integer> periods) {
        public int[] numbers() {
            return periods.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    /** How a plan divides time: into rows of {@code interval}, and into slots that are each open or closed. */
    public record Opening(Duration interval, Duration slot, Predicate<ZonedDateTime> isOpen) {}

    private final ArrivalCounts counts;
    private final long origin;

    public RecordedDays(ArrivalCounts counts) {
        this.counts = counts;
        origin = counts.start(0).toEpochSecond();
    }

    public long calls() {
        return IntStream.range(0, counts.size()).mapToLong(counts::count).sum();
    }

    public Replay replay(double mu, double theta) {
        return Replay.of(
                counts.interval().toSeconds() / 3600.0,
                IntStream.range(0, counts.size())
                        .mapToDouble(i -> hours(counts.start(i)))
                        .toArray(),
                IntStream.range(0, counts.size()).mapToLong(counts::count).toArray(),
                mu,
                theta);
    }

    public Division<LocalDate> byDay() {
        return divide(ZonedDateTime::toLocalDate);
    }

    /** By the time of day at which the plan's interval starts. */
    public Division<LocalTime> byTimeOfDay(Duration interval) {
        long length = interval.toSeconds();
        return divide(start -> LocalTime.ofSecondOfDay(start.toLocalTime().toSecondOfDay() / length * length));
    }

    /**
     * The plan laid over the counts. Nobody is on duty where it has no row, nor in the closed part of a row unless
     * calls came then, so a file that lists its closed hours as zeros costs no more than one that leaves them out.
     */
    public Schedule schedule(Opening opening, ToLongFunction<ZonedDateTime> level) {
        long length = opening.interval.toSeconds();
        long slot = opening.slot.toSeconds();
        List<Double> starts = new ArrayList<>();
        List<Integer> levels = new ArrayList<>();
        for (int i = 0; i < counts.size(); i++) {
            ZonedDateTime end = counts.start(i).plus(counts.interval());
            if (i + 1 < counts.size() && counts.start(i + 1).isBefore(end)) {
                end = counts.start(i + 1);
            }
            for (ZonedDateTime at = counts.start(i); at.isBefore(end); ) {
                long second = secondOfWeek(at);
                long servers = counts.count(i) == 0 && !opening.isOpen.test(at) ? 0 : level.applyAsLong(at);
                if (levels.isEmpty() || levels.get(levels.size() - 1) != servers) {
                    starts.add(hours(at));
                    levels.add(Math.toIntExact(servers));
                }
                at = at.plusSeconds(Math.min(length - second % length, slot - second % slot));
            }
        }
        return Schedule.of(
                starts.stream().mapToDouble(Double::doubleValue).toArray(),
                levels.stream().mapToInt(Integer::intValue).toArray());
    }

    public static long secondOfWeek(ZonedDateTime at) {
        return 86_400L * (at.getDayOfWeek().getValue() - 1) + at.toLocalTime().toSecondOfDay();
    }

    private double hours(ZonedDateTime time) {
        return (time.toEpochSecond() - origin) / 3600.0;
    }

    private <T extends Comparable<? super T>> Division<T> divide(Function<ZonedDateTime, T> label) {
        List<T> all = IntStream.range(0, counts.size())
                .mapToObj(counts::start)
                .map(label)
                .toList();
        List<T> labels = all.stream().distinct().sorted().toList();
        return new Division<>(
                labels,
                all.stream().map(one -> Collections.binarySearch(labels, one)).toList());
    }
}
