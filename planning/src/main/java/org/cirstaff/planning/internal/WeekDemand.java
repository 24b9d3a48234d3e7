package org.cirstaff.planning.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.cirstaff.staffing.ArrivalModel;
import org.cirstaff.staffing.Demand;
import org.cirstaff.staffing.DemandInterval;
import org.cirstaff.staffing.PlannedInterval;
import org.cirstaff.staffing.Rates;

/** The rows of a weekly plan as a demand that repeats, in hours. */
public final class WeekDemand {
    private static final long DAY = 86_400;
    private static final double HOUR = 3600;

    private WeekDemand() {}

    /**
     * A row covers its open part, so the queue closes where the profile does. A closed stretch that lies within one
     * row is cut from the clock: the row keeps the rate of its open part, and still hands its calls on.
     */
    public static Demand of(ArrivalModel model, Duration interval, List<PlannedInterval> rows, Rates rates) {
        double[] profile = model.profile();
        long slot = model.slot().toSeconds();
        List<DemandInterval> intervals = new ArrayList<>();
        long cut = 0;
        for (PlannedInterval row : rows) {
            long opens = (row.weekday().getValue() - 1) * DAY + row.start().toSecondOfDay();
            long closes = opens + interval.toSeconds();
            while (profile[(int) (opens / slot)] == 0) {
                opens = (opens / slot + 1) * slot;
            }
            while (profile[(int) ((closes - 1) / slot)] == 0) {
                closes = (closes - 1) / slot * slot;
            }
            long open = row.open().toSeconds();
            intervals.add(DemandInterval.of((opens - cut) / HOUR, open / HOUR, row.alpha(), rates));
            cut += closes - opens - open;
        }
        return Demand.of(intervals, rates.theta()).repeatingEvery((7 * DAY - cut) / HOUR);
    }
}
