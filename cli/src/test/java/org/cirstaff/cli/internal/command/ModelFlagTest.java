package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFlagTest {
    private static Path model(Path folder) throws IOException {
        return Files.writeString(folder.resolve("model.json"), """
                {"format": "cirstaff-model", "version": 1, "time_unit": "hour", "alpha": 100, "kappa": 0.5, "sigma": 3,
                 "slot_seconds": 604800, "profile": [1], "model_fits": "no", "misfits": ["days differ"]}""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"staff --delay 0.3 --method exact", "table --delay 0.3 --method exact", "evaluate --servers 9"})
    void aModelStandsForItsParameters(String command, @TempDir Path folder) throws IOException {
        String field = command.startsWith("table") ? "c" : "delay_probability";
        String typed = command + " --mu 20 --kappa 0.5 --sigma 3";
        Run run = Run.of(command + " --mu 20 --model", model(folder));
        assertThat(run.column(field)).isEqualTo(Run.of(typed + " --alpha 100").column(field));
        assertThat(run.column("time_unit")).containsExactly("hour");
        assertThat(run.err()).contains("warning: days differ", "the model's mean rate");
        assertThat(Run.of(command + " --mu 20 --calls 30/30m --model", model(folder))
                        .column(field))
                .isEqualTo(Run.of(typed + " --alpha 60").column(field));
        Run.of(command + " --mu 20 --sigma 1 --model", model(folder)).refused("and so does --sigma");
    }

    @Test
    void columnsCountAsGiven(@TempDir Path folder) throws IOException {
        String command = "evaluate --servers 9 --aht 3m --model";
        assertThat(Run.withInput("calls/h\n60\n", command, model(folder))
                        .column("occupancy")
                        .get(0))
                .startsWith("0.333");
        Run.withInput("alpha,Kappa\n60,1\n", command, model(folder)).refused("a column of standard input");
    }
}
