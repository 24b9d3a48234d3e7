package org.cirstaff.staffing;

import org.cirstaff.solver.Estimate;

/**
 * The answer of one method for one scenario.
 *
 * @param method the method
 * @param c the safety factor in s = ⌈α/μ + c√α⌉
 * @param servers the number of servers s
 */
public record StaffingLevel(Method method, Estimate c, long servers) {}
