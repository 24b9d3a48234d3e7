package org.cirstaff.validation;

import java.util.List;
import org.cirstaff.sim.Arrivals;
import org.cirstaff.sim.Schedule;
import org.cirstaff.sim.Simulation;
import org.cirstaff.solver.Backend;
import org.cirstaff.solver.Density;
import org.cirstaff.solver.FokkerPlanck;
import org.cirstaff.solver.Problem;
import org.cirstaff.solver.Solution;
import org.cirstaff.staffing.Demand;
import org.cirstaff.staffing.LimitSolution;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.QueueOverTime;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;

/**
 * The engines under test. The checks reach them through this class alone, so that a test can put a faulty one in their
 * place and see the suite fail.
 */
class EnginesUnderTest {
    /** What the solver and the exact queue are asked for. */
    static final double TOLERANCE = 1e-8;

    private final Staffing staffing = Staffing.create().withTolerance(TOLERANCE);

    LimitSolution solve(double c, Rates rates) {
        return staffing.solve(c, rates);
    }

    Solution solve(Problem problem, Backend backend) {
        return FokkerPlanck.solve(problem, TOLERANCE, FokkerPlanck.Goal.MEAN_QUEUE, backend);
    }

    Density density(double c, Rates rates) {
        return staffing.density(c, rates);
    }

    Performance evaluate(double alpha, int servers, Rates rates, double wait) {
        return staffing.performance(alpha, servers, rates, wait);
    }

    List<Performance> overTime(Demand demand, long[] servers, double wait, double tolerance) {
        return QueueOverTime.of(demand)
                .withWait(wait)
                .withTolerance(tolerance)
                .withThreads(1)
                .evaluate(servers);
    }

    Simulation simulation(double alpha, int servers, Rates rates) {
        return Simulation.of(alpha, Schedule.constant(servers), rates);
    }

    Arrivals arrivals(double alpha, double kappa, double sigma) {
        return Arrivals.of(alpha, kappa, sigma);
    }
}
