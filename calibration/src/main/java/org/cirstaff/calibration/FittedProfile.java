package org.cirstaff.calibration;

import static org.cirstaff.calibration.internal.profile.ProfileSmoother.OFF;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cirstaff.calibration.internal.profile.CalendarCounts;
import org.cirstaff.calibration.internal.profile.CrossValidation;
import org.cirstaff.calibration.internal.profile.ProfileSmoother;
import org.cirstaff.calibration.internal.profile.WeekCells;
import org.cirstaff.solver.Workers;

/** The weekly profile that cross-validation prefers, and what it expects of each interval. */
final class FittedProfile {
    /** Kernel widths in seconds, smoothest first. */
    private static final double[] WIDTHS = {14_400, 7200, 3600, 1800, 900, 450, 0};

    /** The standard errors by which a shape over the day, and then the weekdays, must beat the simpler profile. */
    private static final double DAILY_EVIDENCE = 2;

    private static final double WEEKLY_EVIDENCE = 1.5;

    /** The width where there is too little data to choose one. */
    private static final double DEFAULT_WIDTH = 3600;

    final Profile kind;

    /** Arrivals per hour in equal slots from Monday 00:00; 0 where closed. */
    final double[] rates;

    /**
     * The mean count of each interval, 0 where closed, for measuring the fluctuation against. A profile absorbs part of
     * the noise that it was fitted to, and adds as much to data that it has not seen; so this is the mean of the two.
     */
    final double[] expected;

    /** The arrivals that {@link #rates} give the whole record. */
    final double total;

    private FittedProfile(Profile kind, double[] rates, double[] expected, double total) {
        this.kind = kind;
        this.rates = rates;
        this.expected = expected;
        this.total = total;
    }

    static FittedProfile of(CalendarCounts history, Profile wanted, int threads, List<String> notes) {
        if (CalendarCounts.DAY % history.interval != 0) {
            if (wanted == Profile.DAILY || wanted == Profile.WEEKLY) {
                throw new IllegalArgumentException(
                        "a profile needs an interval that divides a day, not " + history.interval + " seconds");
            } else if (wanted == Profile.AUTO) {
                notes.add("the interval does not divide a day, so no profile was fitted");
            }
            return flat(history);
        }
        WeekCells cells = new WeekCells(history, wanted != Profile.NONE);
        CrossValidation judge = new CrossValidation(history, cells);
        ProfileSmoother smoother = choose(judge, cells, wanted, threads, notes);
        Profile kind =
                smoother.weekly() != OFF ? Profile.WEEKLY : smoother.daily() != OFF ? Profile.DAILY : Profile.NONE;
        boolean alwaysOpen = true;
        for (boolean open : cells.open) {
            alwaysOpen &= open;
        }
        if (kind == Profile.NONE && (alwaysOpen || (wanted == Profile.NONE && history.isUnbroken()))) {
            return flat(history);
        }
        double[] mean = judge.estimate(smoother);
        IntFunction<double[]> heldOut = kind == Profile.NONE ? day -> mean : judge.heldOut(smoother);
        double[] expected = new double[history.size];
        for (int day = 0; day < history.days(); day++) {
            double[] unseen = heldOut.apply(day);
            for (int i = history.first(day); i < history.end(day); i++) {
                int cell = cells.of[i];
                expected[i] = cells.open[cell] ? (mean[cell] + unseen[cell]) / 2 : 0;
            }
        }
        double[] rates = new double[cells.size];
        Arrays.setAll(rates, cell -> cells.open[cell] ? mean[cell] * 3600 / history.interval : 0);
        double total = Arrays.stream(cells.of)
                .mapToDouble(cell -> cells.open[cell] ? mean[cell] : 0)
                .sum();
        return new FittedProfile(kind, cells.fromMidnight(rates), expected, total);
    }

    private static FittedProfile flat(CalendarCounts history) {
        double mean = Arrays.stream(history.count).sum() / history.size;
        double[] expected = new double[history.size];
        Arrays.fill(expected, mean);
        return new FittedProfile(
                Profile.NONE, new double[] {mean * 3600 / history.interval}, expected, mean * history.size);
    }

    private static ProfileSmoother choose(
            CrossValidation judge, WeekCells cells, Profile wanted, int threads, List<String> notes) {
        ProfileSmoother chosen = new ProfileSmoother(OFF, OFF);
        if (wanted == Profile.NONE) {
            return chosen;
        } else if (!judge.canJudgeDays()) {
            notes.add("one day of data cannot tell a profile from a surge; "
                    + (wanted == Profile.AUTO ? "none was fitted" : "it was smoothed over an hour"));
            return wanted == Profile.AUTO ? chosen : new ProfileSmoother(DEFAULT_WIDTH, OFF);
        }
        ProfileSmoother shape = best(
                judge, cells, threads, new ProfileSmoother(WIDTHS[0], OFF), width -> new ProfileSmoother(width, OFF));
        // With a few days there is no spread between days to test against, and a real profile is the likelier.
        double evidence = judge.canJudgeWeekdays() ? DAILY_EVIDENCE : 0;
        if (wanted != Profile.AUTO || CrossValidation.advantage(judge.losses(chosen), judge.losses(shape)) > evidence) {
            chosen = shape;
        }
        double daily = chosen.daily();
        ProfileSmoother levels = new ProfileSmoother(daily, Double.POSITIVE_INFINITY);
        if (wanted == Profile.DAILY) {
            return chosen;
        } else if (!judge.canJudgeWeekdays()) {
            notes.add("under two weeks of data cannot tell a weekday's level from a surge; "
                    + (wanted == Profile.AUTO ? "all weekdays share one profile" : "sigma may be too low"));
            return wanted == Profile.AUTO ? chosen : levels;
        }
        ProfileSmoother weekdays = best(judge, cells, threads, levels, width -> new ProfileSmoother(daily, width));
        boolean better = CrossValidation.advantage(judge.losses(chosen), judge.losses(weekdays)) > WEEKLY_EVIDENCE;
        return wanted == Profile.WEEKLY || better ? weekdays : chosen;
    }

    private static ProfileSmoother best(
            CrossValidation judge,
            WeekCells cells,
            int threads,
            ProfileSmoother smoothest,
            DoubleFunction<ProfileSmoother> family) {
        List<ProfileSmoother> candidates = Stream.concat(
                        Stream.of(smoothest),
                        Arrays.stream(WIDTHS)
                                .filter(width -> width == 0 || width >= cells.seconds / 2.0)
                                .mapToObj(family))
                .toList();
        List<Double> losses = Workers.map(
                candidates, threads, one -> Arrays.stream(judge.losses(one)).sum());
        return candidates.get(losses.indexOf(Collections.min(losses)));
    }
}
