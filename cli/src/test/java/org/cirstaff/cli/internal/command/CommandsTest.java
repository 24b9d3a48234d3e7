package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String RATES = " --mu 1 --kappa 1 --sigma 2";

    @Test
    void staffGivesOneRowAMethod() {
        Run run = Run.of("staff --alpha 100 --delay 0.3" + RATES).succeeded();
        assertThat(run.column("method")).containsExactly("pde", "exact", "heuristic", "srs", "erlang");
        assertThat(run.column("servers")).containsExactly("113", "113", "112", "109", "109");
        assertThat(run.column("meets_targets")).containsExactly("yes", "yes", "no", "no", "no");
        assertThat(run.number("delay_probability")).isCloseTo(0.299216976, within(1e-6));
        assertThat(run.number("c")).isCloseTo(1.205537162, within(1e-5));
    }

    @Test
    void solveIsWithinItsPrintedError() {
        Run run = Run.of("solve --c 1 --mu 1 --kappa 0.5 --sigma 0.5").succeeded();
        assertThat(run.number("error")).isLessThanOrEqualTo(1.1e-6);
        assertThat(run.number("delay_probability")).isCloseTo(0.260093051, within(run.number("error") + 2e-9));
        assertThat(run.number("scaled_mean_queue"))
                .isCloseTo(0.34523522, within(run.number("scaled_mean_queue_error") + 1e-8));
        assertThat(run.number("heuristic")).isCloseTo(0.254395010, within(1e-9));
    }

    @Test
    void tableNeedsNoAlphaAndNoKappaForPoissonArrivals() {
        Run run = Run.of("table --mu 1 --sigma 0 --delay 0.3 --method pde,SRS").succeeded();
        assertThat(run.out()).startsWith("mu,sigma,delay,method,c,c_error,status\n");
        assertThat(run.column("method")).containsExactly("pde", "srs");
        assertThat(run.number("c")).isCloseTo(Double.parseDouble(run.column("c").get(1)), within(1e-5));
    }

    @Test
    void aTailTargetWithNoWaitIsADelayTarget() {
        Run run = Run.of("table --alpha 100 --tail 0.3 --wait 0,0.1" + RATES).succeeded();
        List<String> servers = run.column("servers");
        assertThat(servers.get(0)).isEqualTo("113");
        assertThat(Integer.parseInt(servers.get(1))).isBetween(101, 112);
    }

    @Test
    void theExportedDensityHasMassOne(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("p.csv");
        Run run = Run.of("solve --c 1" + RATES + " --density", file).succeeded();
        Run exported = new Run(0, Files.readString(file), "");
        List<String> density = exported.column("density");
        List<String> weight = exported.column("weight");
        double mass = 0;
        for (int i = 0; i < density.size(); i++) {
            mass += Double.parseDouble(density.get(i)) * Double.parseDouble(weight.get(i));
        }
        assertThat(mass).isCloseTo(1, within(1e-9)).isCloseTo(run.number("mass"), within(1e-10));
        assertThat(run.number("negative_mass")).isCloseTo(0, within(1e-6));
        Run.of("solve --c 1" + RATES + " --density", file, "-o", file).refused("--density");
    }

    @Test
    void theExportedMatrixBalancesTheExportedDensity(@TempDir Path folder) throws IOException {
        Path values = folder.resolve("p.csv");
        Path matrix = folder.resolve("b.mtx");
        Run run = Run.of("solve --c 1 --backend sparse" + RATES + " --density", values, "--matrix", matrix)
                .succeeded();
        double[] mass = Files.readAllLines(values).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .mapToDouble(row -> Double.parseDouble(row[2]) * Double.parseDouble(row[3]))
                .toArray();
        List<String[]> lines = Files.readAllLines(matrix).stream()
                .map(line -> line.split(" ", -1))
                .toList();
        assertThat(lines.get(0)).containsExactly("%%MatrixMarket", "matrix", "coordinate", "real", "general");
        List<String[]> body =
                lines.stream().filter(line -> !line[0].startsWith("%")).toList();
        assertThat(body.get(0)).containsExactly("" + mass.length, "" + mass.length, "" + (body.size() - 1));
        double[] imbalance = new double[mass.length];
        for (String[] entry : body.subList(1, body.size())) {
            imbalance[Integer.parseInt(entry[0]) - 1] +=
                    Double.parseDouble(entry[2]) * mass[Integer.parseInt(entry[1]) - 1];
        }
        assertThat(Arrays.stream(imbalance).map(Math::abs).sum()).isLessThan(1e-5);
        List<String[]> nodes =
                lines.stream().filter(line -> line[1].equals("x")).toList();
        double delayed = 0;
        for (int n = 0; n < mass.length; n++) {
            delayed += mass[n] * Double.parseDouble(nodes.get(n / (mass.length / nodes.size()))[3]);
        }
        assertThat(delayed).isCloseTo(run.number("delay_probability"), within(2e-4));
        Run.of("solve --c 1,2" + RATES + " --matrix", matrix).refused("--matrix");
    }

    @Test
    void theDelayAloneAgreesWithTheFullSolve() {
        Run alone = Run.of("solve --c 1 --delay-only" + RATES).succeeded();
        assertThat(alone.out()).doesNotContain("scaled_mean_queue");
        assertThat(alone.number("delay_probability"))
                .isCloseTo(Run.of("solve --c 1" + RATES).number("delay_probability"), within(1e-6));
        Run.of("solve --c 1 --delay-only --convergence" + RATES).refused("--delay-only");
    }

    @Test
    void theConvergenceRecordGoesToStandardError() {
        Run run = Run.of("solve --c 1 --convergence" + RATES);
        assertThat(run.column("status")).containsExactly("ok");
        assertThat(run.err().lines()).hasSizeGreaterThan(2).first().asString().contains("iterations");
    }

    @Test
    void helpAndVersion() {
        assertThat(Run.of("--help").succeeded().out()).contains("solve", "staff", "table", "evaluate");
        assertThat(Run.of("table --help").succeeded().out()).contains("--sigma", "--input", "--threads");
        assertThat(Run.of("--version").succeeded().out()).contains("Vector API: available", "Native BLAS: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve --c NaN --mu 1 --sigma 0                               | --c must be a finite
            solve --c 1 --mu Infinity --sigma 0                          | --mu
            solve --c 1 --mu 1e999 --sigma 0                             | --mu
            solve --c 1 --mu 0x1p0 --sigma 0                             | --mu
            solve --c 1 --mu 1d --sigma 0                                | --mu
            solve --c 1 --mu 1,,2 --sigma 0                              | --mu
            solve --c 1 --mu 1 --sigma -1                                | --sigma must be zero or positive, not '-1'
            solve --c 1 --mu 1 --sigma 1                                 | missing --kappa
            solve --c -1 --mu 1 --sigma 0                                | c must
            solve --mu 1 --sigma 0                                       | missing --c
            solve --c 1 --mu 1 --sigma 0 --bogus 1                       | unknown flag '--bogus'
            solve --c 1 --mu 1 --sigma 0 --c 2                           | --c
            solve --c 1 --mu 1 --sigma 0 --tolerance 1e-15               | tolerance
            solve --c 1 --mu 1 --sigma 0 --threads 0                     | --threads
            solve --c 1,2 --mu 1 --sigma 0 --convergence                 | exactly one scenario
            solve --c 1:1e12:1 --mu 1 --sigma 0                          | limit of 100000000 rows
            solve --c 1:1e5:1 --mu 1:1e5:1 --sigma 0                     | limit of 100000000 rows
            table --mu 1 --sigma 0 --delay 0                             | --delay
            table --mu 1 --sigma 0 --delay 0.5:1:0.25                    | --delay
            table --mu 1 --sigma 0                                       | --delay or --tail
            table --mu 1 --sigma 0 --tail 0.1 --wait 1                   | missing --alpha
            table --mu 1 --sigma 0 --delay 0.1 --method magic            | one of pde, exact, heuristic, srs, erlang
            table --input no-such-file.csv                               | no-such-file.csv: no such file
            staff --alpha 1,2 --mu 1 --sigma 0 --delay 0.1               | one value of --alpha
            stuff                                                        | unknown command 'stuff'
            """)
    void badUsageGetsOneLine(String line, String naming) {
        Run.of(line).refused(naming);
    }

    @Test
    void aBadValueIsNamedUnlessHelpIsAskedFor() {
        Run.of("solve --mu x").refused("--mu must be");
        Run.of("solve --output=").refused("--output needs a value");
        assertThat(Run.of("solve --mu x --help").succeeded().out()).startsWith("Usage: cirstaff solve");
    }
}
