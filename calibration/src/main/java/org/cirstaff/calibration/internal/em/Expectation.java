package org.cirstaff.calibration.internal.em;

import java.util.function.ToDoubleFunction;
import org.cirstaff.calibration.internal.Point;

/**
 * The result of an E step.
 *
 * @param complete the paper's q(Θ | Θ⁽ᵏ⁾), up to a constant
 */
record Expectation(Point at, double logLikelihood, ToDoubleFunction<Point> complete) {}
