/** The weekly profile, and the days that depart from it. Not API. */
@NullMarked
package org.cirstaff.calibration.internal.profile;

import org.jspecify.annotations.NullMarked;
