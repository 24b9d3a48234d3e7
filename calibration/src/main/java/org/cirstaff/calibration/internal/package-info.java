/** The statistics behind the fit. Not API: anything here may change in any release. */
@NullMarked
package org.cirstaff.calibration.internal;

import org.jspecify.annotations.NullMarked;
