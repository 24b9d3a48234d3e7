package org.cirstaff.io.internal.arrivals;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.cirstaff.io.internal.DecimalSyntax;

/** Tests of what the cells of an arrivals file hold. */
final class CellValues {
    private static final Set<String> GAPS = Set.of(
            "", "na", "n/a", "#n/a", "n.a.", "nan", "null", "none", "<na>", "\\n", "-", "--", "–", "—", ".", "missing",
            "closed");

    private CellValues() {}

    static boolean isGap(String cell) {
        return GAPS.contains(cell.toLowerCase(Locale.ROOT));
    }

    static <T> boolean most(List<T> values, Predicate<T> test) {
        return 2 * values.stream().filter(test).count() > values.size();
    }

    /** The value of a cell that may be a time or a row's number, neither of which groups its digits; else NaN. */
    static double number(String cell) {
        String plain = cell.replace(',', '.');
        return DecimalSyntax.isNumber(plain) ? Double.parseDouble(plain) : Double.NaN;
    }
}
