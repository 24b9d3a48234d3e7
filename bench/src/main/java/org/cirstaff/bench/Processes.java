package org.cirstaff.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Times whole processes, from the project's root. */
final class Processes {
    static final String PYTHON = Objects.requireNonNullElse(System.getenv("PYTHON"), "python3");

    private Processes() {}

    /** The seconds that cirstaff takes in a 512 MB heap. The arguments are split at spaces. */
    static double cirstaff(String arguments, Path output) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./cirstaff"));
        command.addAll(List.of(arguments.split(" ", -1)));
        return seconds(command, output);
    }

    /** The wall time of a command, which must succeed. */
    static double seconds(List<String> command, Path output) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(output.toFile());
        builder.environment().put("JAVA_OPTS", "-Xmx512m");
        long start = System.nanoTime();
        Process process = builder.start();
        String messages = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed: " + messages);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
