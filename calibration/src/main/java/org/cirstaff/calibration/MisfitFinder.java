package org.cirstaff.calibration;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cirstaff.calibration.Fit.Comparison;
import org.cirstaff.calibration.Fit.Day;
import org.cirstaff.calibration.Fit.Misfit;
import org.cirstaff.calibration.Fit.Misfit.Aspect;
import org.cirstaff.calibration.internal.CirParameters;
import org.cirstaff.calibration.internal.CountSeries;

/** Where a fitted model misses its data by more than chance, and by enough to move a plan. */
final class MisfitFinder {
    /** A queue forgets within a few handle times, so longer spans say little about a plan. */
    private static final Duration LONGEST_SPAN = Duration.ofHours(2);

    /** At a few hundred servers, 3% of the load is a third of the safety staffing. */
    private static final double LEVEL = 0.03;

    /** Leaving out a few odd days moves the level by a few percent anyway. */
    private static final double ORDINARY_LEVEL = 0.1;

    /** This factor in the variance is 15% of the safety staffing. */
    private static final double DISPERSION = 4.0 / 3;

    private static final double CORRELATION = 0.2;
    private static final double STANDARD_ERRORS = 3;

    private MisfitFinder() {}

    /** Also notes a drift that is too slight to count as a miss. */
    static List<Misfit> of(
            CountSeries series,
            List<Comparison> dispersion,
            List<Comparison> correlation,
            List<Day> kept,
            CirParameters at,
            List<String> notes) {
        List<Misfit> misfits = new ArrayList<>();
        level(kept, at.kappa(), notes).ifPresent(misfits::add);
        double least = Math.max(Math.log(DISPERSION), MomentDiagnostics.dispersionDoubt(series, at));
        double hours = series.size * series.interval;
        telling(dispersion)
                .filter(row -> Math.abs(Math.log(row.data() / row.model()))
                        > Math.max(least, STANDARD_ERRORS * Math.sqrt(2 * hours(row) / hours)))
                .max(Comparator.comparingDouble(row -> Math.abs(Math.log(row.data() / row.model()))))
                .map(row -> compared(
                        Aspect.DISPERSION, "variance over mean in", row, "surges are larger", "surges are smaller"))
                .ifPresent(misfits::add);
        telling(correlation)
                .filter(row -> Math.abs(row.data() - row.model())
                        > Math.max(CORRELATION, STANDARD_ERRORS / Math.sqrt(series.size)))
                .max(Comparator.comparingDouble(row -> Math.abs(row.data() - row.model())))
                .map(row -> compared(
                        Aspect.CORRELATION, "the correlation after", row, "surges last longer", "surges pass sooner"))
                .ifPresent(misfits::add);
        return List.copyOf(misfits);
    }

    private static Optional<Misfit> level(List<Day> kept, double kappa, List<String> notes) {
        Optional<RecentLevel> recent = RecentLevel.of(kept, kappa);
        recent.ifPresent(found -> notes.add(
                found.finding() + ", so a plan from all of it may be too " + (found.share() > 1 ? "low" : "high")));
        double ordinary = RecentLevel.ratio(
                kept.stream().filter(day -> day.remark().isEmpty()).toList());
        if (recent.isPresent() && Math.abs(recent.get().share() - 1) > LEVEL) {
            return Optional.of(level(
                    "the latest days have", recent.get().share(), "That holds for as long as the level stays there"));
        }
        return Math.abs(ordinary - 1) > ORDINARY_LEVEL
                ? Optional.of(
                        level("ordinary days have", ordinary, "Leave the unusual days out to plan for the others"))
                : Optional.empty();
    }

    private static Misfit level(String days, double share, String remedy) {
        return new Misfit(
                Aspect.LEVEL,
                share > 1,
                String.format(
                        Locale.ROOT,
                        "the model misses the data's level: %s %.0f%% of its arrivals, so %s. %s",
                        days,
                        100 * share,
                        direction(share > 1),
                        remedy));
    }

    private static Stream<Comparison> telling(List<Comparison> rows) {
        return rows.stream().filter(row -> row.equals(rows.get(0)) || row.span().compareTo(LONGEST_SPAN) <= 0);
    }

    private static double hours(Comparison row) {
        return row.span().toSeconds() / 3600.0;
    }

    private static Misfit compared(Aspect aspect, String statistic, Comparison row, String above, String below) {
        boolean low = row.data() > row.model();
        long seconds = row.span().toSeconds();
        return new Misfit(
                aspect,
                low,
                String.format(
                        Locale.ROOT,
                        "the model misses the data's %s: %s %s is %.2f in the data and %.2f in the model. Real %s, so %s",
                        aspect.name().toLowerCase(Locale.ROOT),
                        statistic,
                        seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s",
                        row.data(),
                        row.model(),
                        low ? above : below,
                        direction(low)));
    }

    private static String direction(boolean low) {
        return low ? "a plan errs low and tends to understaff" : "a plan errs high and tends to overstaff";
    }
}
