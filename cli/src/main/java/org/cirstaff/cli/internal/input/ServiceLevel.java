package org.cirstaff.cli.internal.input;

import org.cirstaff.io.Decimals;
import org.cirstaff.io.Messages;
import org.jspecify.annotations.Nullable;

/**
 * A service-level target as users write it.
 *
 * @param share the fraction to be answered in time
 * @param within the time allowed; null if only the share was written, and {@code wait} gives the time
 */
public record ServiceLevel(double share, @Nullable Time within) {
    /** Reads {@code 80/20} (percent within seconds), {@code 80%/20s}, {@code 0.8/0.5m}, or a share alone. */
    public static ServiceLevel parse(String text) {
        int slash = text.indexOf('/');
        String first = (slash < 0 ? text : text.substring(0, slash)).strip();
        boolean bare = Decimals.isNumber(first);
        if (!bare && !first.endsWith("%")) {
            throw Messages.mustBe("a percentage within a time, such as 80/20 or 80%/20s", text);
        }
        double share = Shares.parse(slash >= 0 && bare && Decimals.parse(first) > 1 ? first + "%" : first);
        if (share >= 1) {
            throw new IllegalArgumentException(
                    "must be below 100%: arrivals are random, so some wait too long with any number of servers");
        }
        if (share <= 0) {
            throw Messages.mustBe("above 0%", text);
        }
        if (slash < 0) {
            return new ServiceLevel(share, null);
        }
        Time time = Time.parse(text.substring(slash + 1).strip());
        return new ServiceLevel(share, time.hasUnit() ? time : Time.ofSeconds(time.value()));
    }
}
