package org.cirstaff.report.internal.chart;

import static org.cirstaff.report.internal.chart.Markup.escape;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Builds one HTML file that runs no script and requests nothing. Every string is taken as text.
 * Each method appends to this page and returns it.
 */
public final class HtmlPage {
    private static final Pattern NUMERIC =
            Pattern.compile("[<>≤≥±~]? ?[-+−]?\\.?\\d[-+−±\\d.,eE%() ]*(ms|s|min|h)?|[-–—]?");

    // The empty icon stops the browser from asking for favicon.ico.
    private static final String HEAD = """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
      <link rel="icon" href="data:,">
      <style>
      body { max-width: 1100px; margin: 0 auto; padding: 8px 10px 40px; background: #fff;
        color: #1a1a1a; font: 16px/1.5 system-ui, sans-serif; overflow-wrap: break-word }
      h1 { font-size: 1.6em; line-height: 1.2 }
      h2 { font-size: 1.25em; margin-top: 1.8em; border-bottom: 1px solid #ccc }
      p { max-width: 48em }
      .table { overflow-x: auto; margin: 1em 0 }
      table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums }
      th, td { padding: 3px 9px; text-align: left; vertical-align: top }
      th { border-bottom: 2px solid #888; vertical-align: bottom }
      tbody tr:nth-child(even) { background: #f3f4f6 }
      .number { text-align: right }
      td.number { white-space: nowrap }
      .prose { min-width: 14em }
      figure { display: inline-block; vertical-align: top; width: 100%; max-width: 540px;
        margin: 12px 0; break-inside: avoid }
      figure > svg { display: block; width: 100%; height: auto }
      figcaption { padding: 0 10px; color: #444; font-size: 14px }
      </style>
      """;

    /** Cells longer than this get a column wide enough to read. */
    private static final int PROSE_LENGTH = 24;

    private final String title;
    private final StringBuilder body = new StringBuilder();

    private HtmlPage(String title) {
        this.title = title;
    }

    public static HtmlPage titled(String title) {
        return new HtmlPage(title).element("h1", title);
    }

    public HtmlPage heading(String text) {
        return element("h2", text);
    }

    public HtmlPage paragraph(String text) {
        return element("p", text);
    }

    /** A column aligns right, heading and all, when most of its cells are numbers or blank. */
    public HtmlPage table(List<String> header, List<List<String>> rows) {
        int[] numbers = new int[header.size()];
        for (List<String> row : rows) {
            if (row.size() != header.size()) {
                throw new IllegalArgumentException(
                        "a row has " + row.size() + " cells under " + header.size() + " headings");
            }
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] += NUMERIC.matcher(row.get(i)).matches() ? 1 : 0;
            }
        }
        body.append("<div class=\"table\" tabindex=\"0\"><table>\n<thead>");
        row("th", header, numbers, rows.size());
        body.append("</thead>\n<tbody>\n");
        rows.forEach(row -> row("td", row, numbers, rows.size()));
        body.append("</tbody></table></div>\n");
        return this;
    }

    /** Draws the chart as it is now. Charts that follow each other share a line where they fit. */
    public HtmlPage chart(Chart chart) {
        body.append("<figure>").append(chart.svg());
        if (!chart.caption().isEmpty()) {
            element("figcaption", chart.caption());
        }
        body.append("</figure>\n");
        return this;
    }

    public String html() {
        return HEAD + ("<title>" + escape(title) + "</title>\n</head>\n") + ("<body>\n" + body + "</body>\n</html>\n");
    }

    private void row(String tag, List<String> cells, int[] numbers, int rows) {
        body.append("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            String cell = cells.get(i);
            body.append('<').append(tag);
            if (2 * numbers[i] > rows) {
                body.append(" class=\"number\"");
            } else if (cell.length() > PROSE_LENGTH) {
                body.append(" class=\"prose\"");
            }
            body.append('>').append(escape(cell)).append("</").append(tag).append('>');
        }
        body.append("</tr>\n");
    }

    private HtmlPage element(String tag, String text) {
        body.append("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
        return this;
    }
}
