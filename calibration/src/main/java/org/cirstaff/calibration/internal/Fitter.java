package org.cirstaff.calibration.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Fit;
import org.cirstaff.calibration.Fit.Comparison;
import org.cirstaff.calibration.Fit.Day;
import org.cirstaff.calibration.Fit.Parameter;
import org.cirstaff.calibration.Fit.Verdict;
import org.cirstaff.calibration.Profile;
import org.cirstaff.calibration.internal.profile.Days;
import org.cirstaff.calibration.internal.profile.FittedProfile;
import org.cirstaff.calibration.internal.profile.History;
import org.cirstaff.staffing.ArrivalModel;

/** The steps of a fit in order: the profile, the days, the test against Poisson, and then the fluctuation. */
public final class Fitter {
    private static final int LEAST_INTERVALS = 20;
    private static final double SIGNIFICANCE = 0.01;

    /** An excess variance of 0.1 raises the safety staffing by 5%. */
    private static final double SLIGHT_EXCESS = 0.1;

    private static final int DAYS_NAMED = 6;

    private record Result(
            ArrivalModel model,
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
            List<String> notes)
            implements Fit {}

    private Fitter() {}

    public static Fit fit(ArrivalCounts counts, Profile wanted) {
        List<String> notes = new ArrayList<>();
        History history = history(counts);
        FittedProfile profile = FittedProfile.of(history, wanted, notes);
        List<Day> days = Days.of(history, profile.expected);
        List<Day> closed =
                days.stream().filter(day -> day.remark().equals(Days.CLOSED)).toList();
        if (!closed.isEmpty()) {
            Set<LocalDate> dates = closed.stream().map(Day::date).collect(Collectors.toSet());
            notes.clear();
            history = history(counts.onDays(date -> !dates.contains(date)));
            profile = FittedProfile.of(history, wanted, notes);
            days = Stream.concat(closed.stream(), Days.of(history, profile.expected).stream())
                    .sorted(Comparator.comparing(Day::date))
                    .toList();
        }
        Series series = Series.of(history.start, history.interval, history.count, profile.expected);
        requireEnough(series.size);
        double pValue = Diagnostics.poissonPValue(series);
        Dynamics dynamics = pValue > SIGNIFICANCE ? Dynamics.poisson(series) : Dynamics.fit(series, notes);
        Point at = dynamics.at();
        // The fastest service at which the excess variance σ²/(2κ(μ + κ)) still matters.
        double mu = at.scale() / SLIGHT_EXCESS - at.kappa();
        Verdict verdict =
                at.sigma() == 0 ? Verdict.POISSON : mu <= 1 ? Verdict.CLOSE_TO_POISSON : Verdict.OVERDISPERSED;
        if (verdict != Verdict.OVERDISPERSED) {
            notes.add(0, poissonNote(verdict, pValue, mu));
        }
        noteUnusual(days, notes);
        Days.drift(days, at.kappa()).ifPresent(notes::add);

        ArrivalModel model = ArrivalModel.of(
                at.kappa(),
                at.sigma(),
                Arrays.stream(profile.rates).map(rate -> rate * at.level()).toArray());
        return new Result(
                model,
                parameter(model.alpha(), dynamics.errors().get(2)),
                parameter(at.kappa(), dynamics.errors().get(0)),
                parameter(at.sigma(), dynamics.errors().get(1)),
                profile.kind,
                verdict,
                pValue,
                List.copyOf(dynamics.logLikelihoods()),
                Diagnostics.dispersion(series, at),
                Diagnostics.autocorrelation(series, at),
                days,
                List.copyOf(notes));
    }

    private static History history(ArrivalCounts counts) {
        requireEnough(counts.size());
        History history = new History(counts);
        if (Arrays.stream(history.count).sum() == 0) {
            throw new IllegalArgumentException("every count is 0, so there is nothing to fit");
        }
        return history;
    }

    private static void requireEnough(int intervals) {
        if (intervals < LEAST_INTERVALS) {
            throw new IllegalArgumentException(
                    "a fit needs at least " + LEAST_INTERVALS + " open intervals, and there are " + intervals);
        }
    }

    private static Parameter parameter(double value, double relativeError) {
        return new Parameter(value, Double.isFinite(relativeError) ? value * relativeError : Double.POSITIVE_INFINITY);
    }

    private static String poissonNote(Verdict verdict, double pValue, double mu) {
        if (verdict == Verdict.POISSON) {
            return String.format(
                    Locale.ROOT,
                    "the arrivals are close to Poisson: the test finds no extra variation (p = %.2f), so Erlang is enough and sigma is set to 0; there is no kappa to identify",
                    pValue);
        }
        return "the arrivals are close to Poisson, and Erlang is enough: the extra variation adds under 5% to the safety staffing"
                + (mu > 0 ? String.format(Locale.ROOT, " at handle times up to %.1f hours", 1 / mu) : "");
    }

    private static void noteUnusual(List<Day> days, List<String> notes) {
        List<Day> unusual = days.stream().filter(day -> !day.remark().isEmpty()).toList();
        if (!unusual.isEmpty()) {
            notes.add("unusual days: "
                    + unusual.stream()
                            .limit(DAYS_NAMED)
                            .map(day -> day.date() + " (" + day.remark() + ")")
                            .collect(Collectors.joining(", "))
                    + (unusual.size() > DAYS_NAMED ? " and " + (unusual.size() - DAYS_NAMED) + " more" : ""));
        }
    }
}
