package org.cirstaff.planning;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.calibration.Forecaster;
import org.cirstaff.planning.internal.CountScore;
import org.cirstaff.planning.internal.WeekdayAverage;
import org.cirstaff.solver.Progress;
import org.cirstaff.solver.Workers;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Rates;

/** The plans of a rolling back-test, each made from the data before its own origin. */
final class RollingPlans {
    /** Far below what chance does to a back-test. It moves a level only at a tie, and halves the time. */
    private static final double TOLERANCE = 1e-3;

    /** The time that one plan covers, and the counts that overlap it: from {@code first} to before {@code end}. */
    private record Horizon(ZonedDateTime from, ZonedDateTime to, int first, int end) {}

    /** A row of a plan, what Erlang promises for it, and the share of it that has counts to replay. */
    record Staffed(DatedPlan.Row row, Performance byErlang, double replayed) {}

    /** What one origin gave. */
    record Outcome(List<Staffed> rows, List<CountScore> scores) {}

    private final ArrivalCounts counts;
    private final Forecaster forecaster;
    private final Planner planner;
    private final Lead lead;
    private final WeekdayAverage average;
    private final List<Horizon> horizons = new ArrayList<>();

    RollingPlans(ArrivalCounts counts, LocalDate trainUntil, Forecaster forecaster, Planner planner, Lead lead) {
        this.counts = counts;
        this.forecaster = forecaster;
        this.planner = planner.withDefaultTolerance(TOLERANCE);
        this.lead = lead;
        average = new WeekdayAverage(counts);
        Duration interval = planner.interval(counts.interval());
        ZonedDateTime from = trainUntil.plusDays(1).atStartOfDay(counts.zone());
        int first = 0;
        while (first < counts.size() && counts.start(first).isBefore(from)) {
            first++;
        }
        while (first < counts.size()) {
            ZonedDateTime to = lead.end(from, interval);
            int end = first;
            while (end < counts.size() && counts.start(end).isBefore(to)) {
                end++;
            }
            if (end > first) {
                horizons.add(new Horizon(from, to, first, end));
            }
            while (first < end && !counts.start(first).plus(counts.interval()).isAfter(to)) {
                first++;
            }
            from = to;
        }
    }

    ZonedDateTime lastOrigin() {
        return lead.origin(horizons.get(horizons.size() - 1).from);
    }

    /** Hands over the outcomes in order of time, and holds only a few at once. */
    void run(Consumer<Outcome> outcomes) {
        int threads = Math.min(planner.threads(), horizons.size());
        PlanAhead ahead = PlanAhead.of(planner.withThreads(planner.threads() / threads), forecaster, counts);
        try (Progress.Stage stage = Progress.stage("planning ahead", horizons.size())) {
            Workers.stream(horizons.iterator(), threads, one -> new Outcome(staff(ahead, one), score(one)), outcome -> {
                outcomes.accept(outcome);
                stage.advance(1);
            });
        }
    }

    private List<Staffed> staff(PlanAhead ahead, Horizon horizon) {
        List<DatedPlan.Row> rows = ahead.plan(lead.origin(horizon.from), horizon.from, horizon.to)
                .map(DatedPlan::rows)
                .orElse(List.of());
        Rates poisson = Rates.poisson(planner.mu()).withTheta(planner.theta());
        List<Staffed> staffed = new ArrayList<>();
        int next = horizon.first;
        for (DatedPlan.Row row : rows) {
            long from = row.start().toEpochSecond();
            long to = from + row.open().toSeconds();
            while (next < horizon.end && end(next) <= from) {
                next++;
            }
            long recorded = 0;
            for (int i = next; i < horizon.end && start(i) < to; i++) {
                recorded += Math.min(to, end(i)) - Math.max(from, start(i));
            }
            double alpha = row.calls() * 3600 / (double) (to - from);
            Performance byErlang = alpha == 0
                    ? row.measures()
                    : planner.staffing().performance(alpha, row.erlangServers(), poisson, planner.within());
            staffed.add(new Staffed(row, byErlang, (double) recorded / (double) (to - from)));
        }
        return staffed;
    }

    /** A count that spans two horizons belongs to the one in which it starts. */
    private List<CountScore> score(Horizon horizon) {
        int first = counts.start(horizon.first).isBefore(horizon.from) ? horizon.first + 1 : horizon.first;
        if (first == horizon.end) {
            return List.of();
        }
        ZonedDateTime origin = lead.origin(horizon.from);
        Duration length = counts.interval();
        List<Forecast.Row> rows = forecaster
                .find(origin, counts.start(first), counts.start(horizon.end - 1).plus(length), length)
                .map(Forecast::rows)
                .orElse(List.of());
        List<CountScore> scores = new ArrayList<>();
        int low = 0;
        for (int i = first; i < horizon.end; i++) {
            ZonedDateTime start = counts.start(i);
            while (low < rows.size()
                    && !rows.get(low).start().plus(rows.get(low).length()).isAfter(start)) {
                low++;
            }
            int high = low;
            while (high < rows.size() && rows.get(high).start().isBefore(start.plus(length))) {
                high++;
            }
            scores.add(
                    CountScore.of(start, length, counts.count(i), rows.subList(low, high), average.at(origin, start)));
        }
        return scores.stream().filter(CountScore::isTelling).toList();
    }

    private long start(int i) {
        return counts.start(i).toEpochSecond();
    }

    private long end(int i) {
        long full = start(i) + counts.interval().toSeconds();
        return i + 1 < counts.size() ? Math.min(full, start(i + 1)) : full;
    }
}
