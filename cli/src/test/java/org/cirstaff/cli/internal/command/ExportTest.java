package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The runs are seeded. Each of the two bounds is four standard errors: a false alarm in 8,000 seeds in all. */
class ExportTest {
    private static final String MODEL = "simulate --calls 100/30m --kappa 0.5 --sigma 3";

    @TempDir
    Path folder;

    @Test
    void countsArePerIntervalWithRatesPerHour() {
        Run run = Run.of("simulate --alpha 200 --sigma 0 --horizon 50d --counts -")
                .succeeded();
        assertThat(run.out()).startsWith("timestamp,arrivals\n2024-01-01 00:00,");
        assertThat(run.column("timestamp")).hasSize(2400).endsWith("2024-02-19 23:30");
        assertThat(run.column("arrivals").stream()
                        .mapToDouble(Double::parseDouble)
                        .average()
                        .orElseThrow())
                .isCloseTo(100, within(4 * Math.sqrt(100.0 / 2400)));
    }

    @Test
    void stampsShowSecondsOnlyWhenNeeded() {
        assertThat(Run.of(MODEL + " --horizon 1m --interval 20s --counts - --start", "2024-02-28 23:59:30")
                        .column("timestamp"))
                .containsExactly("2024-02-28 23:59:30", "2024-02-28 23:59:50", "2024-02-29 00:00:10");
        assertThat(Run.of(MODEL + " --horizon 14m --interval 7m --counts - --start 2025-03-30")
                        .column("timestamp"))
                .containsExactly("2025-03-30 00:00", "2025-03-30 00:07");
    }

    /** From a rate of 0, the mean at t is α(1 − exp(−κt)) and the variance ασ²(1 − exp(−κt))²/(2κ). */
    @Test
    void pathsStartWhereToldAndRevert() {
        Run run = Run.of(MODEL + " --initial-rate 0 --horizon 4 --interval 2 --replications 400 --paths -")
                .succeeded();
        assertThat(run.column("replication")).startsWith("1", "1", "2").endsWith("400");
        assertThat(run.column("time")).startsWith("0", "2", "0");
        assertThat(run.number("rate")).isZero();
        double grown = 1 - Math.exp(-1);
        assertThat(run.column("rate").stream().mapToDouble(Double::parseDouble).sum() / 400)
                .isCloseTo(200 * grown, within(4 * grown * Math.sqrt(1800.0 / 400)));
    }

    @Test
    void severalFilesComeFromOneRun() throws IOException {
        Path counts = folder.resolve("counts.csv");
        Path row = folder.resolve("row.json");
        Run paths = Run.of(MODEL + " --aht 3m --servers 14 --horizon 5h --paths - --counts", counts, "-o", row)
                .succeeded();
        assertThat(new Run(0, Files.readString(counts), "").column("arrivals"))
                .hasSize(10)
                .isEqualTo(paths.column("arrivals"));
        assertThat(row).content().contains("\"delay_probability_se\":0.");
    }

    @Test
    void aFailedRunLeavesOldFilesAlone() throws IOException {
        Path counts = Files.writeString(folder.resolve("counts.csv"), "old");
        Run.of(MODEL + " --aht 3m --servers 2 --horizon 5h -o - --counts", counts)
                .refused("unstable");
        assertThat(folder.toFile().list()).containsExactly("counts.csv");
        assertThat(counts).hasContent("old");
    }
}
