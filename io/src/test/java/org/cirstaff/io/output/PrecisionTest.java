package org.cirstaff.io.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.cirstaff.solver.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrecisionTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, 0",
        "1200, 1200",
        "-0.30000000000000004, -0.3",
        "0.99999999999999, 1",
        "0.00012345678901234, 0.000123456789012",
        "1.5e-7, 1.5e-7",
        "1e300, 1e300"
    })
    void printsTwelveDigitsAtMost(double value, String text) {
        assertThat(Precision.FULL.value(value)).isEqualTo(text);
    }

    @Test
    void thePrintedErrorCoversTheErrorAndTheRounding() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            Precision precision = new Precision(random.nextInt(4, 13));
            double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-280, 280));
            double error = Math.abs(value) * Math.pow(10, random.nextDouble(-18, 0));
            BigDecimal rounding = new BigDecimal(precision.value(value)).subtract(new BigDecimal(value));
            BigDecimal printed = new BigDecimal(precision.error(new Estimate(value, error)));
            assertThat(printed).isGreaterThanOrEqualTo(rounding.abs().add(new BigDecimal(error)));
            assertThat(printed.doubleValue())
                    .isLessThan(1.11 * (error + Math.abs(value) * Math.pow(10, 1 - precision.digits())));
        }
    }
}
