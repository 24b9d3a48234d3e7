package org.cirstaff.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cirstaff.io.InputException;
import org.cirstaff.io.ModelFile;
import org.cirstaff.staffing.ArrivalModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
    /** A file of format version 1, which every later release must read. */
    private static final String VERSION_1 = """
            {"format": "cirstaff-model", "version": 1, "time_unit": "hour", "alpha": 100, "alpha_se": 1.5,
             "kappa": 0.5, "kappa_se": null, "sigma": 2, "sigma_se": null, "verdict": "overdispersed",
             "slot_seconds": 86400, "profile": [1.5, 1, 1, 1, 0.5, 0, 0]}
            """;

    @TempDir
    Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("given.json"), text).toString();
    }

    @Test
    void readsVersionOneInAnyUnicodeEncoding() throws IOException {
        Path saved = Files.writeString(folder.resolve("model.txt"), VERSION_1, UTF_16);
        assertThat(ModelFile.isModel(saved)).isTrue();
        ArrivalModel model = ModelFile.read(saved).model();
        assertThat(model.profile()).containsExactly(150, 100, 100, 100, 50, 0, 0);
        assertThat(model.kappa()).isEqualTo(0.5);
        assertThat(model.sigma()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1 | "version": 2   | upgrade cirstaff
            "sigma": 2   | "sigma": "two" | sigma must be a finite number
            "kappa": 0.5 | "kappa": -1    | kappa must be positive
            0.5, 0, 0]   | 0.5, 0]        | profile has 6 values
            0, 0]}       | 0,             | not valid JSON
            """)
    void aBadModelIsNamed(String good, String bad, String message) throws IOException {
        String broken = file(VERSION_1.replace(good, bad));
        assertThatThrownBy(() -> ModelFile.read(Path.of(broken)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aModelSurvivesSimulatingFittingAndSaving() throws IOException {
        Path counts = folder.resolve("counts.csv");
        Path fitted = folder.resolve("fitted.json");
        assertThat(Run.of("simulate --model " + file(VERSION_1) + " --horizon 3360h --interval 1h --counts " + counts)
                        .exit())
                .isZero();
        Run fit = Run.of("fit " + counts + " --exclude 2024-01-01..2024-01-07 -o " + fitted + " --report "
                + folder.resolve("fit.html"));
        assertThat(fit.exit()).isZero();
        assertThat(fit.column("days")).containsExactly("95");
        ArrivalModel model = ModelFile.read(fitted).model();
        assertThat(model.kappa())
                .isCloseTo(
                        0.5,
                        within(4 * Double.parseDouble(fit.column("kappa_se").get(0))));
        assertThat(model.sigma())
                .isCloseTo(Double.parseDouble(fit.column("sigma").get(0)), within(1e-10));
        assertThat(model.profile()[12]).isCloseTo(150, within(10.0));
        assertThat(model.profile()[6 * 24]).isZero();
        assertThat(Files.readString(folder.resolve("fit.html"))).contains("The weekly profile", "Autocorrelation");
    }

    @Test
    void aFailedFitLeavesFilesAlone() throws IOException {
        Path counts = Files.writeString(
                folder.resolve("few.csv"), "time,calls\n2024-01-01 08:00,5\n2024-01-01 09:00,6\n2024-01-01 10:00,7\n");
        String earlier = file(VERSION_1);
        assertThat(Run.of("fit " + counts + " -o " + earlier).err()).contains("at least 20");
        assertThat(Path.of(earlier)).hasContent(VERSION_1);
        assertThat(Run.of("fit " + counts + " -o " + counts).err()).contains("would replace the input");
    }
}
