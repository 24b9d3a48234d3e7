package org.cirstaff.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Calibration;
import org.cirstaff.calibration.Fit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
    /** A file of format version 1, which every later release must read. */
    private static final String VERSION_1 = """
            {"format": "cirstaff-model", "version": 1, "time_unit": "hour", "alpha": 100, "alpha_se": 1.5,
             "kappa": 0.5, "kappa_se": null, "sigma": 2, "sigma_se": null, "verdict": "overdispersed",
             "slot_seconds": 86400, "profile": [1.5, 1, 1, 1, 0.5, 0, 0]}
            """;

    @TempDir
    Path folder;

    @Test
    void readsVersionOneInAnyUnicodeEncoding() throws IOException {
        Path saved = Files.writeString(folder.resolve("model.txt"), VERSION_1, UTF_16);
        assertThat(ModelFile.isModel(saved)).isTrue();
        ModelFile file = ModelFile.read(saved);
        assertThat(file.model().profile()).containsExactly(150, 100, 100, 100, 50, 0, 0);
        assertThat(file.model().kappa()).isEqualTo(0.5);
        assertThat(file.model().sigma()).isEqualTo(2);
        assertThat(file.modelFits()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1 | "version": 2   | is 2 and this cirstaff reads 1; upgrade | "version": 2
            "sigma": 2   | "sigma": "two" | sigma must be a finite number           | "sigma": "two"
            "kappa": 0.5 | "kappa": -1    | kappa must be positive                  | "kappa": -1
            "alpha": 100 | "alpha": 0     | alpha must be positive                  | "alpha": 0
            0.5, 0, 0]   | 0.5, 0]        | profile has 6 values                    | "profile": [1.5
            0.5, 0, 0]   | 0.5, 0, "x"]   | profile must hold numbers               | 0, "x"
            0, 0]}       | 0, 0]} {}      | more after the model                    | } {}
            """)
    void aBadValueIsNamedAndPlaced(String good, String bad, String message, String endingAtValue) throws IOException {
        String text = VERSION_1.replace(good, bad);
        Path broken = Files.writeString(folder.resolve("given.json"), text);
        InputException fault = catchThrowableOfType(InputException.class, () -> ModelFile.read(broken));
        assertThat(fault).hasMessageContaining(message);
        assertThat(fault.file()).isEqualTo(broken.toString());
        String line = text.lines().toList().get((int) fault.line().orElseThrow() - 1);
        assertThat(Integer.parseInt(fault.column().orElseThrow()) - 1)
                .isEqualTo(line.indexOf(endingAtValue) + endingAtValue.indexOf(' ') + 1);
    }

    @Test
    void brokenJsonIsPlaced() throws IOException {
        Path broken = Files.writeString(folder.resolve("given.json"), "{\n\"alpha\": ,}");
        InputException fault = catchThrowableOfType(InputException.class, () -> ModelFile.read(broken));
        assertThat(fault).hasMessageContaining("line 2: not valid JSON");
        assertThat(fault.line()).hasValue(2);
        assertThatThrownBy(() -> ModelFile.read(folder.resolve("absent.json")))
                .isInstanceOf(UnreadableFileException.class);
    }

    @Test
    void writesTheWholeFileOrNothing() throws IOException {
        Random random = new Random(1);
        int hours = 4 * 168;
        Fit fit = Calibration.fit(ArrivalCounts.of(
                Duration.ofHours(1),
                ZoneOffset.UTC,
                LongStream.range(0, hours)
                        .map(hour -> 1_704_067_200 + 3600 * hour)
                        .toArray(),
                random.longs(hours, 90, 110).toArray()));
        Path saved = Files.writeString(folder.resolve("model.json"), "older");
        ModelFile.write(fit, saved);
        assertThat(ModelFile.read(saved).model().kappa()).isEqualTo(fit.kappa().value());
        assertThat(ModelFile.read(saved).modelFits()).contains(fit.misfits().isEmpty());

        Path taken = Files.createDirectory(folder.resolve("taken.json"));
        assertThatThrownBy(() -> ModelFile.write(fit, taken)).isInstanceOf(IOException.class);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactlyInAnyOrder(saved, taken);
        }
    }
}
