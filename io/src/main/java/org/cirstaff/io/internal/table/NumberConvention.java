package org.cirstaff.io.internal.table;

import static org.cirstaff.io.options.ReadOptions.DecimalMark.COMMA;
import static org.cirstaff.io.options.ReadOptions.DecimalMark.POINT;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cirstaff.io.internal.FileFault;
import org.cirstaff.io.internal.MessageText;
import org.cirstaff.io.options.ReadOptions.DecimalMark;
import org.jspecify.annotations.Nullable;

/** How one file writes numbers. Most can be read in one way only, and those settle the likes of 1.234 and 1,234. */
final class NumberConvention {
    /** What the kind of file says about its numbers. */
    enum Habit {
        /** Comma-separated text, where 1.234 has a decimal point unless the file shows decimal commas. */
        POINTS,
        /** The same, but the points are our own and say nothing about numbers that were typed as text. */
        WORKBOOK,
        UNKNOWN
    }

    record CellPlace(long line, String column) {}

    private static final Pattern DIGITS = Pattern.compile("[.,]?\\d(?:[\\d.,']*\\d)?(?: \\d{3}(?!\\d)(?:[.,]\\d+)?)*");
    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?[\\d.,' ]*\\d) ?(?:%|/\\w+|[smh]|sec|min|[eE][-+]?\\d+)?");

    private static final int GROUP_DIGITS = 3;

    private final String name;
    private final @Nullable DecimalMark stated;
    private final Habit habit;
    private final Consumer<String> notes;
    private final Map<DecimalMark, String> evidence = new EnumMap<>(DecimalMark.class);
    private List<TextRow> unexamined;
    private boolean bareCounts;
    private boolean noted;

    /** The sample is examined only if a doubtful number turns up. */
    NumberConvention(
            String name, @Nullable DecimalMark stated, Habit habit, List<TextRow> sample, Consumer<String> notes) {
        this.name = name;
        this.stated = stated;
        this.habit = habit;
        this.notes = notes;
        unexamined = sample;
    }

    String count(String cell, CellPlace place) {
        String text = Numerals.tidy(cell);
        if (Numerals.isDigits(text)) {
            bareCounts = true;
            return text;
        }
        String plain = read(text, place, true);
        return plain == null ? Numerals.strip(cell) : plain;
    }

    String quantity(String cell, CellPlace place) {
        if (staysAsWritten(cell)) {
            return cell;
        }
        String text = Numerals.tidy(cell);
        if (Numerals.isDigits(text) || text.length() > Numerals.LONGEST) {
            return text;
        }
        String alone = read(text, place, false);
        if (alone != null) {
            return alone;
        }
        if (text.indexOf(':') >= 0) {
            // The seconds of a clock time are never grouped.
            return text.replace(',', '.');
        }
        return DIGITS.matcher(text).replaceAll(digits -> {
            String plain = read(digits.group(), place, false);
            return plain == null ? digits.group() : plain;
        });
    }

    /**
     * Whether the cell has no grouping, and no mark but points that are known to be decimal. Nearly all cells are so,
     * and the patterns would take most of the time of reading them.
     */
    private boolean staysAsWritten(String cell) {
        boolean hasPoint = false;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c <= ' ' || c > '~' || c == ',' || c == '\'' || (c == '.' && hasPoint)) {
                return false;
            }
            hasPoint |= c == '.';
        }
        if (!hasPoint || stated != null) {
            return !hasPoint || stated == POINT;
        }
        // Only three digits after a point can be a group. Then the sample must have been examined.
        int digits = 0;
        for (int i = cell.indexOf('.') + 1; i < cell.length() && Character.isDigit(cell.charAt(i)); i++) {
            digits++;
        }
        return evidence.containsKey(POINT)
                && (digits != GROUP_DIGITS
                        || cell.startsWith("0.")
                        || (habit == Habit.POINTS && unexamined.isEmpty() && !evidence.containsKey(COMMA)));
    }

    private @Nullable String read(String text, CellPlace place, boolean whole) {
        if (stated != null) {
            return Numerals.read(text, stated);
        }
        String point = Numerals.read(text, POINT);
        String comma = Numerals.read(text, COMMA);
        if (point == null || comma == null) {
            learn(text, place.line(), point != null, comma != null);
            return point == null ? comma : point;
        }
        return point.equals(comma) ? point : settle(text, place, whole, point, comma);
    }

    private String settle(String text, CellPlace place, boolean whole, String point, String comma) {
        examine();
        boolean hasPoint = text.indexOf('.') >= 0;
        boolean points = evidence.containsKey(POINT);
        boolean commas = evidence.containsKey(COMMA);
        // A workbook's number cell never comes with a trailing zero.
        boolean habitual = hasPoint && (habit == Habit.POINTS || (habit == Habit.WORKBOOK && !text.endsWith("0")));
        String grouped = hasPoint ? comma : point;
        if (habitual && !commas) {
            return point;
        }
        if (points != commas && !habitual) {
            String plain = points ? point : comma;
            return plain.equals(grouped)
                    ? noting(text, place.line(), plain, evidence.get(points ? POINT : COMMA))
                    : plain;
        }
        if (whole && (bareCounts || !text.endsWith("000"))) {
            return noting(text, place.line(), grouped, "counts are whole");
        }
        throw FileFault.ambiguous(
                name + ", line " + place.line() + ": " + MessageText.quote(text) + " is " + point
                        + " with --decimal point and " + comma + " with --decimal comma; give one of the two",
                name,
                place.line(),
                place.column());
    }

    private String noting(String text, long line, String plain, @Nullable String reason) {
        if (!noted) {
            noted = true;
            notes.accept(name + ", line " + line + ": read " + MessageText.quote(text) + " as " + plain + ", since "
                    + reason + "; --decimal overrides that");
        }
        return plain;
    }

    private void examine() {
        for (TextRow row : unexamined) {
            for (String cell : row.cells()) {
                Matcher quantity = QUANTITY.matcher(Numerals.tidy(cell));
                if (cell.length() <= Numerals.LONGEST && quantity.matches()) {
                    String text = quantity.group(1);
                    learn(text, row.line(), Numerals.read(text, POINT) != null, Numerals.read(text, COMMA) != null);
                }
            }
        }
        unexamined = List.of();
    }

    /** Only a fraction is evidence: 10.100.200.250 may be an address, and "3." an ordinal. */
    private void learn(String text, long line, boolean withPoint, boolean withComma) {
        DecimalMark mark = withPoint ? POINT : COMMA;
        int at = text.indexOf(withPoint ? '.' : ',');
        boolean ours = withPoint && habit == Habit.WORKBOOK && text.indexOf(',') < 0;
        if (withPoint != withComma && at >= 0 && at < text.length() - 1 && !ours && !evidence.containsKey(mark)) {
            evidence.put(mark, "line " + line + " has " + MessageText.quote(text));
        }
    }
}
