package org.cirstaff.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cirstaff.bench.ThreadCensus.Role;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.Cli;

/** How far each kind of job could use a large server, from processor times on a small one. Needs Linux. */
public final class ManyCores {
    private static final List<String> PARTS =
            List.of("table", "file", "busy", "orders", "simulate", "fit", "backtest", "rolling");
    private static final Path FOLDER = Path.of("bench/target/cores");
    private static final String OUTPUT = " -o " + FOLDER.resolve("out.csv");
    private static final String TABLE = "table --method pde" + OUTPUT;
    private static final String MILLION =
            " --calls 20:5019:1/h --aht 3m,4m,5m,6m,8m --kappa 0.1 --sigma 1.5 --delay 0.1:0.49:0.01";

    private static final Terminal QUIET = new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8),
            false,
            false);

    private String launcher = "./cirstaff";
    private String counts = "examples/arrivals.csv";
    private String trainUntil = "2024-03-17";

    private ManyCores() {}

    /** Takes parts, {@code --launcher FILE} for the tables, and {@code --counts FILE --train-until DATE}. */
    public static void main(String[] args) throws IOException, InterruptedException {
        ManyCores bench = new ManyCores();
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < args.length; i++) {
            switch (args[i]) {
                case "--launcher" -> bench.launcher = args[++i];
                case "--counts" -> bench.counts = args[++i];
                case "--train-until" -> bench.trainUntil = args[++i];
                default -> parts.add(args[i]);
            }
        }
        Files.createDirectories(FOLDER);
        for (String part : parts.isEmpty() ? PARTS : parts) {
            bench.run(part);
        }
    }

    private void run(String part) throws IOException, InterruptedException {
        switch (part) {
            case "table" -> table("a million rows from flags", MILLION);
            case "file" -> table("a million rows from a file", " --input " + scenarios(5, 200_000, true));
            case "busy" -> {
                busy("curve by curve", scenarios(100, 100, false));
                busy("interleaved", scenarios(100, 100, true));
            }
            case "orders" -> orders();
            case "simulate" -> project(part, "simulate --alpha 100 --mu 1 --kappa 1 --sigma 2 --servers 115");
            case "fit" -> project(part, "fit " + counts + " -o " + FOLDER.resolve("model.json"));
            case "backtest", "rolling" -> {
                String backtest = "backtest " + counts + " --train-until " + trainUntil
                        + " --aht 4m --service-level 80/20" + OUTPUT;
                project(part, backtest + (part.equals("rolling") ? " --lead week --patience 5m" : ""));
            }
            default -> throw new IllegalArgumentException("no part " + part + "; the parts are " + PARTS);
        }
    }

    /** No row waits for more than its own curve, so one curve's solves, before the JIT has helped, bound the chain. */
    private void table(String title, String inputs) throws IOException, InterruptedException {
        ThreadCensus run = census(TABLE + inputs, "");
        double curve = census(TABLE + " --threads 1 --input " + scenarios(1, 2, false), "")
                .seconds(Role.WORKER);
        double writing = run.seconds(Role.WRITER) - run.startUp();
        double serial = run.seconds(Role.READER) + writing;
        double work = serial + run.seconds(Role.WORKER);
        System.out.printf(
                Locale.ROOT,
                "%s: %s%n  reading %.2f s, writing %.2f s; left out: start-up %.2f s, JIT and collector %.2f s; resident %d MB%n",
                title,
                new Projection(work, serial, serial + curve).describe(),
                run.seconds(Role.READER),
                writing,
                run.startUp(),
                run.seconds(Role.RUNTIME),
                run.residentMegabytes());
    }

    /** So many threads starve the JIT, and vector code is very slow until it is compiled. */
    private void busy(String order, Path input) throws IOException, InterruptedException {
        ThreadCensus run =
                census(TABLE + " --kernels plain --input " + input, "-XX:ActiveProcessorCount=" + Projection.CORES);
        System.out.printf(
                Locale.ROOT,
                "10,000 rows on 100 curves, %s: of %d workers, %d have work half of the time and %d at most%n",
                order,
                Projection.CORES,
                run.runnable(0.5),
                run.runnable(1));
    }

    /** A curve for a waiting-time target keeps its whole tail, so these curves together outgrow the cache. */
    private void orders() throws IOException, InterruptedException {
        String table = TABLE + " --service-level 80/20 --input ";
        double grouped = census(table + scenarios(2000, 60, false), "").seconds(Role.WORKER);
        double interleaved = census(table + scenarios(2000, 60, true), "").seconds(Role.WORKER);
        System.out.printf(
                Locale.ROOT,
                "120,000 rows on 2,000 curves: interleaved they take %.2f times the %.0f s of work in order%n",
                interleaved / grouped,
                grouped);
    }

    private ThreadCensus census(String arguments, String javaOptions) throws IOException, InterruptedException {
        return ThreadCensus.of(List.of((launcher + " " + arguments).split(" ", -1)), javaOptions);
    }

    private static Path scenarios(int curves, int rowsEach, boolean interleaved) throws IOException {
        Path file = FOLDER.resolve(curves + "-" + rowsEach + "-" + interleaved + ".csv");
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            out.println("calls,aht,kappa,sigma,delay");
            for (int i = 0; i < curves * rowsEach; i++) {
                int curve = interleaved ? i % curves : i / rowsEach;
                int row = interleaved ? i / curves : i % rowsEach;
                out.println((20 + row / 40) + "/h," + (180 + 300.0 * curve / Math.max(100, curves)) + "s,0.1,1.5,0."
                        + (10 + row % 40));
            }
        }
        return file;
    }

    /** The first run is for the JIT. */
    private static void project(String title, String command) {
        String[] args = (command + " --threads " + Projection.CORES).split(" ", -1);
        Runnable job = () -> {
            if (Cli.run(QUIET, args) != 0) {
                throw new IllegalStateException(command + " failed");
            }
        };
        ChainProbe.measure(job);
        System.out.println(title + ": " + ChainProbe.measure(job).describe());
    }
}
