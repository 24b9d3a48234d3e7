package org.cirstaff.solver;

import org.cirstaff.solver.internal.blas.BlasRouting;
import org.cirstaff.solver.internal.blas.OpenBlas;
import org.cirstaff.solver.internal.kernel.KernelChoice;

/**
 * Process-wide switches for the solver's back end and the two fast paths. The paths cost time to start, so by default only jobs that repay it take
 * them. The vector kernels give the same bits as the plain ones; native BLAS differs from Java's by rounding.
 */
public final class Acceleration {
    /** Whether to take a fast path. */
    public enum Mode {
        /** When it is available and the job is large enough. */
        AUTO,
        /** Always. */
        ON,
        /** Never. */
        OFF
    }

    /**
     * Whether a fast path can run in this process.
     *
     * @param available true if it can
     * @param detail what it runs on, or why it cannot run
     */
    public record Status(boolean available, String detail) {}

    private Acceleration() {}

    /** The state of the Vector API kernels, which need {@code --add-modules=jdk.incubator.vector}. */
    public static Status vectorStatus() {
        return new Status(KernelChoice.vector() != null, KernelChoice.vectorDetail());
    }

    /** The state of the bundled OpenBLAS. Asking loads it. */
    public static Status nativeBlasStatus() {
        OpenBlas.Binding binding = OpenBlas.binding();
        return new Status(binding.available(), binding.detail());
    }

    /**
     * Chooses the kernels of the finite-volume solver.
     *
     * @throws IllegalStateException if the mode is {@code ON} and the Vector API is not available
     */
    public static void setVector(Mode mode) {
        if (mode == Mode.ON) {
            require("the Vector API", vectorStatus());
        }
        KernelChoice.force(
                switch (mode) {
                    case AUTO -> null;
                    case ON -> KernelChoice.vector();
                    case OFF -> KernelChoice.PLAIN;
                });
    }

    /**
     * Chooses the BLAS and LAPACK behind dense and banded work.
     *
     * @throws IllegalStateException if the mode is {@code ON} and OpenBLAS is not available
     */
    public static void setNativeBlas(Mode mode) {
        if (mode == Mode.ON) {
            require("native BLAS", nativeBlasStatus());
        }
        Blas.install();
        BlasRouting.setRoute(
                switch (mode) {
                    case AUTO -> BlasRouting.Route.BY_SIZE;
                    case ON -> BlasRouting.Route.NATIVE;
                    case OFF -> BlasRouting.Route.JAVA;
                });
    }

    /** Chooses the back end of the finite-volume solver. Curves that are already solved are kept. */
    public static void setBackend(Backend backend) {
        Backend.choose(backend);
    }

    /** Says that many problems will follow, so that {@code AUTO} takes both fast paths sooner. */
    public static void expectLargeJob() {
        KernelChoice.expectLargeJob();
        Blas.install();
        BlasRouting.expectLargeJob();
    }

    private static void require(String what, Status status) {
        if (!status.available()) {
            throw new IllegalStateException(what + " is not available: " + status.detail());
        }
    }
}
