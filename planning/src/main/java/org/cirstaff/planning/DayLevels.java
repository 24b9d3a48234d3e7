package org.cirstaff.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.cirstaff.planning.internal.day.DayGoal;
import org.cirstaff.planning.internal.day.DaySearchOverTime;
import org.cirstaff.planning.internal.day.SteadyDaySearch;
import org.cirstaff.staffing.Demand;
import org.cirstaff.staffing.QueueOverTime;
import org.cirstaff.staffing.QueueOverTime.Levels;
import org.cirstaff.staffing.Rates;

/** Turns levels that meet a planner's targets in every interval into levels that meet them over each day. */
final class DayLevels {
    private final Planner planner;
    private final Demand demand;
    private final DayGoal goal;

    /** The intervals before {@code first} are a run-in, which keeps its levels and counts in no day. */
    DayLevels(Planner planner, Demand demand, int first, IntFunction<Object> dayOf) {
        this.planner = planner;
        this.demand = demand;
        Map<Object, List<Integer>> days = new LinkedHashMap<>();
        for (int i = first; i < demand.intervals().size(); i++) {
            if (demand.intervals().get(i).alpha() > 0) {
                days.computeIfAbsent(dayOf.apply(i), day -> new ArrayList<>()).add(i);
            }
        }
        goal = new DayGoal(
                demand,
                List.copyOf(days.values()),
                planner.targets(),
                planner.intervalFloor().orElse(null),
                planner.within());
    }

    Levels steady(Rates rates, List<Long> byInterval) {
        return SteadyDaySearch.of(goal, planner.staffing(), rates, byInterval, planner.threads());
    }

    Levels overTime(QueueOverTime queue, Levels byInterval) {
        return DaySearchOverTime.of(
                goal, queue, byInterval, demand.theta() > 0 || planner.rules().isLimited());
    }
}
