package org.cirstaff.cli.internal.command.planning;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.io.Durations;
import org.cirstaff.sim.Replay;
import org.cirstaff.sim.Schedule;
import org.cirstaff.staffing.ArrivalModel;
import org.cirstaff.staffing.PlannedInterval;
import org.cirstaff.staffing.WeeklyPlan;

/** Recorded counts on the replay's clock, in hours from the first. A plan follows the wall clock through its changes. */
public final class RecordedDays {
    /** Counts sorted into periods: the labels in order, and for each count the position of its label. */
    record Division<T>(List<T> labels, List<Integer> periods) {
        int[] numbers() {
            return periods.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    private final ArrivalCounts counts;
    private final long origin;

    public RecordedDays(ArrivalCounts counts) {
        this.counts = counts;
        origin = counts.start(0).toEpochSecond();
    }

    long calls() {
        return IntStream.range(0, counts.size()).mapToLong(counts::count).sum();
    }

    public Replay replay(double mu, double theta) {
        return Replay.of(
                counts.interval().toSeconds() / Durations.SECONDS_PER_HOUR,
                IntStream.range(0, counts.size())
                        .mapToDouble(i -> hours(counts.start(i)))
                        .toArray(),
                IntStream.range(0, counts.size()).mapToLong(counts::count).toArray(),
                mu,
                theta);
    }

    Division<LocalDate> byDay() {
        return divide(ZonedDateTime::toLocalDate);
    }

    /** By the second of the day at which the plan's interval starts. */
    Division<Long> byTimeOfDay(WeeklyPlan plan) {
        long length = plan.interval().toSeconds();
        return divide(start -> start.toLocalTime().toSecondOfDay() / length * length);
    }

    /**
     * The plan laid over the counts. Nobody is on duty where it has no row, nor in the closed part of a row unless
     * calls came then, so a file that lists its closed hours as zeros costs no more than one that leaves them out.
     */
    public Schedule schedule(WeeklyPlan plan, ArrivalModel model) {
        long length = plan.interval().toSeconds();
        long slot = model.slot().toSeconds();
        double[] profile = model.profile();
        List<Double> starts = new ArrayList<>();
        List<Integer> levels = new ArrayList<>();
        for (int i = 0; i < counts.size(); i++) {
            ZonedDateTime end = counts.start(i).plus(counts.interval());
            if (i + 1 < counts.size() && counts.start(i + 1).isBefore(end)) {
                end = counts.start(i + 1);
            }
            for (ZonedDateTime at = counts.start(i); at.isBefore(end); ) {
                long second = 86_400L * (at.getDayOfWeek().getValue() - 1)
                        + at.toLocalTime().toSecondOfDay();
                boolean closed = counts.count(i) == 0 && profile[(int) (second / slot)] == 0;
                long servers = closed
                        ? 0
                        : plan.at(at.getDayOfWeek(), at.toLocalTime())
                                .map(PlannedInterval::servers)
                                .orElse(0L);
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

    private double hours(ZonedDateTime time) {
        return (time.toEpochSecond() - origin) / Durations.SECONDS_PER_HOUR;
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
