/** The stationary Fokker-Planck solver, and the switches for its vector and native paths. */
@NullMarked
package org.cirstaff.solver;

import org.jspecify.annotations.NullMarked;
