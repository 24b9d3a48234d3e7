package org.cirstaff.calibration.internal.forecast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Judges each day, once it is over, against the days before it, and tells a step in level from a run of odd days. */
final class DayJudge {
    private static final double QUIET = Math.log(0.75);

    /** The logarithm of the least factor by which a storm raises a day's calls. */
    static final double STORM = Math.log(1.75);

    private static final double DEVIATIONS = 4;
    private static final double MAD_TO_DEVIATION = 1.4826;

    /** A day's relative deviation until there are enough days to measure it, and the least that is ever assumed. */
    private static final double FIRST_DEVIATION = 0.1;

    private static final double LEAST_DEVIATION = 0.025;
    private static final int DAYS_FOR_DEVIATION = 56;

    /**
     * Days in a row that make a step up, and down. A week's holiday taken for a step would understaff the next week
     * badly, and a true step that is seen late only overstaffs; so a fall must last longer.
     */
    private static final int DAYS_TO_RISE = 4;

    private static final int DAYS_TO_FALL = 8;

    /** And a fall to under a quarter is a closure for this many days. */
    private static final int DAYS_TO_COLLAPSE = 16;

    /** The days of a step agree within this factor, which those of a fading storm do not. */
    private static final double STEADY = Math.log(1.6);

    private static final int DAYS_FOR_LEVEL = 11;

    /** The logarithms of each day's level: of all, and of those that count towards the present one. */
    private final List<Double> all = new ArrayList<>();

    private final List<Double> ordinary = new ArrayList<>();
    private final List<Double> departures = new ArrayList<>();
    private final List<Double> dispersions = new ArrayList<>();
    private final List<Double> levelsBefore = new ArrayList<>();
    private final boolean[] hadOutage = new boolean[7];
    private final DayClock clock;
    private int sinceStep;
    private double step = Double.NaN;

    DayJudge(DayClock clock) {
        this.clock = clock;
    }

    /** The logarithm of the recent level. */
    double level() {
        return Medians.ofLast(ordinary, DAYS_FOR_LEVEL, 0);
    }

    /** The relative deviation of a day's total from that level. */
    double deviation() {
        return departures.size() < 5
                ? FIRST_DEVIATION
                : Math.max(LEAST_DEVIATION, MAD_TO_DEVIATION * Medians.ofLast(departures, DAYS_FOR_DEVIATION, 0));
    }

    /** The logarithm of the new level if the day last judged completed a step, and otherwise NaN. */
    double step() {
        return step;
    }

    /** For a day that has calls, and whose profile expects some. */
    DayKind judge(int weekday, DayCounts day, double[] profile) {
        double level = level();
        double expected = day.expected(profile) * Math.exp(level);
        double departure = Math.log(day.total() / expected);
        double bar = DEVIATIONS * Math.max(deviation(), 1 / Math.sqrt(expected));
        // On the scale of roots a fall to nothing is finite, as chance can make it in a small centre.
        double rooted = 2 * Math.expm1(departure / 2);
        boolean outage = hasOutage(day, profile, level + Math.min(0, departure) / 2);
        DayKind kind = departure < QUIET && -rooted > Math.min(bar, 1) && -rooted * Math.sqrt(expected) > DEVIATIONS
                ? DayKind.QUIET
                : departure > STORM && rooted > bar
                        ? DayKind.STORM
                        : outage && !hadOutage[weekday] ? DayKind.OUTAGE : DayKind.ORDINARY;
        hadOutage[weekday] = outage;
        all.add(level + departure);
        levelsBefore.add(level);
        departures.add(Math.abs(departure));
        if (kind == DayKind.ORDINARY) {
            ordinary.add(level + departure);
        }
        findStep();
        return kind;
    }

    private void findStep() {
        sinceStep++;
        step = Double.NaN;
        for (int days : new int[] {DAYS_TO_RISE, DAYS_TO_FALL, DAYS_TO_COLLAPSE}) {
            if (sinceStep >= days && Double.isNaN(step)) {
                DoubleSummaryStatistics run = all.stream()
                        .skip(all.size() - days)
                        .mapToDouble(Double::doubleValue)
                        .summaryStatistics();
                double before = levelsBefore.get(all.size() - days);
                double bar = Math.max(0.12, 2.5 * deviation());
                boolean moved = days == DAYS_TO_RISE
                        ? run.getMin() > before + bar
                        : run.getMax() < before - bar
                                && (days == DAYS_TO_COLLAPSE || run.getMin() > before + Math.log(0.25));
                boolean lasting = days != DAYS_TO_RISE && run.getMin() > before + STORM;
                if ((moved && (run.getMax() - run.getMin() < STEADY + 3 * deviation() || days == DAYS_TO_COLLAPSE))
                        || lasting) {
                    step = Medians.ofLast(all, Math.min(days, 5), 0);
                }
            }
        }
        if (!Double.isNaN(step)) {
            ordinary.clear();
            ordinary.addAll(Collections.nCopies(3, step));
            sinceStep = 0;
        }
    }

    /** A stretch with under a fifth of its calls, which are a tenth of the day's and too many for a lull. */
    private boolean hasOutage(DayCounts day, double[] profile, double level) {
        double scale = Math.exp(level);
        double least = Math.max(30, 0.1 * scale * day.expected(profile));
        double excess = Math.max(0, Medians.ofLast(dispersions, DAYS_FOR_DEVIATION, 2) - 1);
        double squares = 0;
        double cells = 0;
        double missed = 0;
        double came = 0;
        int length = 0;
        boolean outage = false;
        for (int cell = 0; cell < clock.cells(); cell++) {
            double mean = scale * profile[cell] * day.covered[cell];
            squares += Math.pow(day.count[cell] - mean, 2) / Math.max(1, mean);
            cells += Math.min(1, mean);
            boolean silent = came + day.count[cell] < (missed + mean) / 5;
            missed = silent ? missed + mean : 0;
            came = silent ? came + day.count[cell] : 0;
            length = silent ? length + (mean > 1 ? 1 : 0) : 0;
            outage |= missed > least
                    && 2 * (Math.sqrt(missed) - Math.sqrt(came)) > DEVIATIONS * Math.sqrt(1 + excess * length);
        }
        dispersions.add(squares / cells);
        return outage;
    }
}
