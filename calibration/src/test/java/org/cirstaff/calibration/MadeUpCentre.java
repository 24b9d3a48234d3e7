package org.cirstaff.calibration;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Counts that the CIR model did not make: a lognormal rate with an hourly and a daily swing, both in proportion to the
 * mean, over near-empty nights and thin weekends.
 *
 * @param peak arrivals an hour at a weekday's noon
 * @param event a factor on the rate, by the number of the day and the hour of the day
 */
record MadeUpCentre(double peak, int minutes, int days, long seed, DoubleBinaryOperator event) {
    static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

    static MadeUpCentre of(double peak, int minutes, int days, long seed) {
        return new MadeUpCentre(peak, minutes, days, seed, (day, hour) -> 1);
    }

    /** The same rate path, with other events. */
    MadeUpCentre with(DoubleBinaryOperator other) {
        return new MadeUpCentre(peak, minutes, days, seed, other);
    }

    ArrivalCounts counts() {
        ZigguratSampler.NormalizedGaussian normal =
                ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create(seed));
        UniformRandomProvider noise = RandomSource.XO_SHI_RO_256_PP.create(~seed);
        int perDay = 1440 / minutes;
        long[] starts = new long[days * perDay];
        Arrays.setAll(starts, i -> MONDAY.toEpochDay() * 86_400 + 60L * minutes * i);
        long[] counts = new long[starts.length];
        double[] hours = {1.5, 30};
        double[] swing = {normal.sample(), normal.sample()};
        for (int i = 0; i < counts.length; i++) {
            for (int k = 0; k < swing.length; k++) {
                double kept = Math.exp(-minutes / 60.0 / hours[k]);
                swing[k] = kept * swing[k] + Math.sqrt(1 - kept * kept) * normal.sample();
            }
            int day = i / perDay;
            double hour = (i % perDay + 0.5) * minutes / 60;
            double shape = hour < 7 || hour > 21 ? 0.004 : 0.25 + 0.75 * Math.sin(Math.PI * (hour - 7) / 14);
            double mean = peak * shape * (day % 7 >= 5 ? 0.3 : day % 7 == 0 ? 1.2 : 1) * minutes / 60;
            mean *= Math.exp(0.1 * swing[0] + 0.05 * swing[1]) * event.applyAsDouble(day, hour);
            counts[i] = mean > 0 ? PoissonSampler.of(noise, mean).sample() : 0;
        }
        return ArrivalCounts.of(Duration.ofMinutes(minutes), ZoneOffset.UTC, starts, counts);
    }
}
