package org.cirstaff.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cirstaff.cli.Main;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
    private static final String JOB = "table --method srs --sigma 0 --delay 0.3";
    private static final String FIXTURE_INPUT = "site,mu\na,1\nb,-1\nc,2\n";

    private Path out = Path.of("");
    private Path partial = out;
    private Path checkpoint = out;

    @BeforeEach
    void name(@TempDir Path folder) {
        out = folder.resolve("out");
        partial = folder.resolve(".out.partial");
        checkpoint = folder.resolve(".out.checkpoint");
    }

    /** Each job is stopped while it waits for the rest of its input, so none can finish first. */
    @ParameterizedTest
    @ValueSource(strings = {"csv", "json"})
    @Timeout(120)
    void aJobKilledTwiceEndsWithTheSameBytes(String format) throws Exception {
        String line = JOB + " --format " + format;
        String input = IntStream.range(0, 80_000)
                .mapToObj(i -> "s" + i + "," + (i % 997 == 5 ? -1 : 1 + i % 3) + "\n")
                .collect(Collectors.joining("", "site,mu\n", ""));
        Run unbroken = Run.withInput(input, line);
        Files.writeString(out, "old");
        for (int round = 1; round <= 2; round++) {
            long saved = entries();
            Process job = start(line + " --input - --threads " + round + (round == 1 ? "" : " --resume"));
            try {
                byte[] bytes = input.getBytes(UTF_8);
                for (int sent = 0; entries() == saved && sent < bytes.length; sent += 4096) {
                    job.getOutputStream().write(bytes, sent, Math.min(4096, bytes.length - sent));
                    job.getOutputStream().flush();
                    Thread.sleep(5);
                }
                Run.of(JOB + " --mu 1 -o", out).refused("another job is writing it");
                // Through the handle, because Process would also close the input and so end it.
                assertThat(
                                round == 1
                                        ? job.toHandle().destroyForcibly()
                                        : job.toHandle().destroy())
                        .isTrue();
                job.waitFor();
            } finally {
                job.destroyForcibly();
            }
            assertThat(out).hasContent("old");
        }
        Run resumed = Run.withInput(input, line + " --threads 5 --resume -o", out);
        assertThat(resumed.err()).contains("resuming after row").endsWith(unbroken.err());
        assertThat(resumed.exit()).isEqualTo(unbroken.exit()).isEqualTo(1);
        assertThat(Files.readString(out).equals(unbroken.out())).isTrue();
        assertThat(files()).containsExactly("out");
    }

    /** The fixture's first row says "kept", which no computation would, so it shows that the row was not redone. */
    @Test
    void version1IsResumedWithoutRecomputing() throws IOException {
        restoreFixture();
        Run run = resumeFixture();
        assertThat(run.err()).contains("after row 2", "note: an earlier note", "1 of 3 rows", "line 3, column mu");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(Files.readString(out))
                .isEqualTo("site,mu,status\na,1,kept\nb,-1,failed\n"
                        + Run.withInput(FIXTURE_INPUT, JOB)
                                .out()
                                .lines()
                                .toList()
                                .get(3) + "\n");
    }

    @Test
    void aTornCheckpointOrDraftFallsBackToWhatIsSound() throws IOException {
        byte[] whole = fixture("v1.checkpoint");
        String afresh = Run.withInput(FIXTURE_INPUT, JOB).out();
        for (int length = 0; length < whole.length; length += 7) {
            restoreFixture();
            Files.write(checkpoint, Arrays.copyOf(whole, length));
            Run run = resumeFixture();
            assertThat(run.err()).contains("1 of 3 rows");
            assertThat(Files.readString(out))
                    .hasLineCount(4)
                    .endsWith(afresh.lines().toList().get(3) + "\n");
        }
        restoreFixture();
        Files.writeString(partial, Files.readString(partial).replace("failed", "fouled"));
        assertThat(resumeFixture().err()).contains("after row 1");
        restoreFixture();
        Files.writeString(partial, "site");
        assertThat(resumeFixture().err()).doesNotContain("resuming");
        assertThat(out).hasContent(afresh);
    }

    @Test
    void aChangeIsNamedAndHarmsNothing() throws IOException {
        restoreFixture();
        Path file = Files.writeString(out.resolveSibling("in.csv"), FIXTURE_INPUT);
        Run.withInput(FIXTURE_INPUT, JOB + "1 --resume -o", out).refused("--delay changed from '0.3' to '0.31'");
        Run.withInput(FIXTURE_INPUT, JOB + " --tolerance 1e-4 --resume -o", out).refused("--tolerance changed");
        Run.withInput(FIXTURE_INPUT, JOB + " --format json --resume -o", out).refused("--format changed");
        Run.withInput(FIXTURE_INPUT.replace('a', 'z'), JOB + " --resume -o", out)
                .refused("rows of --input changed");
        Run.withInput("site,mu\na,1\n", JOB + " --resume -o", out).refused("rows of --input changed");
        Run.of(JOB + " --resume --input", file, "-o", out).refused("the content of --input changed");
        Run.of("solve --c 1 --mu 1 --sigma 0 --resume -o", out).refused("the command changed");
        Run.of("table --mu 1 -o", out).refused("missing");
        assertThat(partial).hasBinaryContent(fixture("v1.partial"));
        assertThat(checkpoint).hasBinaryContent(fixture("v1.checkpoint"));
        assertThat(out).doesNotExist();
    }

    @Test
    void anotherFormatVersionIsRefused() throws IOException {
        restoreFixture();
        Files.writeString(checkpoint, "cirstaff-checkpoint 2 1847ee1a\n");
        resumeFixture().refused("format version 2");
    }

    @Test
    void aPlainRunStartsAgainAndResumeNeedsNothingToResume() throws IOException {
        restoreFixture();
        String line = JOB + " --mu 1,2";
        Run.of(line + " -o", out).succeeded();
        assertThat(out).hasContent(Run.of(line).out());
        Run.of(line + ",3 --resume -o", out).succeeded();
        assertThat(out).hasContent(Run.of(line + ",3").out());
        assertThat(files()).containsExactly("out");
        Run.of(line + " --resume").refused("needs -o FILE");
        Run.of(line + " --format text --resume -o", out).refused("csv or json");
    }

    private Run resumeFixture() {
        return Run.withInput(FIXTURE_INPUT, JOB + " --resume -o", out);
    }

    private void restoreFixture() throws IOException {
        Files.write(partial, fixture("v1.partial"));
        Files.write(checkpoint, fixture("v1.checkpoint"));
    }

    private static byte[] fixture(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ResumeTest.class.getResourceAsStream("/resume/" + name))) {
            return in.readAllBytes();
        }
    }

    private long entries() throws IOException {
        return Files.exists(checkpoint)
                ? Files.readString(checkpoint)
                        .lines()
                        .filter(line -> line.startsWith("done "))
                        .count()
                : 0;
    }

    private String[] files() {
        return Objects.requireNonNull(new File(out.toFile().getParent()).list());
    }

    private Process start(String line) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(line.split(" ", -1)));
        command.addAll(List.of("-o", out.toString()));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}
