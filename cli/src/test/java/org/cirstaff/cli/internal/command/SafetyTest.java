package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an unattended job must survive or refuse. */
class SafetyTest {
    private static final String QUICK = "table --method srs --sigma 0 --delay 0.3";
    private static final String PLAN = " --aht 4m --delay 0.3 --interval 24h";
    private static final Path ARRIVALS = Path.of("../examples/arrivals.csv");

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsOneLine() {
        Run run = Run.of(QUICK + " --mu 1 --alpha 1:1e8:1 -o /dev/full");
        assertThat(run.err()).hasLineCount(1).startsWith("cirstaff: cannot write /dev/full: ");
        assertThat(run.exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "--mu 1 --alpha 1:1e12:1, 100000000 rows",
        "--mu 1:1e5:1 --alpha 1:1e5:1, 100000000 rows",
        "--mu 1 --tolerance 1e-15, 1e-9",
        "--mu 1 --tolerance 0, 1e-9"
    })
    void theLimitIsNamed(String flags, String limit) {
        Run.of(QUICK + " " + flags).refused(limit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "\t=1+1", "\r@SUM(A1)", "  +A1", "\u00A0-A1", "\u200B=A1", "\u0001=A1"})
    void formulasInLabelsAndHeadingsStayText(String label) {
        Run run = Run.withInput("mu,site,=B1\n1,\"" + label + "\",x\n", QUICK).succeeded();
        assertThat(run.out()).startsWith("mu,site,'=B1,");
        assertThat(run.column("site")).containsExactly("'" + label);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fit", "plan" + PLAN, "backtest --train-until 2024-03-20 --replications 2" + PLAN})
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void theInputIsNeitherReplacedNorTakenForMarkup(String line, @TempDir Path folder) throws IOException {
        Path input = Files.copy(ARRIVALS, folder.resolve("<img src=x>.csv"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), input);
        Run.of(line, input, "-o", input).refused("would replace the input");
        Run.of(line, input, "--report", link).refused("would replace the input");
        assertThat(input).hasSameBinaryContentAs(ARRIVALS);
        Path report = folder.resolve("report.html");
        assertThat(Run.of(line, input, "--report", report).exit()).isZero();
        assertThat(Files.readString(report)).contains("&lt;img src=x&gt;").doesNotContain("<img");
    }

    @Test
    void aSecondOutputSpoilsNeitherTheTableNorTheInput(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("in.csv"), "c\n1\n");
        String line = "solve --mu 1 --sigma 0";
        Run.of(line + " --input", file, "--density", file).refused("would replace the input");
        Run.of(line + " --c 1 -o", file, "--density", folder.resolve("./in.csv"))
                .refused("both write to");
        Run.of(line + " --c 1 --density /dev/stdout").refused("also where the table goes");
        assertThat(file).hasContent("c\n1\n");
        assertThat(folder.toFile().list()).containsExactly("in.csv");
    }
}
