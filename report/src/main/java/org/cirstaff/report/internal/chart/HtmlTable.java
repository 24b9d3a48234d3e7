package org.cirstaff.report.internal.chart;

import static org.cirstaff.report.internal.chart.Markup.escape;

import java.util.List;
import java.util.regex.Pattern;

/** A table that is never cut off: on a screen too narrow for its columns, each row becomes a run of labelled cells. */
final class HtmlTable {
    private static final Pattern NUMERIC =
            Pattern.compile("[<>≤≥±~]? ?[-+−]?\\.?\\d[-+−±\\d.,:/eE%() ]*(ms|s|min|h)?|[-–—]?");

    /** A browser would break such a cell at the hyphens. */
    private static final Pattern DATED = Pattern.compile("(\\w+ )?\\d{4}-\\d\\d-\\d\\d");

    private static final Pattern WORD = Pattern.compile("\\S+");

    /** A generous width in pixels of a character at a phone's type size, and the padding of a cell there. */
    private static final double LETTER = 8.3;

    private static final int PADDING = 6;

    /** The room on a phone of 400 pixels, and what the narrowest tablet has once type and padding have grown. */
    private static final int PHONE = 380;

    private static final int TABLET = 460;

    private final List<String> header;
    private final List<List<String>> rows;
    private final boolean[] numeric;

    HtmlTable(List<String> header, List<List<String>> rows) {
        for (List<String> row : rows) {
            if (row.size() != header.size()) {
                throw new IllegalArgumentException(
                        "a row has " + row.size() + " cells under " + header.size() + " headings");
            }
        }
        this.header = header;
        this.rows = rows;
        numeric = new boolean[header.size()];
        for (int i = 0; i < numeric.length; i++) {
            int numbers = 0;
            for (List<String> row : rows) {
                numbers += NUMERIC.matcher(row.get(i)).matches() ? 1 : 0;
            }
            numeric[i] = 2 * numbers > rows.size();
        }
    }

    String html() {
        double width = leastWidth();
        boolean folds = width > PHONE;
        StringBuilder out = new StringBuilder("<table");
        out.append(width > TABLET ? " class=\"fold early\"" : folds ? " class=\"fold\"" : "");
        out.append(">\n<thead>").append(row("th", header, false)).append("</thead>\n<tbody>\n");
        rows.forEach(row -> out.append(row("td", row, folds)));
        return out + "</tbody></table>\n";
    }

    /** With every line broken that can be: words wrap, and numbers and dates do not. */
    private double leastWidth() {
        double width = 0;
        for (int i = 0; i < numeric.length; i++) {
            int letters = longestWord(header.get(i));
            for (List<String> row : rows) {
                String cell = row.get(i);
                letters = Math.max(
                        letters, numeric[i] || DATED.matcher(cell).matches() ? cell.length() : longestWord(cell));
            }
            width += LETTER * letters + PADDING;
        }
        return width;
    }

    private static int longestWord(String text) {
        return WORD.matcher(text)
                .results()
                .mapToInt(word -> word.end() - word.start())
                .max()
                .orElse(0);
    }

    private String row(String tag, List<String> cells, boolean labelled) {
        StringBuilder out = new StringBuilder("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            out.append('<')
                    .append(tag)
                    .append(
                            numeric[i]
                                    ? " class=\"number\""
                                    : DATED.matcher(cells.get(i)).matches() ? " class=\"date\"" : "");
            if (labelled && !header.get(i).isEmpty()) {
                out.append(" data-label=\"").append(escape(header.get(i))).append('"');
            }
            out.append('>').append(escape(cells.get(i))).append("</" + tag + ">");
        }
        return out + "</tr>\n";
    }
}
