package org.cirstaff.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import org.cirstaff.solver.Acceleration;
import org.cirstaff.solver.internal.DensityDomain;
import org.cirstaff.solver.internal.multigrid.GridRoute;

/** One grid's solve by each route, at the sizes of the ladder. */
final class BackendComparison {
    private static final int[] CELLS = {16, 32, 64, 128, 256, 512};
    private static final int LEAST_ROUNDS = 3;
    private static final int WARM_UP_ROUNDS = 300;
    private static final double SECONDS = 3;

    private BackendComparison() {}

    static void compare() {
        Acceleration.setVector(Acceleration.Mode.ON);
        System.out.println("Least processor time in ns a cell; "
                + Acceleration.nativeBlasStatus().detail());
        DensityDomain domain = new DensityDomain(1, 0, 0.5, 2, 1e-6);
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            time(domain, CELLS[1], 0);
        }
        for (int cells : CELLS) {
            double[] best = time(domain, cells, SECONDS);
            StringBuilder line = new StringBuilder(2 * cells + " x " + cells + ":");
            for (GridRoute route : GridRoute.values()) {
                line.append(String.format(Locale.ROOT, " %s %.0f", route, best[index(route)] / (2.0 * cells * cells)));
            }
            System.out.println(line);
        }
    }

    private static int index(GridRoute route) {
        return Arrays.asList(GridRoute.values()).indexOf(route);
    }

    /** The routes take turns. */
    private static double[] time(DensityDomain domain, int cells, double seconds) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        double[] best = new double[GridRoute.values().length];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        long begun = System.nanoTime();
        for (int round = 0; round < LEAST_ROUNDS || System.nanoTime() - begun < seconds * 1e9; round++) {
            for (GridRoute route : GridRoute.values()) {
                long start = clock.getCurrentThreadCpuTime();
                domain.solve(cells, route);
                best[index(route)] = Math.min(best[index(route)], (double) (clock.getCurrentThreadCpuTime() - start));
            }
        }
        return best;
    }
}
