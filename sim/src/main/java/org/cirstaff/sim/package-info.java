/** Simulation of CIR arrival rates and of the queue. Start at {@link org.cirstaff.sim.Simulation}. */
@NullMarked
package org.cirstaff.sim;

import org.jspecify.annotations.NullMarked;
