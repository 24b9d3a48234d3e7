package org.cirstaff.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.cirstaff.solver.Acceleration;
import org.cirstaff.solver.Acceleration.Mode;
import org.cirstaff.solver.FokkerPlanck.Goal;
import org.cirstaff.solver.internal.DensityDomain;
import org.cirstaff.solver.internal.multigrid.GridRoute;

/** The end-to-end comparison: prints each speed target as a ratio measured in this run. */
public final class Comparison {
    private static final List<String> PARTS = List.of(
            "solves", "spectral", "backends", "widths", "table", "pde-threads", "exact-threads", "scale", "cold");
    private static final int ROUNDS = 5;
    private static final int SPECTRAL_ROUNDS = 3;
    private static final String DELAYS = " --delay 0.05:0.5:0.05";

    private final Path output;
    private final Path second;
    private final Path sets;

    private Comparison(Path folder) {
        output = folder.resolve("output.csv");
        second = folder.resolve("second.csv");
        sets = folder.resolve("sets.csv");
        for (Path path : List.of(folder, output, second, sets)) {
            path.toFile().deleteOnExit();
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> parts = args.length == 0 ? PARTS : List.of(args);
        if (!PARTS.containsAll(parts)) {
            System.err.println("the parts are " + String.join(", ", PARTS));
            System.exit(2);
        }
        Comparison run = new Comparison(Files.createTempDirectory(Path.of("bench/target"), "run"));
        if (parts.contains("solves")) {
            run.solves();
        }
        if (parts.contains("spectral")) {
            run.spectral();
        }
        if (parts.contains("backends")) {
            BackendComparison.compare();
        }
        if (parts.contains("widths")) {
            VectorWidths.compare();
        }
        if (parts.contains("table")) {
            run.table();
        }
        if (parts.contains("pde-threads")) {
            run.writeSets(4000);
            run.threads("pde", " --alpha 100:1000:100" + DELAYS);
        }
        if (parts.contains("exact-threads")) {
            run.writeSets(200);
            run.threads("exact", " --alpha 100,200" + DELAYS);
        }
        if (parts.contains("scale")) {
            cells();
            run.rows();
        }
        if (parts.contains("cold")) {
            run.cold();
        }
    }

    /** The contenders take turns, and each ratio is the median of the rounds: a shared machine's speed drifts. */
    private void solves() throws IOException, InterruptedException {
        Solves solves = new Solves();
        solves.own(Mode.ON, Goal.MEAN_QUEUE);
        solves.own(Mode.OFF, Goal.DELAY);
        List<String> names = List.of("SciPy", "Vector API", "Vector API, mean queue too", "Plain loops");
        List<List<Solves.Result>> rounds = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            rounds.add(List.of(
                    solves.baseline(output),
                    solves.own(Mode.ON, Goal.DELAY),
                    solves.own(Mode.ON, Goal.MEAN_QUEUE),
                    solves.own(Mode.OFF, Goal.DELAY)));
        }
        for (int i = 0; i < names.size(); i++) {
            int k = i;
            print(
                    "%s: %s ms, worst error %.1e, %s times SciPy",
                    names.get(k),
                    spread(rounds.stream()
                            .mapToDouble(round -> 1e3 * round.get(k).seconds())),
                    rounds.get(0).get(k).worstError(),
                    spread(rounds.stream()
                            .mapToDouble(round ->
                                    round.get(0).seconds() / round.get(k).seconds())));
        }
        print(
                "Vector API over plain loops: %s (target 1.5; over SciPy, 30)",
                spread(rounds.stream()
                        .mapToDouble(
                                round -> round.get(3).seconds() / round.get(1).seconds())));
    }

    private void spectral() throws IOException, InterruptedException {
        Solves solves = new Solves();
        solves.own(Mode.ON, Goal.MEAN_QUEUE);
        solves.own(Mode.ON, Goal.DELAY);
        double[] peer = new double[SPECTRAL_ROUNDS];
        double[] delay = new double[SPECTRAL_ROUNDS];
        double[] both = new double[SPECTRAL_ROUNDS];
        for (int round = 0; round < SPECTRAL_ROUNDS; round++) {
            peer[round] = 1e3 * solves.spectralSeconds(output);
            delay[round] = peer[round] / (1e3 * solves.own(Mode.ON, Goal.DELAY).seconds());
            both[round] =
                    peer[round] / (1e3 * solves.own(Mode.ON, Goal.MEAN_QUEUE).seconds());
        }
        print(
                "Spectral peer: %s ms. solve --delay-only is %s times as fast, and solve %s (target 7)",
                spread(Arrays.stream(peer)), spread(Arrays.stream(delay)), spread(Arrays.stream(both)));
    }

