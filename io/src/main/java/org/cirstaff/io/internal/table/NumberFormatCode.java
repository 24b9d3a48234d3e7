package org.cirstaff.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cirstaff.io.internal.table.CellFormat.NumberMeaning;
import org.jspecify.annotations.Nullable;

/** A workbook's number format, such as {@code [h]:mm;"-"}, read for what it says a number means (ECMA-376, 18.8.31). */
final class NumberFormatCode {
    static final NumberFormatCode GENERAL = new NumberFormatCode(List.of());

    /** Quoted text, an escaped character, padding or fill, a bracket, or one character. */
    private static final Pattern TOKEN = Pattern.compile("(?s)\"[^\"]*\"?|[\\\\_*].|\\[[^]]*]|.");

    private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2}) *(-?\\d*\\.?\\d+)]");
    private static final Pattern PLAIN = Pattern.compile("general|g[eé]n[eé]ral|standaa?rd|standard|est[aá]ndar|@");
    private static final Pattern TIME_UNIT = Pattern.compile("ms|s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?");
    /** A workbook has no zones, so ours show a timestamp's offset from UTC as text at the end of its format. */
    private static final Pattern OFFSET = Pattern.compile("[+-]\\d\\d:\\d\\d$");
    /** Spreadsheets allow no more. */
    private static final int LONGEST = 255;

    /** @param condition null if the section has none of its own */
    private record FormatSection(@Nullable DoublePredicate condition, CellFormat format) {}

    /** Those that show the number: a section such as {@code "-"} for zero does not change what the number means. */
    private final List<FormatSection> sections;

    private NumberFormatCode(List<FormatSection> sections) {
        this.sections = sections;
    }

    /**
     * The ids from 27 to 81 belong to East Asian and Thai versions (18.8.30). A few are a date in one language and a
     * time in another, which {@link CellFormat} tells from the value.
     */
    static NumberFormatCode builtIn(int id) {
        return parse(
                switch (id) {
                    case 9, 10, 67, 68 -> "0%";
                    case 14, 15, 16, 17, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58 -> "y-m-d";
                    case 71, 72, 73, 74, 81 -> "y-m-d";
                    case 18, 19, 20, 21, 32, 33, 75, 76 -> "h:mm";
                    case 22, 77 -> "y-m-d h:mm";
                    case 45, 47, 78, 80 -> "mm:ss";
                    case 46, 79 -> "[h]:mm:ss";
                    default -> "0";
                });
    }

    static NumberFormatCode parse(String code) {
        List<FormatSection> sections = new ArrayList<>();
        List<String> tokens = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(code.substring(0, Math.min(code.length(), LONGEST))); token.find(); ) {
            if (token.group().equals(";")) {
                addSection(tokens, sections);
                tokens.clear();
            } else {
                tokens.add(token.group());
            }
        }
        addSection(tokens, sections);
        return new NumberFormatCode(sections);
    }

    /** The first section whose condition holds, or else the first. A sign never changes the meaning. */
    CellFormat of(double value) {
        for (FormatSection section : sections) {
            if (section.condition() == null || section.condition().test(value)) {
                return section.format();
            }
        }
        return sections.isEmpty() ? CellFormat.NUMBER : sections.get(0).format();
    }

    private static void addSection(List<String> tokens, List<FormatSection> sections) {
        StringBuilder symbols = new StringBuilder();
        StringBuilder literal = new StringBuilder();
        DoublePredicate condition = null;
        boolean elapsed = false;
        for (String token : tokens) {
            Matcher comparison = CONDITION.matcher(token);
            if (comparison.matches()) {
                condition = condition(comparison.group(1), Double.parseDouble(comparison.group(2)));
            } else if (token.matches("(?i)\\[(h+|m+|s+)]")) {
                elapsed = true;
                symbols.append(token.charAt(1));
            } else if (token.startsWith("\"") || token.startsWith("\\")) {
                literal.append(token.substring(1).replace("\"", ""));
            } else if (token.length() == 1) {
                symbols.append(token);
            }
        }
        CellFormat format = format(
                symbols.toString().toLowerCase(Locale.ROOT), literal.toString().strip(), elapsed);
        if (format != null) {
            sections.add(new FormatSection(condition, format));
        }
    }

    private static DoublePredicate condition(String operator, double bound) {
        return value -> operator.contains(value < bound ? "<" : value > bound ? ">" : "=");
    }

    private static @Nullable CellFormat format(String symbols, String literal, boolean elapsed) {
        String bare = PLAIN.matcher(symbols).replaceAll("0").replaceAll("am/pm|a/p", "h");
        String whole = bare.replaceAll("s[.,]0+", "s");
        if (!elapsed && whole.matches("(?s).*[0#?].*")) {
            // A comma after the last digit shows thousands or millions, so an m there is no minute.
            boolean unit = literal.contains("%") || (TIME_UNIT.matcher(literal).matches() && !bare.matches(".*, *"));
            return bare.contains("%")
                    ? new CellFormat(NumberMeaning.PERCENT, "%")
                    : new CellFormat(NumberMeaning.NUMBER, !unit ? "" : literal.contains("%") ? "%" : literal);
        }
        boolean time = elapsed || bare.contains("h") || bare.contains("s");
        if (!elapsed && (bare.matches("(?s).*([yd]|aaa|ge|bb).*") || (bare.contains("m") && !time))) {
            Matcher offset = OFFSET.matcher(literal);
            return new CellFormat(
                    time ? NumberMeaning.DATE_TIME : NumberMeaning.DATE, time && offset.find() ? offset.group() : "");
        } else if (!time) {
            return null;
        }
        boolean fine = !whole.equals(bare) || !bare.contains("h");
        return new CellFormat(
                fine ? NumberMeaning.STOPWATCH : elapsed ? NumberMeaning.ELAPSED : NumberMeaning.TIME, "");
    }
}
