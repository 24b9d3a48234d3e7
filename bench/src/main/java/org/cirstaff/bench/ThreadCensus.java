package org.cirstaff.bench;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** Watches a table's process through Linux's {@code /proc}: its threads' processor time and states, and its memory. */
final class ThreadCensus {
    private static final int PAUSE_MILLIS = 20;

    enum Role {
        WRITER,
        READER,
        WORKER,
        RUNTIME
    }

    private record Spent(Role role, double seconds) {}

    private final Map<Path, Spent> threads = new HashMap<>();

    /** For how long each number of workers was runnable. Samples come more seldom when many are. */
    private final NavigableMap<Integer, Long> runnable = new TreeMap<>();

    private long sampled = System.nanoTime();
    private double startUp;
    private long residentKilobytes;

    /** Runs a command to its end, which must succeed. */
    static ThreadCensus of(List<String> command, String javaOptions) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("JAVA_OPTS", javaOptions);
        Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        ThreadCensus census = new ThreadCensus();
        while (!process.waitFor(PAUSE_MILLIS, TimeUnit.MILLISECONDS)) {
            try {
                census.sample(Path.of("/proc", Long.toString(process.pid())));
            } catch (IOException | DirectoryIteratorException ended) {
                // A thread ended while it was being read. Its last sample stands.
            }
        }
        if (process.exitValue() != 0 || census.runnable.isEmpty()) {
            throw new IOException(String.join(" ", command) + " failed, or /proc showed none of its workers");
        }
        return census;
    }

    private void sample(Path process) throws IOException {
        int running = 0;
        try (DirectoryStream<Path> tasks = Files.newDirectoryStream(process.resolve("task"))) {
            for (Path task : tasks) {
                String stat = Files.readString(task.resolve("stat"));
                int close = stat.lastIndexOf(')');
                Role role = role(stat.substring(stat.indexOf('(') + 1, close));
                String[] fields = stat.substring(close + 2).split(" ", -1);
                // User and system time, in hundredths of a second.
                threads.put(task, new Spent(role, (Long.parseLong(fields[11]) + Long.parseLong(fields[12])) / 100.0));
                running += role == Role.WORKER && fields[0].equals("R") ? 1 : 0;
            }
        }
        if (threads.values().stream().anyMatch(spent -> spent.role == Role.WORKER)) {
            runnable.merge(running, System.nanoTime() - sampled, Long::sum);
        } else {
            startUp = seconds(Role.WRITER);
        }
        sampled = System.nanoTime();
        for (String line : Files.readAllLines(process.resolve("status"))) {
            if (line.startsWith("VmHWM")) {
                residentKilobytes = Long.parseLong(line.replaceAll("\\D", ""));
            }
        }
    }

    /** The main thread writes. Earlier releases read on it too, and left their workers unnamed. */
    private static Role role(String name) {
        if (name.equals("cirstaff-worker") || name.startsWith("pool-")) {
            return Role.WORKER;
        }
        return name.equals("java") ? Role.WRITER : name.equals("cirstaff-reader") ? Role.READER : Role.RUNTIME;
    }

    double seconds(Role role) {
        return threads.values().stream()
                .filter(spent -> spent.role == role)
                .mapToDouble(Spent::seconds)
                .sum();
    }

    /** The main thread's time before the first worker began. */
    double startUp() {
        return startUp;
    }

    long residentMegabytes() {
        return residentKilobytes / 1024;
    }

    /** The number of workers that were running or ready to, at this quantile of the time. */
    int runnable(double quantile) {
        double left = quantile
                * runnable.values().stream().mapToDouble(Long::doubleValue).sum();
        for (Map.Entry<Integer, Long> level : runnable.entrySet()) {
            left -= level.getValue().doubleValue();
            if (left <= 0) {
                return level.getKey();
            }
        }
        return runnable.lastKey();
    }
}