    private void table() throws IOException, InterruptedException {
        Solves solves = new Solves();
        writeSets(100);
        double[] seconds = new double[ROUNDS];
        double[] ratios = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            seconds[round] = Processes.cirstaff("table --input " + sets + " --alpha 100:1000:100" + DELAYS, output)
                    .seconds();
            ratios[round] =
                    seconds[round] * solves.count() / solves.baseline(output).seconds();
        }
        print(
                "10,000 pde rows over 100 sets: %s s, the time of %s SciPy solves (target 45)",
                spread(Arrays.stream(seconds)), spread(Arrays.stream(ratios)));
    }

    /** The median, with the range in brackets. */
    static String spread(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return String.format(
                Locale.ROOT, "%.1f (%.1f to %.1f)", sorted[sorted.length / 2], sorted[0], sorted[sorted.length - 1]);
    }

    private void threads(String method, String flags) throws IOException, InterruptedException {
        String table = "table --method " + method + " --input " + sets + flags + " --threads ";
        Processes.Timing one = Processes.cirstaff(table + 1, output);
        print(
                "%s table, %,d rows, 1 thread: %.1f s",
                method, Files.readAllLines(output).size() - 1, one.seconds());
        for (int threads : new int[] {2, 64}) {
            Processes.Timing many = Processes.cirstaff(table + threads, second);
            if (Files.mismatch(output, second) >= 0) {
                throw new IOException(threads + " threads gave other bytes than one");
            }
            print(
                    "  %d threads: %.1f s, %.2f times one (target 1.8), %.2f once warm, same bytes",
                    threads, many.seconds(), one.seconds() / many.seconds(), one.warmSeconds() / many.warmSeconds());
        }
    }

    private static void cells() {
        Acceleration.setVector(Mode.ON);
        DensityDomain domain = new DensityDomain(1, 0, 0.5, 2, 1e-6);
        for (int cells = 64; cells <= 1024; cells *= 2) {
            double best = Double.POSITIVE_INFINITY;
            int iterations = 0;
            for (long end = System.nanoTime() + 2_000_000_000L; System.nanoTime() < end; ) {
                long start = System.nanoTime();
                iterations = domain.solve(cells, GridRoute.STENCIL).iterations();
                best = Math.min(best, (double) (System.nanoTime() - start));
            }
            print(
                    "Grid %d x %d: %d iterations, %.1f ns a cell",
                    2 * cells, cells, iterations, best / (2.0 * cells * cells));
        }
    }

    private void rows() throws IOException, InterruptedException {
        for (int rows : new int[] {250_000, 500_000, 1_000_000}) {
            double seconds = Processes.cirstaff(
                            "table --mu 1 --kappa 1 --sigma 2 --alpha 1:" + rows / 10 + ":1" + DELAYS, output)
                    .seconds();
            print("%,d pde rows: %.2f s, %.1f microseconds a row", rows, seconds, 1e6 * seconds / rows);
        }
    }

    private void cold() throws IOException, InterruptedException {
        double[] own = new double[11];
        double[] python = new double[own.length];
        for (int i = 0; i < own.length; i++) {
            own[i] = Processes.cirstaff("staff --alpha 100 --mu 1 --kappa 1 --sigma 2 --delay 0.3", output)
                    .seconds();
            python[i] = Processes.run(
                            List.of(Processes.PYTHON, "-c", "import scipy.sparse.linalg, scipy.optimize"), output)
                    .seconds();
        }
        Arrays.sort(own);
        Arrays.sort(python);
        int middle = own.length / 2;
        print(
                "One cold staff: %.3f s, %.2f of SciPy's imports at %.3f s (target 1), medians",
                own[middle], own[middle] / python[middle], python[middle]);
    }

    /** Parameter sets that are log-uniform over the supported range, half of them without abandonment. */
    private void writeSets(int count) throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("mu,theta,kappa,sigma"));
        for (int i = 0; i < count; i++) {
            lines.add(parameterSet(random, i % 2 == 1));
        }
        Files.write(sets, lines);
    }

    /** The cells mu, theta, kappa and sigma. */
    static String parameterSet(Random random, boolean abandons) {
        double kappa = logUniform(random, 0.002, 100);
        double sigma = Math.sqrt(logUniform(random, 0.05, 25) * 2 * kappa * (1 + kappa));
        return "1," + (abandons ? logUniform(random, 0.02, 50) : 0) + "," + kappa + "," + sigma;
    }

    static double logUniform(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
