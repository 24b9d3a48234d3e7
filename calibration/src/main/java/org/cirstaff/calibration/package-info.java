/** From arrival counts to a model. Start at {@link org.cirstaff.calibration.Calibration}. */
@NullMarked
package org.cirstaff.calibration;

import org.jspecify.annotations.NullMarked;
