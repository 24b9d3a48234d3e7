package org.cirstaff.calibration;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cirstaff.calibration.Fit.Comparison;
import org.cirstaff.calibration.Fit.Day;
import org.cirstaff.calibration.Fit.Misfit;
import org.cirstaff.calibration.Fit.Parameter;
import org.cirstaff.calibration.Fit.Verdict;
import org.cirstaff.calibration.FitOptions.LeaveOut;
import org.cirstaff.calibration.internal.CirParameters;
import org.cirstaff.calibration.internal.CountSeries;
import org.cirstaff.calibration.internal.days.DayScores;
import org.cirstaff.calibration.internal.profile.CalendarCounts;
import org.cirstaff.solver.Progress;
import org.cirstaff.staffing.ArrivalModel;

/** The steps of a fit in order: the days, the profile, the test against Poisson, the fluctuation, and the check. */
final class Fitter {
    private static final int LEAST_INTERVALS = 20;
    private static final double SIGNIFICANCE = 0.01;

    /** An excess variance of 0.1 raises the safety staffing by 5%. */
    private static final double SLIGHT_EXCESS = 0.1;

    private record Result(
            ArrivalModel model,
            Duration interval,
            Parameter alpha,
            Parameter kappa,
            Parameter sigma,
            Profile profile,
            Verdict verdict,
            double poissonPValue,
            List<Double> logLikelihoods,
            List<Comparison> dispersion,
            List<Comparison> autocorrelation,
            List<Day> days,
            List<LocalDate> leftOut,
            List<Misfit> misfits,
            List<String> notes)
            implements Fit {}

    /** All that the later steps need, so that a long record's other arrays can go. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Prepared(
            Profile profile,
            double[] rates,
            CountSeries series,
            CountSeries tempered,
            List<Day> kept,
            List<Day> leftOut) {}

    private Fitter() {}

    static Fit fit(ArrivalCounts counts, FitOptions options) {
        Fit first = fit(counts, options, List.of());
        if (options.leaveOut() != LeaveOut.UNUSUAL_DAYS) {
            return first;
        }
        List<LocalDate> unusual = unusual(first.days()).stream().map(Day::date).toList();
        Set<LocalDate> dropped = Set.copyOf(unusual);
        return unusual.isEmpty() ? first : fit(counts.onDays(date -> !dropped.contains(date)), options, unusual);
    }

    private static Fit fit(ArrivalCounts counts, FitOptions options, List<LocalDate> dropped) {
        List<String> notes = new ArrayList<>();
        if (!dropped.isEmpty()) {
            notes.add("left out as unusual: " + FitNotes.dates(dropped, ","));
        }
        Prepared data = prepare(counts, options, notes);
        CountSeries series = data.series;
        double pValue = MomentDiagnostics.poissonPValue(series);
        DynamicsEstimate dynamics = pValue > SIGNIFICANCE
                ? DynamicsEstimate.poisson()
                : step("fitting kappa and sigma", () -> DynamicsEstimate.fit(data.tempered, options.threads(), notes));
        CirParameters at = dynamics.at();
        ArrivalModel model = ArrivalModel.of(at.kappa(), at.sigma(), data.rates);
        List<Day> days = data.kept;
        List<Comparison> dispersion = step("checking the dispersion", () -> MomentDiagnostics.dispersion(series, at));
        List<Comparison> correlation =
                step("checking the correlation", () -> MomentDiagnostics.autocorrelation(series, at));
        List<Misfit> misfits = MisfitFinder.of(series, dispersion, correlation, days, at, notes);
        double levelError = MomentDiagnostics.levelError(series, at);
        return new Result(
                model,
                counts.interval(),
                parameter(model.alpha(), levelError),
                // Where the rate nears zero the counts fix the product κα, so the level's error passes into κ.
                parameter(at.kappa(), Math.hypot(dynamics.errors().get(0), levelError)),
                parameter(at.sigma(), dynamics.errors().get(1)),
                data.profile,
                verdict(at, pValue, misfits, notes),
                pValue,
                List.copyOf(dynamics.logLikelihoods()),
                dispersion,
                correlation,
                Stream.concat(data.leftOut.stream(), days.stream())
                        .sorted(Comparator.comparing(Day::date))
                        .toList(),
                Stream.concat(dropped.stream(), data.leftOut.stream().map(Day::date))
                        .sorted()
                        .toList(),
                misfits,
                List.copyOf(notes));
    }

    private static Prepared prepare(ArrivalCounts counts, FitOptions options, List<String> notes) {
        DayScreening screening = step(
                "screening the days", () -> DayScreening.of(history(counts), options.leaveOut() != LeaveOut.NO_DAYS));
        CalendarCounts kept = screening.kept();
        FittedProfile profile = step(
                "fitting the profile",
                () -> FittedProfile.of(screening.tempered(), options.profile(), options.threads(), notes));
        CountSeries tempered =
                CountSeries.of(screening.tempered(), profile.expected).coarsenedTo(DynamicsEstimate.MOST_INTERVALS);
        CountSeries series = CountSeries.of(kept, profile.expected);
        requireEnough(series.size, screening.leftOut());
        double level = Arrays.stream(kept.count).sum() / profile.total;
        List<Day> days = days(screening, kept.dayTotals(i -> level * profile.expected[i]));
        noteDays(screening, days, notes);
        double[] rates = Arrays.stream(profile.rates).map(rate -> rate * level).toArray();
        return new Prepared(profile.kind, rates, series, tempered, days, screening.leftOut());
    }

    /** One stage of {@link Progress}. Each ends when it converges, so none knows its length. */
    private static <T> T step(String activity, Supplier<T> work) {
        try (Progress.Stage stage = Progress.stage(activity, Progress.UNKNOWN)) {
            T result = work.get();
            stage.advance(1);
            return result;
        }
    }

