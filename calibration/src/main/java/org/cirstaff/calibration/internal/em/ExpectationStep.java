package org.cirstaff.calibration.internal.em;

import java.util.function.ToDoubleFunction;
import org.cirstaff.calibration.internal.CirParameters;

/**
 * The result of an E step.
 *
 * @param complete the paper's q(Θ | Θ⁽ᵏ⁾), up to a constant
 */
record ExpectationStep(CirParameters at, double logLikelihood, ToDoubleFunction<CirParameters> complete) {}
