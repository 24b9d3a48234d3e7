package org.cirstaff.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cirstaff.solver.Acceleration;
import org.cirstaff.solver.Acceleration.Mode;
import org.cirstaff.solver.FokkerPlanck;
import org.cirstaff.solver.Problem;

/** The automatic kernels against the plain ones at each vector width, taking turns, by the thread's processor time. */
public final class VectorWidths {
    private static final int WARM_UP_ROUNDS = 25;
    private static final int ROUNDS = 15;
    private static final int SOLVES = 40;

    private VectorWidths() {}

    /** A JVM's width is fixed at its start, so each gets its own. A width beyond the processor's shows as the widest. */
    static void compare() throws IOException, InterruptedException {
        for (int bytes : new int[] {16, 32, 64}) {
            List<String> command = new ArrayList<>();
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
            // With -Xbatch the warm-up waits for the compiler, however busy the machine is.
            command.addAll(List.of("-Xbatch", "-XX:MaxVectorSize=" + bytes));
            command.addAll(List.of("-cp", System.getProperty("java.class.path"), VectorWidths.class.getName()));
            if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
                throw new IOException("the comparison failed at " + bytes * Byte.SIZE + " bits");
            }
        }
    }

    public static void main(String[] args) {
        Acceleration.expectLargeJob();
        double[] gains = new double[ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            gains[Math.max(0, round)] = nanoseconds(Mode.OFF) / nanoseconds(Mode.AUTO);
        }
        Arrays.sort(gains);
        System.out.printf(
                Locale.ROOT,
                "Java %d, %s: auto is %.2f times as fast as plain (%.2f to %.2f)%n",
                Runtime.version().feature(),
                Acceleration.vectorStatus().detail(),
                gains[ROUNDS / 2],
                gains[0],
                gains[ROUNDS - 1]);
    }

    private static double nanoseconds(Mode mode) {
        Acceleration.setVector(mode);
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int i = 0; i < SOLVES; i++) {
            Problem problem = new Problem(0.5 + 0.05 * i, 0.5 * (i % 3), 0.1 + 0.3 * (i % 4), 1);
            FokkerPlanck.solve(problem, 1e-6, FokkerPlanck.Goal.DELAY);
        }
        return (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
}
