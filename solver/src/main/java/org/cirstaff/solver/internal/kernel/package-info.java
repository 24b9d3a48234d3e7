/** The inner loops, once with the Vector API and once plain. Not API. */
@NullMarked
package org.cirstaff.solver.internal.kernel;

import org.jspecify.annotations.NullMarked;
