package org.cirstaff.calibration.internal.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.cirstaff.calibration.internal.CirParameters;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CirTransitionsTest {
    /** The rows cover the series and the asymptotic expansion, with Gamma shapes from 0.2 to 20,000. */
    @ParameterizedTest
    @CsvSource({"1,3.2,0.1,0.01", "1,1,0.5,0.01", "1,0.2,0.02,0.002", "1,0.01,0.01,0.0005", "1,0.3,5,0.01"})
    void aRowHasTheExactConditionalMoments(double kappa, double sigma, double lag, double spacing) {
        RateGrid grid = new RateGrid(0, spacing, (int) (6 / spacing));
        int from = (int) Math.round(1.01 / spacing);
        CirTransitions.Row row = new CirTransitions(grid, new CirParameters(kappa, sigma), 1, lag).row(from);
        double start = Math.pow(grid.root(from), 2);
        double decay = Math.exp(-kappa * lag);
        double mean = 1 + decay * (start - 1);
        double first = 0;
        double second = 0;
        for (int j = row.first; j < row.end(); j++) {
            double value = Math.pow(grid.root(j), 2);
            first += row.probability[j - row.first] * value;
            second += row.probability[j - row.first] * (value - mean) * (value - mean);
        }
        assertThat(first).isCloseTo(mean, withinPercentage(1e-3));
        assertThat(second)
                .isCloseTo(
                        sigma * sigma / kappa * (1 - decay) * (start * decay + (1 - decay) / 2),
                        withinPercentage(1e-2));
    }
}
