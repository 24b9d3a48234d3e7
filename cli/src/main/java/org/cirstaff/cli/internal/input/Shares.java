package org.cirstaff.cli.internal.input;

import java.math.BigDecimal;
import org.cirstaff.io.Decimals;
import org.cirstaff.io.Messages;

/** Reads shares, written {@code 0.3} or {@code 30%}. A complaint reads on from the input's name. */
public final class Shares {
    private Shares() {}

    /** The share as a fraction. The caller checks its range; a bare 30 is never guessed to be a percentage. */
    public static double parse(String text) {
        boolean percent = text.endsWith("%");
        String digits = percent ? text.substring(0, text.length() - 1).strip() : text;
        double value = Decimals.isNumber(digits) ? Double.parseDouble(digits) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw Messages.mustBe("a share such as 0.3 or 30%", text);
        }
        if (percent) {
            // Moving the point gives the very double that the fraction spells; dividing by 100 need not.
            return BigDecimal.valueOf(value).movePointLeft(2).doubleValue();
        }
        if (value > 1 && value <= 100) {
            throw new IllegalArgumentException(
                    "is a share, at most 1: for a percentage write " + Messages.quote(text + "%"));
        }
        return value;
    }

    /** A share strictly between 0 and 1. */
    public static double proper(String text) {
        double share = parse(text);
        if (!(share > 0 && share < 1)) {
            throw Messages.mustBe("strictly between 0 and 1", text);
        }
        return share;
    }

    /** A share above 0, up to and including 1. */
    public static double positive(String text) {
        double share = parse(text);
        if (!(share > 0 && share <= 1)) {
            throw Messages.mustBe("above 0 and at most 100%", text);
        }
        return share;
    }

    /** The share of paid time that is lost, from 0 up to but not including 1. */
    public static double shrinkage(String text) {
        double share = parse(text);
        if (share >= 1) {
            throw new IllegalArgumentException("must be below 100%, or nobody rostered is ever there to serve");
        }
        if (share < 0) {
            throw Messages.mustBe("zero or positive", text);
        }
        return share;
    }
}
