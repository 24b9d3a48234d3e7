package org.cirstaff.cli.internal.command.shared;

import java.util.List;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.UsageException;
import org.cirstaff.solver.Acceleration;
import org.cirstaff.solver.Acceleration.Mode;
import org.cirstaff.staffing.Staffing;

/** How a run computes: its accuracy, its threads, and the process-wide choice of fast paths. */
public record Engine(Staffing staffing, double tolerance, int threads) {
    private static final double DEFAULT_TOLERANCE = 1e-6;
    private static final int MOST_THREADS = 1024;

    private enum Kernels {
        AUTO(Mode.AUTO),
        VECTOR(Mode.ON),
        PLAIN(Mode.OFF);

        final Mode mode;

        Kernels(Mode mode) {
            this.mode = mode;
        }
    }

    private enum Blas {
        AUTO(Mode.AUTO),
        NATIVE(Mode.ON),
        JAVA(Mode.OFF);

        final Mode mode;

        Blas(Mode mode) {
            this.mode = mode;
        }
    }

    private static final Input<Double> TOLERANCE = Input.number(
            "tolerance", "ERROR", "Absolute error allowed in probabilities (default 1e-6).", "a number", value -> true);
    private static final Input<Double> THREADS = Input.number(
            "threads",
            "N",
            "Worker threads (default: all cores).",
            "a whole number from 1 to " + MOST_THREADS,
            value -> value >= 1 && value <= MOST_THREADS && value == Math.rint(value));
    private static final Input<Kernels> KERNELS =
            Input.choice("kernels", "Force the Vector API or plain loops.", Kernels.values());
    private static final Input<Blas> BLAS = Input.choice("blas", "Force OpenBLAS or pure Java.", Blas.values());

    public static final List<Input<?>> FLAGS = List.of(TOLERANCE, THREADS, KERNELS, BLAS);

    public static Engine start(Flags flags) {
        double tolerance = flags.get(TOLERANCE, DEFAULT_TOLERANCE);
        double cores = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);
        int threads = flags.get(THREADS, cores).intValue();
        Staffing staffing = Staffing.create().withTolerance(tolerance);
        try {
            Acceleration.setVector(flags.get(KERNELS, Kernels.AUTO).mode);
        } catch (IllegalStateException e) {
            throw new UsageException("--kernels vector: " + e.getMessage());
        }
        try {
            Acceleration.setNativeBlas(flags.get(BLAS, Blas.AUTO).mode);
        } catch (IllegalStateException e) {
            throw new UsageException("--blas native: " + e.getMessage());
        }
        return new Engine(staffing, tolerance, threads);
    }
}
