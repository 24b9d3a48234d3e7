package org.cirstaff.planning.internal.day;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Progress;
import org.cirstaff.solver.Workers;
import org.cirstaff.staffing.DemandInterval;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.QueueOverTime.Levels;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.UnstableQueueException;

/**
 * The least levels for a {@link DayGoal} with each interval in its steady state. An interval's table runs down to the
 * lowest level allowed. Upwards each server gains less than the last, so it grows only while the choice nears its top.
 */
public final class SteadyDaySearch {
    /** The options that are kept above the chosen one. */
    private static final int HEADROOM = 2;

    /** Tables skip levels in steps of up to this share of the level, which bounds the work for thousands of servers. */
    private static final double GRAIN = 0.002;

    private record Question(double alpha, double mu, long servers, double within) {}

    private final DayGoal goal;
    private final Staffing staffing;
    private final Rates rates;
    private final List<Long> byInterval;
    private final Map<Question, Performance> answers = new ConcurrentHashMap<>();

    private SteadyDaySearch(DayGoal goal, Staffing staffing, Rates rates, List<Long> byInterval) {
        this.goal = goal;
        this.staffing = staffing;
        this.rates = rates;
        this.byInterval = byInterval;
    }

    /** From the levels that meet the targets in every interval. The rates' μ gives way to each interval's own. */
    public static Levels of(DayGoal goal, Staffing staffing, Rates rates, List<Long> byInterval, int threads) {
        SteadyDaySearch search = new SteadyDaySearch(goal, staffing, rates, byInterval);
        List<Long> servers = new ArrayList<>(byInterval);
        try (Progress.Stage stage = Progress.stage("balancing the days", goal.days.size())) {
            List<List<LevelOption>> chosen = Workers.map(goal.days, threads, day -> {
                List<LevelOption> found = search.cheapest(day);
                stage.advance(1);
                return found;
            });
            for (int d = 0; d < chosen.size(); d++) {
                for (int j = 0; j < chosen.get(d).size(); j++) {
                    servers.set(goal.days.get(d).get(j), chosen.get(d).get(j).servers);
                }
            }
        }
        return new Levels(
                List.copyOf(servers),
                IntStream.range(0, servers.size())
                        .mapToObj(i -> search.measures(i, servers.get(i), goal.threshold))
                        .toList());
    }

    private List<LevelOption> cheapest(List<Integer> day) {
        List<LevelOption> best =
                day.stream().map(i -> option(i, byInterval.get(i))).toList();
        List<List<LevelOption>> tables = day.stream().map(this::downwards).toList();
        List<LevelOption> chosen = best;
        while (grow(day, tables, chosen)) {
            chosen = DayKnapsack.cheapest(tables).orElse(best);
            best = LevelOption.cost(chosen) <= LevelOption.cost(best) ? chosen : best;
        }
        return best;
    }

    private List<LevelOption> downwards(int i) {
        long start = byInterval.get(i);
        double longestWait = goal.longestWait(i, start, measures(i, start, goal.threshold));
        List<LevelOption> table = new ArrayList<>(List.of(option(i, start)));
        for (long servers = start - step(i); servers >= 1 && isAllowed(i, servers, longestWait); servers -= step(i)) {
            table.add(0, option(i, servers));
        }
        return table;
    }

    private boolean isAllowed(int i, long servers, double longestWait) {
        try {
            return goal.allows(outcome(i, servers), longestWait);
        } catch (UnstableQueueException | ConvergenceException tooThin) {
            // A level with no steady state, or one too near that to solve, is never chosen.
            return false;
        }
    }

    /** Gives each table its headroom, and says whether any lacked it. */
    private boolean grow(List<Integer> day, List<List<LevelOption>> tables, List<LevelOption> chosen) {
        boolean grown = false;
        for (int j = 0; j < day.size(); j++) {
            int i = day.get(j);
            List<LevelOption> table = tables.get(j);
            long top = chosen.get(j).servers + HEADROOM * step(i);
            for (long servers = table.get(table.size() - 1).servers + step(i); servers <= top; servers += step(i)) {
                table.add(option(i, servers));
                grown = true;
            }
        }
        return grown;
    }

    private long step(int i) {
        return Math.max(1, (long) (GRAIN * (double) byInterval.get(i)));
    }

    private LevelOption option(int i, long servers) {
        return goal.option(i, servers, outcome(i, servers));
    }

    private double[] outcome(int i, long servers) {
        return goal.outcome(wait -> measures(i, servers, wait));
    }

    private Performance measures(int i, long servers, double wait) {
        DemandInterval one = goal.demand.intervals().get(i);
        Question question = new Question(one.alpha(), one.mu(), servers, wait);
        Performance known = answers.get(question);
        if (known == null) {
            Rates own = new Rates(one.mu(), rates.theta(), rates.kappa(), rates.sigma());
            known = staffing.performance(one.alpha(), servers, own, wait);
            answers.put(question, known);
        }
        return known;
    }
}
