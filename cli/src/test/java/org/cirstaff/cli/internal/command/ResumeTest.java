package org.cirstaff.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
    /** The fixtures are what release 0.1.0 left when it was killed after five rows of this job on sites.csv. */
    private static final String RELEASED_JOB =
            "table --aht 3m,4m --kappa 1 --sigma 4 --service-level 80/20 --tolerance 1e-7";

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
        Run.withInput(input.replace("s1,", "z1,"), line + " --resume -o", out).refused("rows of --input changed");
        Run.withInput("site,mu\n", line + " --resume -o", out).refused("rows of --input changed");
        Run resumed = Run.withInput(input, line + " --threads 5 --resume -o", out);
        assertThat(resumed.err()).contains("resuming after row").endsWith(unbroken.err());
        assertThat(resumed.exit()).isEqualTo(unbroken.exit()).isEqualTo(1);
        assertThat(Files.readString(out).equals(unbroken.out())).isTrue();
        assertThat(files()).containsExactly("out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json"})
    void aJobOfTheReleaseIsFinishedWithANote(String format) throws IOException {
        Path sites = restoreFixture(format);
        String kept = Files.readString(partial);
        String line = RELEASED_JOB + " --format " + format + " --input";
        Run unbroken = Run.of(line, sites);
        Run run = Run.of(line, sites, "--resume", "-o", out);
        assertThat(run.err())
                .contains("after row 5", "note: version 0.1.0 began", "last digits may differ")
                .endsWith(unbroken.err());
        assertThat(run.exit()).isEqualTo(1);
        int lines = (int) kept.lines().count();
        assertThat(Files.readString(out)).startsWith(kept);
        assertThat(Files.readString(out).lines().skip(lines))
                .isNotEmpty()
                .isEqualTo(unbroken.out().lines().skip(lines).toList());
        assertThat(files()).containsExactlyInAnyOrder("out", "sites.csv");
    }

    @Test
    void aChangeIsNamedAndHarmsNothing() throws IOException {
        Path sites = restoreFixture("csv");
        String rest = " --resume --input";
        Run.of(RELEASED_JOB.replace("80/20", "80/30") + rest, sites, "-o", out)
                .refused("--service-level changed from '80/20' to '80/30'");
        Run.of(RELEASED_JOB + " --kernels plain" + rest, sites, "-o", out).refused("--kernels changed from not given");
        Run.of(RELEASED_JOB + " --format json" + rest, sites, "-o", out).refused("--format changed");
        Files.writeString(sites, Files.readString(sites).replace("North", "Forth"));
        Run.of(RELEASED_JOB + rest, sites, "-o", out).refused("the content of --input changed");
        Run.of("solve --c 1 --mu 1 --sigma 0 --resume -o", out).refused("the command changed");
        Run.of("table --mu 1 -o", out).refused("missing");
        assertThat(partial).hasBinaryContent(fixture("0.1.0.csv.partial"));
        assertThat(checkpoint).hasBinaryContent(fixture("0.1.0.csv.checkpoint"));
        assertThat(out).doesNotExist();
    }

    @Test
    void aPlainRunStartsAgainAndResumeNeedsNothingToResume() throws IOException {
        Files.delete(restoreFixture("csv"));
        String line = JOB + " --mu 1,2";
        Run.of(line + " -o", out).succeeded();
        assertThat(out).hasContent(Run.of(line).out());
        Run.of(line + ",3 --resume -o", out).succeeded();
        assertThat(out).hasContent(Run.of(line + ",3").out());
        assertThat(files()).containsExactly("out");
        Run.of(line + " --resume").refused("needs -o FILE");
        Run.of(line + " --format text --resume -o", out).refused("csv or json");
    }

    /** Returns the job's input. */
    private Path restoreFixture(String format) throws IOException {
        Files.write(partial, fixture("0.1.0." + format + ".partial"));
        Files.write(checkpoint, fixture("0.1.0." + format + ".checkpoint"));
        return Files.write(out.resolveSibling("sites.csv"), fixture("sites.csv"));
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
