package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cirstaff.io.ModelFile;
import org.cirstaff.staffing.ArrivalModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitTest {
    /** A week of daily rates, with the weekend closed. */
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
