/** The EM fit, with a forward-backward pass over a grid of rates as its E step. Not API. */
@NullMarked
package org.cirstaff.calibration.internal.em;

import org.jspecify.annotations.NullMarked;
