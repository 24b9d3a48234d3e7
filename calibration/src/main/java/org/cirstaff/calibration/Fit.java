package org.cirstaff.calibration;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.cirstaff.staffing.ArrivalModel;

/** A fitted model with the evidence for it. Time is in hours. Not for implementing: later releases add methods. */
public interface Fit {
    /**
     * An estimate.
     *
     * @param value the estimate
     * @param standardError its standard error; infinite where the data do not identify it
     */
    record Parameter(double value, double standardError) {}

    /** How the counts compare with plain Poisson arrivals around the profile. */
    enum Verdict {
        /** The test finds no difference at the 1% level. The model has σ = 0. */
        POISSON,
        /** There is a difference, but it adds under 5% to the safety staffing at handle times up to an hour. */
        CLOSE_TO_POISSON,
        /** The rate moves enough to matter. */
        OVERDISPERSED
    }

    /**
     * A statistic of the counts beside the model's value for it.
     *
     * @param span the length of the summed interval, or the lag
     * @param data the value in the data, with the profile taken out
     * @param model the value in the fitted model
     */
    record Comparison(Duration span, double data, double model) {}

    /**
     * One day's total.
     *
     * @param date the day
     * @param arrivals its arrivals
     * @param expected the profile's arrivals over the same intervals
     * @param remark why the day is unusual; empty if it is not
     */
    record Day(LocalDate date, long arrivals, double expected, String remark) {}

    /**
     * A way in which the model misses the data.
     *
     * @param aspect what it misses
     * @param planTooLow true if a plan from the model tends to have too few servers for this reason, false if too many
     * @param message the same in a sentence, with the figures
     */
    record Misfit(Aspect aspect, boolean planTooLow, String message) {
        /** A property of the counts. */
        public enum Aspect {
            /** The number of arrivals on a coming day. */
            LEVEL,
            /** Variance over mean. */
            DISPERSION,
            /** How long a surge lasts. */
            CORRELATION
        }
    }

    /** The model, for planning and simulation. */
    ArrivalModel model();

    /** The mean arrival rate over open hours. */
    Parameter alpha();

    /** The speed of mean reversion. */
    Parameter kappa();

    /** The volatility. */
    Parameter sigma();

    /** The kind of profile that was used; never {@link Profile#AUTO}. */
    Profile profile();

    /** Whether Erlang's formulas are enough. */
    Verdict verdict();

    /** The probability that Poisson arrivals would look this overdispersed. */
    double poissonPValue();

    /** The log-likelihood at the start and after each EM iteration; it never falls. Empty where EM was not needed. */
    List<Double> logLikelihoods();

    /** Variance over mean, for sums over longer and longer intervals. It is 1 for Poisson arrivals. */
    List<Comparison> dispersion();

    /** The correlation between counts at growing lags. It is 0 for Poisson arrivals. */
    List<Comparison> autocorrelation();

    /** Every day with data, in order. */
    List<Day> days();

    /** The length of the intervals that were fitted. */
    default Duration interval() {
        return model().slot();
    }

    /** The days that the fit left out by itself, in order. */
    default List<LocalDate> leftOut() {
        return List.of();
    }

    /** Where the model misses the days that were kept. Empty if it fits them. */
    default List<Misfit> misfits() {
        return List.of();
    }

    /** What a user of this fit should know, one sentence or two each, apart from the {@link #misfits}. */
    List<String> notes();
}
