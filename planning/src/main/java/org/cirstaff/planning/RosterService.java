package org.cirstaff.planning;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.Performance;

/** What a roster delivers to a forecast's calls, through the queue over time. Immutable. */
public final class RosterService {
    /** Keeps a product such as 10 × 0.7 from falling just short of a whole server. */
    private static final double ROUNDING = 1e-12;

    private final long[] servers;
    private final List<Performance> measures;
    private final Performance overall;

    private RosterService(ForecastQueue queue, long[] servers) {
        this.servers = servers;
        measures = queue.evaluate(servers);
        overall = queue.overall(servers, measures);
    }

    /**
     * A row's servers are the people on duty throughout it, times {@code serversPerPerson}, rounded down. The rows need
     * not be the plan's, and a weekly roster repeats over any dates.
     *
     * @param serversPerPerson one less the shrinkage, times any concurrency; or what {@link StaffNeeds#serversPerPerson} finds
     * @throws IllegalArgumentException if the forecast has calls on a day outside a dated plan, with nobody on duty
     */
    public static RosterService of(Roster roster, ForecastQueue queue, double serversPerPerson) {
        double each = Checks.positive("the servers per person", serversPerPerson) * (1 + ROUNDING);
        List<Forecast.Row> rows = queue.forecast().rows();
        long[] people = roster.onDuty(new SpannedRows(rows, Forecast.Row::start, Forecast.Row::length), rows.size());
        List<StaffNeeds.Need> planned = roster.needs().rows();
        LocalDate first = planned.get(0).start().toLocalDate();
        LocalDate last = planned.get(planned.size() - 1).start().toLocalDate();
        for (int i = 0; i < people.length && !roster.needs().isWeekly(); i++) {
            LocalDate day = rows.get(i).start().toLocalDate();
            if (people[i] == 0 && rows.get(i).calls() > 0 && (day.isBefore(first) || day.isAfter(last))) {
                throw new IllegalArgumentException("the forecast has calls on " + day + ", but the plan runs from "
                        + first + " to " + last + "; give both for the same days");
            }
        }
        return new RosterService(
                queue,
                Arrays.stream(people)
                        .map(count -> (long) Math.floor((double) count * each))
                        .toArray());
    }

    /** The servers in each row of the forecast, in a new array. */
    public long[] servers() {
        return servers.clone();
    }

    /** What they deliver to those who arrive in each row. */
    public List<Performance> measures() {
        return measures;
    }

    /** What they deliver over all rows. */
    public Performance overall() {
        return overall;
    }
}
