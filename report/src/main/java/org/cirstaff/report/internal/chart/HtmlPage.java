package org.cirstaff.report.internal.chart;

import static org.cirstaff.report.internal.chart.Markup.escape;

import java.util.List;

/**
 * Builds one HTML file that runs no script and requests nothing. Every string is taken as text.
 * Each method appends to this page and returns it.
 */
public final class HtmlPage {
    // The empty icon stops the browser from asking for favicon.ico.
    private static final String HEAD =
            """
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
      h1 { font-size: 1.1em; line-height: 1.2; color: #555 }
      h2 { font-size: 1.25em; margin-top: 1.8em; border-bottom: 1px solid #ccc }
      p { max-width: 48em }
      .result { margin: .4em 0; font-size: 1.4em; font-weight: 600; line-height: 1.3 }
      .warning { padding: 6px 10px; border-left: 4px solid #d55e00; background: #fdf1e7 }
      table { margin: 1em 0; border-collapse: collapse; font-size: 14px;
        font-variant-numeric: tabular-nums }
      th, td { padding: 3px 9px; text-align: left; vertical-align: top }
      th { position: sticky; top: 0; background: #fff; box-shadow: inset 0 -2px #888;
        vertical-align: bottom }
      tbody tr:nth-child(even) { background: #f3f4f6 }
      .number { text-align: right }
      td.number, td.date { white-space: nowrap }
      .fold td:not(.number) { overflow-wrap: anywhere; min-width: 4em }
      figure { display: inline-block; vertical-align: top; width: 100%; max-width: 540px;
        margin: 12px 0; break-inside: avoid }
      figure > svg { display: block; width: 100%; height: auto }
      figcaption { padding: 0 10px; color: #444; font-size: 14px }
      figure.wide { display: block; max-width: none }
      figure.narrow { display: none }
      @media (max-width: 760px) {
        .result { font-size: 1.15em }
        figure.wide { display: none }
        figure.narrow { display: block }
      }
      @media (max-width: 640px) {
        table { width: 100%; font-size: 13px }
        .number + :not(.number) { padding-left: 8px }
        th, td { padding: 3px }
        FOLD(.fold)
      }
      @media (max-width: 1040px) {
        FOLD(.early)
      }
      @media (max-width: 399px) {
        table { font-size: 3.25vw }
      }
      </style>
      """.replace("FOLD(.fold)", folded(".fold")).replace("FOLD(.early)", folded(".early"));

    private final String title;
    private final StringBuilder body = new StringBuilder();

    private HtmlPage(String title) {
        this.title = title;
    }

    public static HtmlPage titled(String title) {
        return new HtmlPage(title).element("h1", title);
    }

    /** The sentence and the picture that a page opens with. The picture is drawn for wide screens and for narrow. */
    public HtmlPage result(String sentence, Chart picture) {
        body.append("<p class=\"result\">" + escape(sentence) + "</p>\n");
        figure(" class=\"wide\"", picture.wideSvg(), picture.caption());
        return figure(" class=\"narrow\"", picture.svg(), picture.caption());
    }

    public HtmlPage warning(String text) {
        body.append("<p class=\"warning\">Warning: " + escape(text) + ".</p>\n");
        return this;
    }

    public HtmlPage heading(String text) {
        return element("h2", text);
    }

    public HtmlPage paragraph(String text) {
        return element("p", text);
    }

    /** A column aligns right, heading and all, when most of its cells are numbers or blank. */
    public HtmlPage table(List<String> header, List<List<String>> rows) {
        body.append(new HtmlTable(header, rows).html());
        return this;
    }

    /** Draws the chart as it is now. Charts that follow each other share a line where they fit. */
    public HtmlPage chart(Chart chart) {
        return figure("", chart.svg(), chart.caption());
    }

    public String html() {
        return HEAD + ("<title>" + escape(title) + "</title>\n</head>\n") + ("<body>\n" + body + "</body>\n</html>\n");
    }

    /** The rules that turn the rows of these tables into runs of labelled cells. */
    private static String folded(String tables) {
        return """
          &, & tbody, & tr { display: block }
          & thead, & td:empty { display: none }
          & tr { padding: 4px }
          & td { display: inline-block; padding: 1px 12px 1px 0 }
          & td.number { white-space: normal; text-align: left }
          & td:first-child { font-weight: 600 }
          & td[data-label]::before { content: attr(data-label) " "; color: #666; font-weight: 400 }
          """.replace("&", tables);
    }

    private HtmlPage figure(String attributes, String svg, String caption) {
        body.append("<figure" + attributes + ">\n").append(svg);
        if (!caption.isEmpty()) {
            element("figcaption", caption);
        }
        body.append("</figure>\n");
        return this;
    }

    private HtmlPage element(String tag, String text) {
        body.append("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
        return this;
    }
}
