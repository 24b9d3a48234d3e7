package org.cirstaff.planning.internal.day;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cirstaff.solver.Progress;
import org.cirstaff.staffing.DemandInterval;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.QueueOverTime;
import org.cirstaff.staffing.QueueOverTime.Levels;

/**
 * Few staffed hours for a {@link DayGoal} in the queue over time. Each round proposes levels near the last from a
 * {@link LevelResponse}, and evaluates them. Each day's cheapest success is kept; since a day hands calls to the next,
 * these are evaluated together and mended. The answer is always a plan that was evaluated whole and met the goal.
 */
public final class DaySearchOverTime {
    /** Rounds that move servers between intervals. Later ones only add to a day that fails, or take from one that meets. */
    private static final int FREE_ROUNDS = 3;

    private static final int ROUNDS = 7;
    private static final int MOST_MENDINGS = 6;

    /** A round moves a level s by at most this times √s, within which the response is nearly right. */
    private static final double REACH = 0.35;

    /** In a small team the response is coarse, so single servers are then tried that it would only just keep. */
    private static final int MOST_PROBES = 4;

    /** The share of the guessed harm that a probe expects. */
    private static final double HOPE = 0.7;

    /** Past this sum of a day's levels, one server is not worth an evaluation. */
    private static final long SMALL_DAY = 500;

    private final DayGoal goal;
    private final QueueOverTime queue;
    private final TriedLevels byInterval;
    private final long[] lowest;
    private final long[] reach;
    private final double[] longestWait;
    private final LevelResponse response;
    private final TriedLevels[] cheapest;
    private TriedLevels confirmed;

    private DaySearchOverTime(DayGoal goal, QueueOverTime queue, Levels start, boolean mayOverload) {
        this.goal = goal;
        this.queue = queue;
        long[] servers = start.servers().stream().mapToLong(Long::longValue).toArray();
        byInterval = new TriedLevels(goal, queue, servers, start.measures());
        confirmed = byInterval;
        cheapest = new TriedLevels[goal.days.size()];
        Arrays.fill(cheapest, byInterval);
        lowest = new long[servers.length];
        reach = new long[servers.length];
        longestWait = new double[servers.length];
        long[] raised = servers.clone();
        for (List<Integer> day : goal.days) {
            for (int i : day) {
                Performance measures = start.measures().get(i);
                lowest[i] =
                        mayOverload ? 1 : leastStable(goal.demand.intervals().get(i), servers[i], measures);
                reach[i] = Math.max(1, Math.round(REACH * Math.sqrt((double) servers[i])));
                longestWait[i] = goal.longestWait(i, servers[i], measures);
                raised[i] += (reach[i] + 1) / 2;
            }
        }
        response = new LevelResponse(goal, byInterval, new TriedLevels(goal, queue, raised));
    }

    /**
     * From the plan that meets the targets in every interval.
     *
     * @param queue measures at the goal's threshold
     * @param mayOverload whether the queue stays stable with fewer servers than the load
     */
    public static Levels of(DayGoal goal, QueueOverTime queue, Levels byInterval, boolean mayOverload) {
        try (Progress.Stage stage = Progress.stage("balancing the days", ROUNDS)) {
            return new DaySearchOverTime(goal, queue, byInterval, mayOverload)
                    .search(stage)
                    .levels();
        }
    }

    /** Above the load; or above the busy servers, where long calls have not yet built up to the load. */
    private static long leastStable(DemandInterval one, long servers, Performance measures) {
        double load = one.alpha() / one.mu();
        return Math.min(servers, 1 + (long) (load < (double) servers ? load : measures.occupancy() * (double) servers));
    }

