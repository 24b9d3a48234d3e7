package org.cirstaff.cli.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.Cli;

/** A directory that looks like a checkout. Plain commands run in this JVM; any other block goes to a real shell. */
record Shell(Path directory) {
    private static final String PLAIN = "(\\./)?cirstaff [\\w ./:,%=-]+";
    private static final String FILE = ".+\\.[a-z]+";

    static Shell in(Path directory) throws IOException {
        Files.createDirectories(directory.resolve("examples"));
        for (String name : List.of("examples/arrivals.csv", "examples/model.json", "examples/shifts.csv")) {
            Files.copy(Path.of("..", name), directory.resolve(name));
        }
        Path launcher = Files.writeString(
                directory.resolve("cirstaff"),
                "#!/bin/sh\nexec \"$JAVA_HOME/bin/java\" ${JAVA_OPTS-} org.cirstaff.cli.Main \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        return new Shell(directory);
    }

    /** Expects success, and returns the standard output. */
    String run(String code) throws IOException, InterruptedException {
        List<String> lines = code.replace("\\\n", " ").lines().toList();
        if (!lines.stream().allMatch(line -> line.matches(PLAIN))) {
            return spawn(code);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (String line : lines) {
            String[] args = Arrays.stream(line.split(" +"))
                    .skip(1)
                    .map(word -> word.matches(FILE) ? directory.resolve(word).toString() : word)
                    .toArray(String[]::new);
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            Terminal terminal =
                    new Terminal(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), true, false);
            int exit = Cli.run(terminal, args);
            assertThat(exit).as("%s%n%s", line, err.toString(UTF_8)).isZero();
        }
        return out.toString(UTF_8);
    }

    private String spawn(String code) throws IOException, InterruptedException {
        Path errors = directory.resolve("standard-error");
        ProcessBuilder builder = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", code)
                .directory(directory.toFile())
                .redirectError(errors.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().put("PATH", directory + ":" + System.getenv("PATH"));
        Process process = builder.start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as("%s%s", code, Files.readString(errors)).isZero();
        return out;
    }
}
