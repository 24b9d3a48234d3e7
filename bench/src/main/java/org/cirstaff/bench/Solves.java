package org.cirstaff.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cirstaff.solver.Acceleration;
import org.cirstaff.solver.FokkerPlanck;
import org.cirstaff.solver.Problem;

/** The reference cases with σ &gt; 0, solved to 1e-6 on one thread by the two Python peers and by this solver. */
final class Solves {
    /** The mean seconds for one pass over all cases, and the largest error against the references. */
    record Result(double seconds, double worstError) {}

    private static final Path CASES = Path.of("staffing/src/test/resources/reference/limit.csv");
    private static final long OWN_NANOS = 1_500_000_000L;

    /** The columns are c, mu, theta, kappa, sigma and the delay probability. */
    private final List<double[]> cases;

    Solves() throws IOException {
        cases = numbers(CASES).stream().filter(row -> row[4] > 0).toList();
    }

    int count() {
        return cases.size();
    }

    /** By the script's own clock, so Python's start-up does not count. */
    Result baseline(Path scratch) throws IOException, InterruptedException {
        Processes.run(List.of(Processes.PYTHON, "bench/scipy_fv.py", CASES.toString(), "1e-6"), scratch);
        List<double[]> rows = numbers(scratch);
        double error = 0;
        for (int i = 0; i < cases.size(); i++) {
            error = Math.max(error, Math.abs(rows.get(i)[0] - cases.get(i)[5]));
        }
        return new Result(rows.stream().mapToDouble(row -> row[1] / 1000).sum(), error);
    }

    /** The seconds of the spectral peer, which picks with hindsight the cheapest resolution for each case. */
    double spectralSeconds(Path scratch) throws IOException, InterruptedException {
        Processes.run(List.of(Processes.PYTHON, "bench/spectral.py", CASES.toString()), scratch);
        return numbers(scratch).stream().mapToDouble(row -> row[0] / 1000).sum();
    }

    Result own(Acceleration.Mode vector, FokkerPlanck.Goal goal) {
        Acceleration.setVector(vector);
        int passes = 0;
        double error = 0;
        long start = System.nanoTime();
        for (; System.nanoTime() - start < OWN_NANOS; passes++) {
            for (double[] row : cases) {
                double mu = row[1];
                Problem problem = new Problem(row[0] * Math.sqrt(mu), row[2] / mu, row[3] / mu, row[4] / mu);
                error = Math.max(
                        error,
                        Math.abs(FokkerPlanck.solve(problem, 1e-6, goal)
                                        .delayProbability()
                                        .value()
                                - row[5]));
            }
        }
        return new Result((System.nanoTime() - start) / 1e9 / passes, error);
    }

    private static List<double[]> numbers(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
