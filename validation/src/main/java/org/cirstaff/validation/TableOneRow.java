package org.cirstaff.validation;

import org.cirstaff.sim.Statistic;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Rates;

/**
 * One cell of the paper's Table 1, and our two values for its queue.
 *
 * @param target the delay probability that the level was chosen for
 * @param rule the column: SRS, or HEURISTIC for the one headed CIR
 * @param servers the printed level
 * @param printed the printed delay probability
 * @param simulated our simulated delay probability
 */
public record TableOneRow(
        int alpha,
        Rates rates,
        double target,
        Method rule,
        int servers,
        double printed,
        Performance exact,
        Statistic simulated) {}
