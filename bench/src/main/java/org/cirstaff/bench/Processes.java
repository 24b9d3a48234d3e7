package org.cirstaff.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** Times whole processes, from the project's root. */
final class Processes {
    static final String PYTHON = Objects.requireNonNullElse(System.getenv("PYTHON"), "python3");

    private Processes() {}

    /**
     * The wall time of a run.
     *
     * @param seconds from start to exit
     * @param warmSeconds for the last two thirds of its output, when the JIT has done most of its work
     */
    record Timing(double seconds, double warmSeconds) {}

    /** Runs cirstaff in a 512 MB heap. The arguments are split at spaces. */
    static Timing cirstaff(String arguments, Path output) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./cirstaff"));
        command.addAll(List.of(arguments.split(" ", -1)));
        return run(command, output);
    }

    /** Runs a command, which must succeed. */
    static Timing run(List<String> command, Path output) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(output.toFile());
        builder.environment().put("JAVA_OPTS", "-Xmx512m");
        long start = System.nanoTime();
        NavigableMap<Long, Long> reached = new TreeMap<>(Map.of(0L, start));
        Process process = builder.start();
        while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
            reached.putIfAbsent(Files.size(output), System.nanoTime());
        }
        long end = System.nanoTime();
        if (process.exitValue() != 0) {
            String messages = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            throw new IOException(String.join(" ", command) + " failed: " + messages);
        }
        reached.putIfAbsent(Files.size(output), end);
        long third = Objects.requireNonNull(reached.ceilingEntry(Files.size(output) / 3))
                .getValue();
        return new Timing((end - start) / 1e9, (end - third) / 1e9);
    }
}