    private TriedLevels search(Progress.Stage stage) {
        TriedLevels now = byInterval;
        for (int round = 0; round < ROUNDS; round++) {
            now = tried(now, propose(now, round));
            stage.advance(1);
        }
        boolean[] probed = new boolean[lowest.length];
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            long[] servers = kept();
            for (int d = 0; d < cheapest.length; d++) {
                probe(d, servers, probed);
            }
            now = tried(now, servers);
        }
        now = tried(now, kept());
        for (int mending = 0; mending < MOST_MENDINGS && now.cost() < confirmed.cost(); mending++) {
            now = tried(now, propose(now, ROUNDS));
        }
        return confirmed;
    }

    /** Evaluates levels unless they are known, and keeps what they improve. */
    private TriedLevels tried(TriedLevels last, long[] servers) {
        if (Arrays.equals(servers, confirmed.servers)) {
            return confirmed;
        }
        TriedLevels plan = Arrays.equals(servers, last.servers) ? last : new TriedLevels(goal, queue, servers);
        confirmed = plan.cost() < confirmed.cost() && meets(plan) ? plan : confirmed;
        for (int d = 0; d < cheapest.length; d++) {
            List<Integer> day = goal.days.get(d);
            if (LevelOption.cost(plan.options(day)) < LevelOption.cost(cheapest[d].options(day)) && meets(plan, day)) {
                cheapest[d] = plan;
            }
        }
        return plan;
    }

    /** Each day at its cheapest success. */
    private long[] kept() {
        long[] servers = byInterval.servers.clone();
        for (int d = 0; d < cheapest.length; d++) {
            for (int i : goal.days.get(d)) {
                servers[i] = cheapest[d].servers[i];
            }
        }
        return servers;
    }

    /** Takes from a small day the one server that it seems to need least, if a hopeful guess lets it go. */
    private void probe(int d, long[] servers, boolean[] probed) {
        List<Integer> day = goal.days.get(d);
        if (day.stream().mapToLong(i -> servers[i]).sum() > SMALL_DAY) {
            return;
        }
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < day.size(); j++) {
            int i = day.get(j);
            double[] hoped = response.outcome(cheapest[d], i, -HOPE);
            List<LevelOption> options = new ArrayList<>(cheapest[d].options(day));
            LevelOption fewer = goal.option(i, servers[i] - 1, hoped);
            double harm = Arrays.stream(fewer.excess).sum()
                    - Arrays.stream(options.set(j, fewer).excess).sum();
            if (!probed[i]
                    && servers[i] > lowest[i]
                    && harm < least
                    && goal.allows(hoped, longestWait[i])
                    && LevelOption.meetsAll(options)) {
                best = i;
                least = harm;
            }
        }
        if (best >= 0) {
            probed[best] = true;
            servers[best]--;
        }
    }

    private boolean meets(TriedLevels plan) {
        return goal.days.stream().allMatch(day -> meets(plan, day));
    }

    private boolean meets(TriedLevels plan, List<Integer> day) {
        return LevelOption.meetsAll(plan.options(day))
                && day.stream().allMatch(i -> goal.allows(plan.outcomes[i], longestWait[i]));
    }

    /** After the last round, a day that meets the goal is left alone. */
    private long[] propose(TriedLevels now, int round) {
        long[] servers = now.servers.clone();
        for (List<Integer> day : goal.days) {
            boolean met = meets(now, day);
            boolean down = round < FREE_ROUNDS || (met && round < ROUNDS);
            boolean up = round < FREE_ROUNDS || !met;
            List<List<LevelOption>> tables = new ArrayList<>();
            for (int i : day) {
                long far = round < FREE_ROUNDS - 1 ? reach[i] : (reach[i] + 1) / 2;
                if (!goal.allows(now.outcomes[i], longestWait[i]) && servers[i] < byInterval.servers[i]) {
                    lowest[i] = Math.max(lowest[i], servers[i] + 1);
                }
                tables.add(table(now, i, servers[i] - (down ? far : 0), servers[i] + (up ? far : 0)));
            }
            List<LevelOption> chosen = DayKnapsack.cheapest(tables)
                    .orElseGet(() -> tables.stream()
                            .map(table -> table.get(table.size() - 1))
                            .toList());
            for (int j = 0; j < day.size(); j++) {
                servers[day.get(j)] = chosen.get(j).servers;
            }
        }
        return servers;
    }

    /** The levels of a range that seem allowed, and always its highest. */
    private List<LevelOption> table(TriedLevels now, int i, long from, long to) {
        List<LevelOption> table = new ArrayList<>();
        for (long servers = Math.min(to, Math.max(from, lowest[i])); servers <= to; servers++) {
            double[] outcome = response.outcome(now, i, (double) (servers - now.servers[i]));
            if (servers == to || goal.allows(outcome, longestWait[i])) {
                table.add(goal.option(i, servers, outcome));
            }
        }
        return table;
    }
}
