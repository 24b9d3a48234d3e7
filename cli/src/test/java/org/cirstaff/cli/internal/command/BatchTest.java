package org.cirstaff.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cirstaff.cli.internal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
    private static final String QUICK = "table --method srs --sigma 0 --delay 0.3";

    @Test
    void badRowsKeepTheirPlaces() {
        Run run = Run.withInput("site,Mu\n\"two\nlines\",1\n\nb,-1\nc,\nd,1,5\ne,2\n", QUICK);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.column("site")).containsExactly("two\nlines", "b", "c", "d", "e");
        assertThat(run.column("status"))
                .containsExactly(
                        "ok",
                        "line 5, column mu: must be positive, not '-1'",
                        "line 6, column mu: needs a value",
                        "line 7: the row has 3 cells and the heading 2",
                        "ok");
        assertThat(run.err()).hasLineCount(1).contains("3 of 5 rows", "standard input, line 5");
    }

    @Test
    void aRangeMayCrossIntoRowsThatHaveNoAnswer() {
        Run run = Run.of("solve --c -0.5:1:0.5 --mu 1 --sigma 0");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.column("c")).containsExactly("-0.5", "0", "0.5", "1");
        assertThat(run.column("status")).map("ok"::equals).containsExactly(false, false, true, true);
    }

    @Test
    void rowsAreCrossedWithFlagsAndOutputsReplaceColumns() {
        Run run = Run.withInput("\uFEFFservers,mu\nold,1\nold,2\n", QUICK + " --alpha 0,100")
                .succeeded();
        assertThat(run.out()).startsWith("servers,mu,alpha,sigma,delay,method,c,c_error,status\n");
        assertThat(run.column("mu")).containsExactly("1", "1", "2", "2");
        assertThat(run.column("servers")).containsExactly("0", "109", "0", "56");
    }

    @Test
    void faultsOfTheWholeFileAreBadUsage() {
        Run.withInput("rate\n1\n", QUICK).refused("no column mu");
        Run.withInput("mu,sigma,delay\n1,2,0.3\n", "table").refused("no column kappa");
        Run.withInput("mu,MU\n1,1\n", QUICK).refused("twice");
        Run.withInput("mu,sigma\n1,1\n", QUICK).refused("both by --sigma and as a column");
        Run.withInput("mu\n1\n\"1\n", QUICK).refused("line 3");
        Run.withInput("", QUICK).refused("empty");
    }

    @Test
    void labelsStayText() {
        String input = "label,mu\n=1+1,1\n-2.5,1\n@x,1\n007,+.5\n\"Zürich, \"\"Ost\"\"\",1\n";
        assertThat(Run.withInput(input, QUICK).succeeded().column("label"))
                .containsExactly("'=1+1", "-2.5", "'@x", "007", "Zürich, \"Ost\"");
        assertThat(Run.withInput(input, QUICK + " --format json").succeeded().out())
                .startsWith("[\n{\"label\":\"=1+1\",\"mu\":1,")
                .contains("},\n{\"label\":\"007\",\"mu\":0.5,")
                .endsWith("\"status\":\"ok\"}\n]\n");
        assertThat(Run.withInput("mu\n", QUICK + " --format json").succeeded().out())
                .isEqualTo("[]\n");
    }

    @Test
    void aTerminalGetsAlignedText() {
        assertThat(Run.onTerminal(QUICK + " --mu 1,1000").succeeded().out().lines())
                .filteredOn(line -> line.matches(" *(mu|\\d+)  .*"))
                .map(line -> line.substring(0, 6))
                .containsExactly("  mu  ", "   1  ", "1000  ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "text"})
    void threadsDoNotChangeTheBytes(String format) {
        String line =
                "table --alpha 1:500:1 --mu 1 --kappa 1 --sigma 0,1 --delay 0.3 --method pde,srs --format " + format;
        String one = Run.of(line + " --threads 1").succeeded().out();
        assertThat(one.lines().count()).isGreaterThan(2000);
        assertThat(Run.of(line + " --threads 16").succeeded().out()).isEqualTo(one);
    }

    @Test
    void aFailedRunLeavesTheOldFileAlone(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "old");
        Run.withInput("mu\n" + "1\n".repeat(20_000) + "\"1", QUICK + " -o", file)
                .refused("line 20002");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void outputFollowsALinkAndMayReplaceTheInput(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("in.csv"), "mu\n1\n");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file.getFileName());
        Run.of(QUICK + " --input", file, "-o", link).succeeded();
        assertThat(link).isSymbolicLink();
        assertThat(file).content(UTF_8).startsWith("mu,sigma").endsWith(",ok\n");
        Run.of(QUICK + " --mu 1 -o", folder.resolve("absent/out.csv")).refused("no such file or directory");
    }

    @Test
    void aClosedPipeStopsAHugeJob() {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                write(0);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), closed, new PrintStream(err, true, UTF_8), false, false);
        assertThat(Cli.run(terminal, (QUICK + " --mu 1 --alpha 1:1e8:1").split(" ", -1)))
                .isEqualTo(1);
        assertThat(err.toString(UTF_8).strip()).isEqualTo("cirstaff: cannot write standard output: Broken pipe");
    }
}
