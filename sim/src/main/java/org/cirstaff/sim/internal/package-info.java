/** The simulator's machinery. Not API: anything here may change in any release. */
@NullMarked
package org.cirstaff.sim.internal;

import org.jspecify.annotations.NullMarked;
