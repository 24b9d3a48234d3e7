package org.cirstaff.report.internal.chart;

import static org.cirstaff.report.internal.chart.Markup.escape;
import static org.cirstaff.report.internal.chart.Markup.pixel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cirstaff.report.internal.chart.Axis.Tick;
import org.cirstaff.report.internal.chart.ChartSeries.Kind;
import org.cirstaff.report.internal.chart.ChartSeries.Point;

/**
 * Lays a chart out from top to bottom. The narrow canvas is small for its type size, so that one drawing
 * reads both shrunk to a phone and enlarged on a desktop.
 */
final class ChartLayout {
    static final int NARROW = 440;
    static final int WIDE = 960;

    private static final int PLOT_HEIGHT = 230;
    private static final int LINE = 18;

    /** Room inside the frame for a dot that lies on the end of an axis. */
    private static final int INSET = 5;

    /** A generous mean width of a character, since the reader's font is unknown. */
    private static final double LETTER = 7.4;

    /** Okabe and Ito's colours without their yellow, which is faint on white, and three of Tol's. */
    private static final List<String> COLOURS = List.of(
            "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#882255", "#999933",
            "#332288");

    private final StringBuilder out = new StringBuilder();
    private final int canvas;
    private final Axis x;
    private final Axis y;
    private final List<String> yLabel;
    private final double left;
    private final double width;

    ChartLayout(Axis x, Axis y, int canvas) {
        this.canvas = canvas;
        this.x = x;
        this.y = y;
        yLabel = wrap(y.label(), PLOT_HEIGHT + LINE);
        left = 12 + LINE * yLabel.size() + widest(y.ticks());
        width = canvas - left - Math.max(10, widest(x.ticks()) / 2);
    }

    String svg(String title, String description, List<ChartSeries> series) {
        double top = lines(wrap(title, canvas * 0.88), 6, 0, "font-weight=\"bold\"") + 12;
        axes(top);
        Map<String, String> colours = colours(series);
        // A nested viewport clips without an id, which would clash between the charts of a page.
        out.append("<svg " + box(top) + ">\n");
        series.stream()
                .sorted(Comparator.comparing(one -> one.kind() != Kind.BAND))
                .forEach(one ->
                        out.append(SeriesPaths.draw(one.kind(), colours.getOrDefault(one.name(), ""), pixels(one))));
        out.append("</svg>\n");
        double bottom = top + PLOT_HEIGHT + LINE + 4;
        bottom = lines(wrap(x.label(), width), left + width / 2, bottom, "text-anchor=\"middle\"");
        String height = pixel(legend(series, colours, bottom + 6) + 10);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\""
                + (" width=\"" + canvas + "\" height=\"" + height + "\"")
                + (" viewBox=\"0 0 " + canvas + " " + height + "\" fill=\"none\"")
                + " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"14\""
                + " stroke-linecap=\"round\" stroke-linejoin=\"round\">\n"
                + ("<title>" + escape(title) + "</title><desc>" + escape(description) + "</desc>\n")
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
                + (out + "</svg>\n");
    }

    private void axes(double top) {
        StringBuilder grid = new StringBuilder();
        for (Tick tick : y.ticks()) {
            double at = top + down(tick.at());
            grid.append("M" + pixel(left) + "," + pixel(at) + "h" + pixel(width));
            text(tick.label(), left - 5, at + 5, "text-anchor=\"end\"");
        }
        int stride = stride();
        for (int i = 0; i < x.ticks().size(); i += stride) {
            Tick tick = x.ticks().get(i);
            double at = left + across(tick.at());
            grid.append("M" + pixel(at) + "," + pixel(top) + "v" + PLOT_HEIGHT);
            text(tick.label(), at, top + PLOT_HEIGHT + LINE, "text-anchor=\"middle\"");
        }
        out.append("<path stroke=\"#e4e4e4\" d=\"" + grid + "\"/>\n");
        out.append("<rect stroke=\"#888\" " + box(top) + "/>\n");
        lines(yLabel, -top - PLOT_HEIGHT / 2.0, -2, "text-anchor=\"middle\" transform=\"rotate(-90)\"");
    }

