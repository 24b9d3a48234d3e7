package org.cirstaff.calibration;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cirstaff.calibration.Fit.Day;
import org.cirstaff.calibration.Fit.Verdict;

/** The wording of what a fit says about its verdict and its days. */
final class FitNotes {
    private static final int DAYS_NAMED = 6;

    private FitNotes() {}

    /** Erlang's formulas are for a steady state, which long stays do not reach while the rate moves through the day. */
    private static final String ERLANG =
            "Erlang is enough if handle times are short against the interval, but longer ones need the queue over time, as plan has it";

    /** {@code mu} is the fastest service at which the extra variation still matters. */
    static String poisson(Verdict verdict, double pValue, double mu) {
        if (verdict == Verdict.POISSON) {
            return String.format(
                    Locale.ROOT,
                    "the arrivals are close to Poisson: the test finds no extra variation (p = %.2f), so sigma is set to 0 and there is no kappa to identify; %s",
                    pValue,
                    ERLANG);
        }
        return "the arrivals are close to Poisson: the extra variation adds under 5% to the safety staffing"
                + (mu > 0 ? String.format(Locale.ROOT, " at handle times up to %.1f hours", 1 / mu) : "") + "; "
                + ERLANG;
    }

    /** Every day is named, since the fit no longer speaks for it; the first few with their reasons. */
    static String leftOut(List<Day> days) {
        List<Day> rest = days.subList(Math.min(DAYS_NAMED, days.size()), days.size());
        return "left out as holidays or outages: " + explained(days)
                + (rest.isEmpty()
                        ? ""
                        : ", " + dates(rest.stream().map(Day::date).toList(), ", "));
    }

    static String unusual(List<Day> days) {
        return "unusual days: " + explained(days) + more(days.size());
    }

    static String tempered(List<LocalDate> days) {
        return "these days count in full in the level, but only in part in the profile, kappa and sigma, which they would"
                + " dominate: " + dates(days.stream().limit(DAYS_NAMED).toList(), ", ") + more(days.size());
    }

    static String dates(List<LocalDate> days, String separator) {
        return days.stream().map(LocalDate::toString).collect(Collectors.joining(separator));
    }

    private static String explained(List<Day> days) {
        return days.stream()
                .limit(DAYS_NAMED)
                .map(day -> day.date() + " (" + day.remark() + ")")
                .collect(Collectors.joining(", "));
    }

    private static String more(int days) {
        return days > DAYS_NAMED ? " and " + (days - DAYS_NAMED) + " more" : "";
    }
}
