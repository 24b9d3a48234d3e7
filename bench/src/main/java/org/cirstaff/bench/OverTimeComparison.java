package org.cirstaff.bench;

import static org.cirstaff.bench.Comparison.print;
import static org.cirstaff.bench.Comparison.spread;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cirstaff.sim.DemandSimulation;
import org.cirstaff.sim.SimulatedPerformance;
import org.cirstaff.sim.Statistic;
import org.cirstaff.staffing.Demand;
import org.cirstaff.staffing.DemandInterval;
import org.cirstaff.staffing.QueueOverTime;
import org.cirstaff.staffing.Rates;

/** The speed targets of the queue over time. Arguments name the parts, and a file of counts for {@code week}. */
public final class OverTimeComparison {
    private static final List<String> PARTS = List.of("week", "day", "intervals", "year");
    private static final int ROUNDS = 5;

    /** A large bank's rates per hour: calls of four minutes, and a patience of five. */
    private static final Rates BANK = new Rates(15, 12, 0.117, 1.77);

    private static final double WAIT = 20 / 3600.0;
    private static final double STANDARD_ERROR = 0.002;
    private static final int REPLICATIONS = 1000;
    private static final int QUARTERS_A_DAY = 96;

    private OverTimeComparison() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> named = Stream.of(args).filter(PARTS::contains).toList();
        List<String> files = Stream.of(args).filter(arg -> !PARTS.contains(arg)).toList();
        String counts = files.isEmpty() ? "examples/arrivals.csv" : files.get(0);
        if (files.size() > 1 || !Files.isRegularFile(Path.of(counts))) {
            System.err.println("give any of " + String.join(", ", PARTS) + ", and at most one file of counts");
            System.exit(2);
        }
        Path folder = Files.createTempDirectory(Path.of("bench/target"), "run");
        Path input = folder.resolve("input");
        Path output = folder.resolve("output.csv");
        Stream.of(folder, input, output).forEach(path -> path.toFile().deleteOnExit());
        for (String part : named.isEmpty() ? PARTS : named) {
            switch (part) {
                case "week" -> {
                    week(counts, " --patience 5m", output);
                    week(counts, "", output);
                }
                case "day" -> {
                    day(BANK);
                    day(BANK.withTheta(0));
                }
                case "intervals" -> intervals();
                default -> year(input, output);
            }
        }
    }

    private static void week(String counts, String patience, Path output) throws IOException, InterruptedException {
        String flags = "--aht 4m" + patience + " --service-level 80/20";
        double[] steady = new double[ROUNDS];
        double[] carried = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            steady[round] = plan(counts, flags + " --carry-over off", output);
            carried[round] = plan(counts, flags + " --carry-over on", output);
        }
        print(
                "plan %s %s: steady %s s, over time %s s, %s times as long (target at most 2)",
                Path.of(counts).getFileName(),
                flags,
                spread(Arrays.stream(steady)),
                spread(Arrays.stream(carried)),
                spread(IntStream.range(0, ROUNDS).mapToDouble(i -> carried[i] / steady[i])));
    }

    private static double plan(String counts, String flags, Path output) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./cirstaff", "plan", counts));
        command.addAll(List.of(flags.split(" ", -1)));
        return Processes.run(command, output).seconds();
    }

    /** Half hours from 07:00 to 21:00. Both run warm on one thread, and take turns. */
    private static void day(Rates rates) {
        Demand demand = demand(7, 0.5, 28, rates);
        long[] servers = levels(demand);
        QueueOverTime queue = QueueOverTime.of(demand).withWait(WAIT).withThreads(1);
        DemandSimulation simulation = DemandSimulation.of(demand, servers)
                .withWait(WAIT)
                .withReplications(REPLICATIONS)
                .withThreads(1);
        warmUp(() -> queue.evaluate(servers));
        double[] solved = new double[ROUNDS];
        double[] simulated = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            solved[round] = seconds(() -> queue.evaluate(servers));
            long start = System.nanoTime();
            List<SimulatedPerformance> seen = simulation.withSeed(round).run();
            double taken = (System.nanoTime() - start) / 1e9;
            double worst = seen.stream()
                    .flatMap(one -> Stream.of(one.delayProbability(), one.serviceLevel()))
                    .mapToDouble(Statistic::standardError)
                    .max()
                    .orElseThrow();
            simulated[round] = taken * Math.pow(worst / STANDARD_ERROR, 2);
        }
        print(
                "A day at theta %.0f: solved in %s ms; simulated to %.3f in %s s, scaled from %,d replications by the"
                        + " square-root law; %s times faster (target 50)",
                rates.theta(),
                spread(Arrays.stream(solved).map(time -> 1e3 * time)),
                STANDARD_ERROR,
                spread(Arrays.stream(simulated)),
                REPLICATIONS,
                spread(IntStream.range(0, ROUNDS).mapToDouble(i -> simulated[i] / solved[i])));
    }

    /** The queue never closes, so no day can be solved apart from the one before. */
    private static void intervals() {
        for (int days = 1; days <= 64; days *= 4) {
            int count = days * QUARTERS_A_DAY;
            Demand demand = demand(0, 0.25, count, BANK);
            long[] servers = levels(demand);
            QueueOverTime queue = QueueOverTime.of(demand).withWait(WAIT).withThreads(1);
            if (days == 1) {
                warmUp(() -> queue.evaluate(servers));
            }
            double time = seconds(() -> queue.evaluate(servers));
            print("%,d quarter hours: %.2f s, %.2f ms each", count, time, 1e3 * time / count);
        }
    }

    private static void year(Path input, Path output) throws IOException, InterruptedException {
        Demand demand = demand(0, 0.25, 365 * QUARTERS_A_DAY, BANK);
        long[] servers = levels(demand);
        List<String> lines = new ArrayList<>(List.of("timestamp,calls,servers"));
        for (int i = 0; i < servers.length; i++) {
            lines.add(LocalDateTime.of(2025, 1, 1, 0, 0).plusMinutes(15L * i) + ","
                    + Math.round(demand.intervals().get(i).calls()) + "," + servers[i]);
        }
        Files.write(input, lines);
        String flags = " --forecast " + input + " --mu " + BANK.mu() + " --theta " + BANK.theta() + " --kappa "
                + BANK.kappa() + " --sigma " + BANK.sigma();
        for (String command : List.of("evaluate --wait 20s", "plan --service-level 80/20")) {
            double time = Processes.cirstaff(command + flags, output).seconds();
            print(
                    "%s, a year of quarter hours in 512 MB: %,d rows in %.1f s",
                    command, Files.readAllLines(output).size() - 1, time);
        }
    }

    /** From 200 calls an hour at 01:00 to 3,400 at 13:00. */
    private static Demand demand(double from, double length, int count, Rates rates) {
        return Demand.of(
                IntStream.range(0, count)
                        .mapToDouble(i -> from + i * length)
                        .mapToObj(start -> DemandInterval.of(
                                start, length, 1800 + 1600 * Math.cos(Math.PI * (start - 13) / 12), rates))
                        .toList(),
                rates.theta());
    }

    /** The load, and 1.5 standard deviations of a head count that includes the rate's spread. */
    private static long[] levels(Demand demand) {
        return demand.intervals().stream()
                .mapToLong(one -> Math.round(one.alpha() / one.mu()
                        + 1.5 * Math.hypot(Math.sqrt(one.alpha() / one.mu()), one.spread() / one.mu())))
                .toArray();
    }

    private static void warmUp(Runnable work) {
        for (long end = System.nanoTime() + 3_000_000_000L; System.nanoTime() < end; ) {
            work.run();
        }
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