    /** The least n for which every nth label of the x axis stands clear of the next. */
    private int stride() {
        List<Tick> ticks = x.ticks();
        int stride = 1;
        for (int i = 0; i + stride < ticks.size(); ) {
            Tick a = ticks.get(i);
            Tick b = ticks.get(i + stride);
            if (across(b.at()) - across(a.at()) > (length(a.label()) + length(b.label())) / 2 + 6) {
                i += stride;
            } else {
                stride++;
                i = 0;
            }
        }
        return stride;
    }

    private double legend(List<ChartSeries> series, Map<String, String> colours, double top) {
        double at = 8;
        double row = top;
        double bottom = top;
        for (Map.Entry<String, String> entry : colours.entrySet()) {
            String name = entry.getKey();
            if (name.isEmpty()) {
                continue;
            }
            if (at + 30 + length(name) > canvas) {
                at = 8;
                row = bottom;
            }
            for (Kind kind : Kind.values()) {
                if (series.stream()
                        .anyMatch(one -> one.kind() == kind && one.name().equals(name))) {
                    out.append(SeriesPaths.draw(kind, entry.getValue(), swatch(kind, at, row + LINE - 5)));
                }
            }
            bottom = lines(wrap(name, canvas - 38), at + 30, row, "");
            at += 42 + length(name);
        }
        return bottom;
    }

    private static List<Point> swatch(Kind kind, double x, double y) {
        double half = kind == Kind.BAND ? 6 : 0;
        return kind == Kind.POINTS
                ? List.of(new Point(x + 12, y, y))
                : List.of(new Point(x, y - half, y + half), new Point(x + 24, y - half, y + half));
    }

    /** Colours go to the data in order; a name that only a reference level has is grey. */
    private static Map<String, String> colours(List<ChartSeries> series) {
        Map<String, String> colours = new LinkedHashMap<>();
        series.stream()
                .filter(one -> one.kind() != Kind.REFERENCE)
                .forEach(one -> colours.putIfAbsent(one.name(), COLOURS.get(colours.size() % COLOURS.size())));
        series.forEach(one -> colours.putIfAbsent(one.name(), "#444"));
        return colours;
    }

    private List<Point> pixels(ChartSeries series) {
        if (series.kind() == Kind.REFERENCE) {
            double level = down(series.points().get(0).low());
            return List.of(new Point(0, level, level), new Point(width, level, level));
        }
        return series.points().stream()
                .map(point -> new Point(across(point.x()), down(point.low()), down(point.high())))
                .toList();
    }

    private double across(double value) {
        return INSET + x.share(value) * (width - 2 * INSET);
    }

    /** Values far outside a fixed range are pulled in to coordinates that renderers can take. */
    private double down(double value) {
        double share = y.share(value);
        return Double.isFinite(share)
                ? INSET + (1 - Math.max(-1e3, Math.min(1e3, share))) * (PLOT_HEIGHT - 2 * INSET)
                : Double.NaN;
    }

    private String box(double top) {
        return ("x=\"" + pixel(left) + "\" y=\"" + pixel(top) + "\"")
                + (" width=\"" + pixel(width) + "\" height=\"" + PLOT_HEIGHT + "\"");
    }

    /** Writes lines below {@code top}, and returns the baseline of the last. */
    private double lines(List<String> lines, double at, double top, String style) {
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), at, top + LINE * (i + 1), style);
        }
        return top + LINE * lines.size();
    }

    private void text(String text, double at, double baseline, String style) {
        out.append("<text fill=\"#222\" x=\"" + pixel(at) + "\" y=\"" + pixel(baseline) + "\" ");
        out.append(style + ">" + escape(text) + "</text>\n");
    }

    private static List<String> wrap(String text, double room) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && length(lines.get(last) + " " + word) <= room) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    private static double widest(List<Tick> ticks) {
        return ticks.stream().mapToDouble(tick -> length(tick.label())).max().orElse(0);
    }

    private static double length(String text) {
        return LETTER * text.length();
    }
}
