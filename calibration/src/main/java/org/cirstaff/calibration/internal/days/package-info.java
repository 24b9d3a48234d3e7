/** Finds the days that the weekly pattern does not describe, and keeps them from dominating a fit. */
@NullMarked
package org.cirstaff.calibration.internal.days;

import org.jspecify.annotations.NullMarked;
