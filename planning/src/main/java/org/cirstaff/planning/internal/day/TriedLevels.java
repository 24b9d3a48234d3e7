package org.cirstaff.planning.internal.day;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.QueueOverTime;
import org.cirstaff.staffing.QueueOverTime.Levels;

/** Levels for every interval, with what the queue over time says of them. */
final class TriedLevels {
    final long[] servers;
    final double[][] outcomes;
    private final DayGoal goal;
    private final List<Performance> measures;

    TriedLevels(DayGoal goal, QueueOverTime queue, long[] servers) {
        this(goal, queue, servers, queue.evaluate(servers));
    }

    /** With the measures at the goal's threshold already known. */
    TriedLevels(DayGoal goal, QueueOverTime queue, long[] servers, List<Performance> measures) {
        this.goal = goal;
        this.servers = servers;
        this.measures = measures;
        Map<Double, List<Performance>> byWait = new HashMap<>(Map.of(goal.threshold, measures));
        outcomes = new double[servers.length][];
        Arrays.setAll(
                outcomes,
                i -> goal.outcome(wait -> byWait.computeIfAbsent(
                                wait, other -> queue.withWait(other).evaluate(servers))
                        .get(i)));
    }

    List<LevelOption> options(List<Integer> day) {
        return day.stream().map(i -> goal.option(i, servers[i], outcomes[i])).toList();
    }

    long cost() {
        return goal.days.stream()
                .map(this::options)
                .mapToLong(LevelOption::cost)
                .sum();
    }

    Levels levels() {
        return new Levels(Arrays.stream(servers).boxed().toList(), measures);
    }
}
