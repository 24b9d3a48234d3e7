/** The forecaster. Everything here that speaks of a day uses only the days before it. */
@NullMarked
package org.cirstaff.calibration.internal.forecast;

import org.jspecify.annotations.NullMarked;