    private static CalendarCounts history(ArrivalCounts counts) {
        requireEnough(counts.size(), List.of());
        CalendarCounts history = CalendarCounts.of(counts.interval(), counts.size(), counts::start, counts::count);
        if (Arrays.stream(history.count).sum() == 0) {
            throw new IllegalArgumentException("every count is 0, so there is nothing to fit");
        }
        return history;
    }

    private static void requireEnough(int intervals, List<Day> leftOut) {
        if (intervals < LEAST_INTERVALS) {
            throw new IllegalArgumentException("a fit needs at least " + LEAST_INTERVALS
                    + " open intervals, and there are " + intervals + "; give more days or shorter intervals"
                    + (leftOut.isEmpty() ? "" : ", or keep the days that were " + FitNotes.leftOut(leftOut)));
        }
    }

    /** The kept days that are open. Under two weeks only the profile, which pools the weekdays, shows an odd one. */
    private static List<Day> days(DayScreening screening, double[] expected) {
        CalendarCounts kept = screening.kept();
        double[] arrivals = kept.dayTotals(i -> kept.count[i]);
        DayScores scores = new DayScores(arrivals, expected);
        return IntStream.range(0, kept.days())
                .filter(day -> expected[day] > 0)
                .mapToObj(day -> new Day(
                        kept.date(day),
                        (long) arrivals[day],
                        expected[day],
                        screening
                                .remarks()
                                .getOrDefault(kept.date(day), scores.isUnusual(day) ? scores.remark(day) : "")))
                .toList();
    }

    private static List<Day> unusual(List<Day> days) {
        return days.stream().filter(day -> !day.remark().isEmpty()).toList();
    }

    private static void noteDays(DayScreening screening, List<Day> kept, List<String> notes) {
        if (!screening.leftOut().isEmpty()) {
            notes.add(FitNotes.leftOut(screening.leftOut()));
        }
        if (!unusual(kept).isEmpty()) {
            notes.add(FitNotes.unusual(unusual(kept)));
        }
        if (!screening.temperedDays().isEmpty()) {
            notes.add(FitNotes.tempered(screening.temperedDays()));
        }
    }

    private static Verdict verdict(CirParameters at, double pValue, List<Misfit> misfits, List<String> notes) {
        // The fastest service at which the excess variance σ²/(2κ(μ + κ)) still matters.
        double mu = at.scale() / SLIGHT_EXCESS - at.kappa();
        boolean wider =
                misfits.stream().anyMatch(misfit -> misfit.aspect() == Misfit.Aspect.DISPERSION && misfit.planTooLow());
        if (at.sigma() > 0 && (mu > 1 || wider)) {
            return Verdict.OVERDISPERSED;
        }
        Verdict verdict = at.sigma() == 0 ? Verdict.POISSON : Verdict.CLOSE_TO_POISSON;
        notes.add(0, FitNotes.poisson(verdict, pValue, mu));
        return verdict;
    }

    private static Parameter parameter(double value, double relativeError) {
        return new Parameter(value, Double.isFinite(relativeError) ? value * relativeError : Double.POSITIVE_INFINITY);
    }
}
