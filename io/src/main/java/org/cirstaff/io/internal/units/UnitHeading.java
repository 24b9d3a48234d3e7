package org.cirstaff.io.internal.units;

import java.text.Normalizer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A heading that ends in a unit, as do AHT (s), patience [min], aht_sec, calls/h and Shrinkage %. */
public record UnitHeading(String name, ColumnUnit unit) {
    /** Longer text is a remark, not a name. */
    private static final int LONGEST = 80;

    /** Where a name may end: after a letter, and before anything but its word's next letter. */
    private static final Pattern JOINT =
            Pattern.compile("(?<=\\p{L})(?=\\P{L})|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    private static final Pattern WRAPPING = Pattern.compile("^[\\s\\h_,:.\\-(\\[]+|[\\s\\h)\\]]+$");

    /** The heading as a name that passes the test and a unit of this dimension, or null. */
    public static @Nullable UnitHeading split(
            String heading, Predicate<String> isName, ColumnUnit.Dimension dimension) {
        if (heading.length() > LONGEST) {
            return null;
        }
        // East Asian keyboards type wide brackets and signs.
        String text = Normalizer.normalize(heading, Normalizer.Form.NFKC);
        for (Matcher joint = JOINT.matcher(text); joint.find(); ) {
            String name = text.substring(0, joint.start());
            ColumnUnit unit = isName.test(name)
                    ? ColumnUnit.parse(
                            WRAPPING.matcher(text.substring(joint.start())).replaceAll(""), dimension)
                    : null;
            if (unit != null) {
                return new UnitHeading(name, unit);
            }
        }
        return null;
    }
}
