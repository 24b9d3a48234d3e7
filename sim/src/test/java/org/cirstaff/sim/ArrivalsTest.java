package org.cirstaff.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Arrays;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.cirstaff.staffing.ArrivalModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded. Each bound is four standard errors or more, so on a new seed it would fail less than once in 10,000. */
class ArrivalsTest {
    @Test
    void pathsThatBreakTheFellerConditionStayValidAndHaveTheRightVariance() {
        SummaryStatistics rates = new SummaryStatistics();
        Arrivals.of(0.042, 0.1, 0.3).trace(1, 0, 10, 300_000, (start, rate, count) -> rates.addValue(rate));
        assertThat(rates.getMin()).isGreaterThanOrEqualTo(0);
        // With an excess kurtosis of 64, the standard errors are 0.9% of the mean and 1.9% of the variance.
        assertThat(rates.getMean()).isCloseTo(0.042, withinPercentage(3.6));
        assertThat(rates.getVariance()).isCloseTo(0.0189, withinPercentage(8));
    }

    @ParameterizedTest
    @CsvSource({"2500", "0.3", "5e12"})
    void poissonCountsHaveTheirMeanAsVariance(double mean) {
        SummaryStatistics counts = new SummaryStatistics();
        Arrivals.of(mean, 0, 0).trace(2, 0, 1, 200_000, (start, rate, count) -> counts.addValue((double) count));
        assertThat(counts.getMean()).isCloseTo(mean, within(4 * Math.sqrt(mean / 200_000)));
        assertThat(counts.getVariance()).isCloseTo(mean, within(4 * Math.sqrt((2 * mean * mean + mean) / 200_000)));
    }

    @ParameterizedTest
    @CsvSource({"1,1,3", "1,1,1.9", "100,1,2", "1e4,1,1e-3", "1e6,1,1e-6"})
    void transitionsHaveTheExactConditionalMoments(double alpha, double kappa, double sigma) {
        Arrivals arrivals = Arrivals.of(alpha, kappa, sigma).withInitialRate(2 * alpha);
        SummaryStatistics standard = new SummaryStatistics();
        double decay = Math.exp(-kappa * 0.5);
        double mean = alpha + alpha * decay;
        double variance = sigma * sigma / kappa * alpha * (1 - decay) * (2 * decay + (1 - decay) / 2);
        for (int seed = 0; seed < 20_000; seed++) {
            arrivals.trace(seed, 0, 0.5, 2, (start, rate, count) -> {
                if (start > 0) {
                    standard.addValue((rate - mean) / Math.sqrt(variance));
                }
            });
        }
        assertThat(standard.getMean()).isCloseTo(0, within(0.03));
        assertThat(standard.getVariance()).isCloseTo(1, within(sigma * sigma > 2 * kappa * alpha ? 0.1 : 0.042));
    }

    @ParameterizedTest
    @CsvSource({"1,2.5", "5,2"})
    void theRateStaysInItsGammaLaw(double alpha, double sigma) {
        double[] rates = new double[4000];
        Arrivals.of(alpha, 1, sigma)
                .trace(3, 0, 12, rates.length, (start, rate, count) -> rates[(int) Math.round(start / 12)] = rate);
        double scale = sigma * sigma / 2;
        assertThat(new KolmogorovSmirnovTest()
                        .kolmogorovSmirnovTest(new GammaDistribution(alpha / scale, scale), rates))
                .isGreaterThan(1e-4);
    }

    @Test
    void aProfileSetsTheMeanAndTheVarianceOfEachSlot() {
        // Monday is closed.
        double[] profile = {0, 40, 10, 160, 40, 40, 40};
        ArrivalModel model = ArrivalModel.of(0.2, 1, profile);
        SummaryStatistics[] rates = new SummaryStatistics[7];
        Arrays.setAll(rates, day -> new SummaryStatistics());
        Arrivals.of(model, DayOfWeek.SUNDAY, LocalTime.NOON)
                .trace(4, 0, 24, 7 * 5000, (start, rate, count) -> rates[(int) (start / 24 + 6) % 7].addValue(rate));
        for (int day = 0; day < 7; day++) {
            assertThat(rates[day].getMean()).isCloseTo(profile[day], within(4 * Math.sqrt(2.5 * profile[day] / 5000)));
            assertThat(rates[day].getVariance()).isCloseTo(2.5 * profile[day], within(0.14 * 2.5 * profile[day]));
        }
    }
}
