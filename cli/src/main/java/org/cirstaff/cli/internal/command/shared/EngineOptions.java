package org.cirstaff.cli.internal.command.shared;

import java.util.List;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.solver.Acceleration;
import org.cirstaff.solver.Acceleration.Mode;
import org.cirstaff.solver.Backend;
import org.cirstaff.staffing.Staffing;
import org.jspecify.annotations.Nullable;

/**
 * How a run computes: its accuracy, its threads, and the process-wide choice of fast paths.
 *
 * @param vector null if the user left the choice open
 */
public record EngineOptions(
        double tolerance, int threads, @Nullable Mode vector, Mode nativeBlas, Backend backend) {
    private static final double DEFAULT_TOLERANCE = 1e-6;
    private static final int MOST_THREADS = 1024;

    private enum KernelsFlag {
        AUTO(Mode.AUTO),
        VECTOR(Mode.ON),
        PLAIN(Mode.OFF);

        final Mode mode;

        KernelsFlag(Mode mode) {
            this.mode = mode;
        }
    }

    private enum BlasFlag {
        AUTO(Mode.AUTO),
        NATIVE(Mode.ON),
        JAVA(Mode.OFF);

        final Mode mode;

        BlasFlag(Mode mode) {
            this.mode = mode;
        }
    }

    private static final Input<Double> TOLERANCE = Input.number(
            "tolerance",
            "ERROR",
            "Absolute error allowed in probabilities (default 1e-6; 1e-4 over time).",
            "a number",
            value -> true);
    public static final Input<Double> THREADS = Input.number(
            "threads",
            "N",
            "Worker threads (default: all cores).",
            "a whole number from 1 to " + MOST_THREADS,
            value -> value >= 1 && value <= MOST_THREADS && value == Math.rint(value));
    private static final Input<KernelsFlag> KERNELS =
            Input.choice("kernels", "Force the Vector API or plain loops.", KernelsFlag.values());
    private static final Input<BlasFlag> BLAS = Input.choice("blas", "Force OpenBLAS or pure Java.", BlasFlag.values());
    private static final Input<Backend> BACKEND =
            Input.choice("backend", "Solve the limit by stencil kernels or a sparse matrix.", Backend.values());

    public static final List<Input<?>> FLAGS = List.of(TOLERANCE, THREADS, KERNELS, BLAS, BACKEND);

    public static EngineOptions of(Arguments arguments) {
        double cores = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);
        KernelsFlag kernels = arguments.find(KERNELS);
        return new EngineOptions(
                arguments.get(TOLERANCE, DEFAULT_TOLERANCE),
                arguments.get(THREADS, cores).intValue(),
                kernels == null ? null : kernels.mode,
                arguments.get(BLAS, BlasFlag.AUTO).mode,
                arguments.get(BACKEND, Backend.AUTO));
    }

    public EngineOptions withTolerance(double other) {
        return new EngineOptions(other, threads, vector, nativeBlas, backend);
    }

    /** Sets the fast paths of the process, and returns the engine at this tolerance. */
    public Staffing start() {
        Staffing staffing = Staffing.create().withTolerance(tolerance);
        try {
            Acceleration.setVector(vector == null ? Mode.AUTO : vector);
        } catch (IllegalStateException e) {
            throw new UsageException("--kernels vector: " + e.getMessage());
        }
        try {
            Acceleration.setNativeBlas(nativeBlas);
        } catch (IllegalStateException e) {
            throw new UsageException("--blas native: " + e.getMessage());
        }
        Acceleration.setBackend(backend);
        return staffing;
    }

    /** The digits of results in this format. */
    public Precision precision(TableFormat format) {
        return format == TableFormat.TEXT ? Precision.beside(tolerance) : Precision.FULL;
    }
}
