package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The right values are those of a fit with the holidays excluded by date. */
class HolidaysTest {
    private static final String FAULTS = "src/test/resources/faults/";
    private static final String INFLATED = FAULTS + "holiday_inflated.csv";
    private static final String TARGET = " --aht 3m --service-level 80/20";

    private static double servers(Run plan) {
        return plan.column("servers").stream().mapToDouble(Double::parseDouble).sum();
    }

    @ParameterizedTest
    @CsvSource({
        "holiday_inflated.csv,2024-01-10 2024-01-25 2024-02-08,126.3,0.63,1.78",
        "holiday_two_calls.csv,2024-01-25,74.9,0.65,2.41",
        "holiday_two_calls.csv --exclude-unusual,2024-01-25,74.9,0.65,2.41"
    })
    void holidaysAreLeftOutAndNamed(String file, String days, double alpha, double kappa, double sigma) {
        Run fit = Run.of("fit " + FAULTS + file);
        assertThat(fit.column("left_out")).containsExactly(days);
        assertThat(fit.err()).contains(days.split(" ", -1)).doesNotContain("warning");
        assertThat(fit.column("model_fits")).containsExactly("yes");
        assertThat(fit.number("alpha")).isCloseTo(alpha, withinPercentage(1));
        assertThat(fit.number("kappa")).isCloseTo(kappa, withinPercentage(1));
        assertThat(fit.number("sigma")).isCloseTo(sigma, withinPercentage(1));
    }

    @Test
    void thePlanIsThatOfTheOrdinaryDays() {
        Run plan = Run.of("plan " + INFLATED + TARGET);
        assertThat(servers(plan)).isCloseTo(1495, withinPercentage(1));
        assertThat(plan.column("model_fits")).containsOnly("yes");
    }

    @Test
    void keptHolidaysAreWarnedOfWhereverTheModelIsUsed(@TempDir Path folder) throws IOException {
        Path model = folder.resolve("model.json");
        Path page = folder.resolve("page.html");
        for (String command : new String[] {
            "fit " + INFLATED + " --keep-unusual -o " + model,
            "plan " + model + TARGET,
            "plan " + INFLATED + " --keep-unusual" + TARGET,
            "backtest " + INFLATED + " --keep-unusual --train-until 2024-02-18 --replications 2" + TARGET
        }) {
            Run run = Run.of(command + " --report " + page);
            assertThat(run.column("model_fits")).containsOnly("no");
            assertThat(run.err()).contains("warning: the model misses the data's dispersion", "errs low");
            assertThat(Files.readString(page)).contains("Warning: the model misses");
        }
        assertThat(servers(Run.of("plan " + model + TARGET))).isCloseTo(1495, withinPercentage(10));
    }

    @Test
    void keepingAndExcludingContradict() {
        Run.of("fit " + INFLATED + " --keep-unusual --exclude-unusual").refused("contradict");
    }
}
