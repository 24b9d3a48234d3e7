package org.cirstaff.solver.internal.multigrid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.cirstaff.solver.internal.DensityDomain;
import org.cirstaff.solver.internal.kernel.KernelChoice;
import org.cirstaff.solver.internal.kernel.Kernels;
import org.cirstaff.solver.internal.kernel.LaneKernels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The vector kernels in a JVM of each width, up to the processor's. An operation that the JIT cannot turn into
 * instructions puts its vectors on the heap, so counting bytes finds the slow path without a clock.
 */
class KernelWidthsTest {
    /** Several times the solves after which every kernel has been compiled. */
    private static final int MOST_SOLVES = 1000;

    @ParameterizedTest
    @ValueSource(ints = {128, 256, 512})
    void compiledKernelsGiveThePlainBitsAndKeepVectorsOffTheHeap(int bits) throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-XX:MaxVectorSize=" + bits / Byte.SIZE,
                        "-XX:+UseSerialGC",
                        // Each compilation is waited for, so the outcome does not depend on the machine's load.
                        "-Xbatch",
                        "-cp",
                        System.getProperty("java.class.path"),
                        KernelWidthsTest.class.getName())
                .redirectErrorStream(true)
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(out).isZero();
        int widest = Integer.parseInt(KernelChoice.vectorDetail().replaceFirst("-bit.*", ""));
        assertThat(out).contains(Math.min(bits, widest) + "-bit vectors");
    }

    public static void main(String[] args) {
        Kernels vector = Objects.requireNonNull(KernelChoice.vector(), KernelChoice.vectorDetail());
        DensityDomain domain = new DensityDomain(0.8, 0.3, 0.5, 2, 1e-8);
        XAxis x = domain.xAxis(24);
        YAxis y = domain.yAxis(48);
        GridField expected = GridSolution.of(KernelChoice.PLAIN, x, y, 1e-8).mass();
        long plainBytes = bytesToSolve(KernelChoice.PLAIN, x, y, expected);
        long bytes = 0;
        for (int solve = 0; solve < MOST_SOLVES; solve++) {
            bytes = bytesToSolve(vector, x, y, expected);
            // One vector on the heap for each row of one kernel call would pass this margin.
            if (bytes <= plainBytes + 1024) {
                requireLanesOffTheHeap(vector.lanes());
                System.out.println(vector);
                return;
            }
        }
        throw new AssertionError("a solve allocates " + bytes + " bytes, and " + plainBytes + " on plain loops");
    }

    private static void requireLanesOffTheHeap(LaneKernels kernels) {
        int stride = 16;
        int rows = 64;
        double[] ones = new double[stride * stride];
        Arrays.fill(ones, 1);
        LaneKernels.LaneSet lanes = new LaneKernels.LaneSet(stride, stride, ones, ones);
        double[] field = new double[rows * stride];
        double[] out = new double[field.length];
        double[] work = new double[field.length + stride];
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = Long.MAX_VALUE;
        for (int step = 0; bytes > 1024; step++) {
            if (step == 10 * MOST_SOLVES) {
                throw new AssertionError("a step over time allocates " + bytes + " bytes");
            }
            long before = thread.getCurrentThreadAllocatedBytes();
            kernels.solve(lanes, ones, rows, 0.1, 0, field, 0, work);
            kernels.mix(lanes, ones, stride, rows, field, out);
            kernels.add(0.5, out, 0, field, 0, field.length);
            bytes = thread.getCurrentThreadAllocatedBytes() - before;
        }
    }

    private static long bytesToSolve(Kernels kernels, XAxis x, YAxis y, GridField expected) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = thread.getCurrentThreadAllocatedBytes();
        GridField mass = GridSolution.of(kernels, x, y, 1e-8).mass();
        long bytes = thread.getCurrentThreadAllocatedBytes() - before;
        if (!Arrays.equals(mass.even, expected.even) || !Arrays.equals(mass.odd, expected.odd)) {
            throw new AssertionError(kernels + " differ from plain loops");
        }
        return bytes;
    }
}
