package org.cirstaff.calibration.internal.forecast;

import java.util.function.DoubleBinaryOperator;
import org.cirstaff.staffing.RateLaw;

/**
 * How forecasts at one lead have really erred, in the filter's own standard deviations: their median, their width in the
 * middle, the slopes of their tails, and the storms beyond those.
 */
record ErrorShape(
        double median, double width, double lowerTail, double upperTail, double stormChance, double stormSize) {
    /** A share of the way from this shape to another. */
    ErrorShape towards(ErrorShape other, double share) {
        DoubleBinaryOperator mix = (one, two) -> one + share * (two - one);
        double chance = mix.applyAsDouble(stormChance, other.stormChance);
        return new ErrorShape(
                mix.applyAsDouble(median, other.median),
                mix.applyAsDouble(width, other.width),
                mix.applyAsDouble(lowerTail, other.lowerTail),
                mix.applyAsDouble(upperTail, other.upperTail),
                chance,
                chance == 0
                        ? 1
                        : Math.max(
                                1,
                                mix.applyAsDouble(stormChance * stormSize, other.stormChance * other.stormSize)
                                        / chance));
    }

    /** For an error of this standard deviation in the filter, and any further deviation of the logarithm. */
    RateLaw law(double deviation, double further) {
        return new RateLaw(
                Math.min(1, Math.hypot(width * deviation, further)),
                lowerTail,
                upperTail,
                stormChance,
                Math.min(100, stormSize));
    }
}
