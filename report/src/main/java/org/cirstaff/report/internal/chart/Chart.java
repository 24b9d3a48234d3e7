package org.cirstaff.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cirstaff.report.internal.chart.ChartSeries.Kind;
import org.cirstaff.report.internal.chart.ChartSeries.Point;

/**
 * Builds an x-y chart. Each method changes this chart and returns it.
 *
 * <p>A value that an axis cannot show (NaN, infinite, or not positive on a logarithmic axis) leaves
 * a gap. Series with one name share a colour and a legend entry; an empty name has no entry.
 */
public final class Chart {
    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<ChartSeries> series = new ArrayList<>();
    private List<Axis.Tick> xTicks = List.of();
    private double[] yRange = {};
    private boolean logX;
    private boolean logY;
    private String caption = "";

    private Chart(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    public static Chart of(String title, String xLabel, String yLabel) {
        return new Chart(title, xLabel, yLabel);
    }

    public Chart line(String name, double[] x, double[] y) {
        return add(Kind.LINE, name, x, y, y);
    }

    public Chart dashed(String name, double[] x, double[] y) {
        return add(Kind.DASHED, name, x, y, y);
    }

    /** Holds each y from its own x to the next. */
    public Chart steps(String name, double[] x, double[] y) {
        return add(Kind.STEPS, name, x, y, y);
    }

    public Chart points(String name, double[] x, double[] y) {
        return add(Kind.POINTS, name, x, y, y);
    }

    /** Shades from {@code low} to {@code high}, behind the other series. */
    public Chart band(String name, double[] x, double[] low, double[] high) {
        return add(Kind.BAND, name, x, low, high);
    }

    /** A dotted level across the whole width, such as a target. */
    public Chart reference(String name, double y) {
        series.add(new ChartSeries(Kind.REFERENCE, name, List.of(new Point(Double.NaN, y, y))));
        return this;
    }

    public Chart logX() {
        logX = true;
        return this;
    }

    public Chart logY() {
        logY = true;
        return this;
    }

    /** Replaces the round ticks. Labels that would collide are thinned evenly. */
    public Chart xTicks(double[] at, String[] labels) {
        requireLength("xTicks", at.length, labels.length);
        xTicks = IntStream.range(0, at.length)
                .mapToObj(i -> new Axis.Tick(at[i], labels[i]))
                .toList();
        return this;
    }

    /** Fixes the y axis, and cuts off whatever lies outside it. */
    public Chart yRange(double low, double high) {
        if (!(low < high && Double.isFinite(high - low))) {
            throw new IllegalArgumentException("yRange must ascend, not " + low + " to " + high);
        }
        yRange = new double[] {low, high};
        return this;
    }

    /** Text under the chart on a page, and the SVG's description. */
    public Chart caption(String text) {
        caption = text;
        return this;
    }

    String caption() {
        return caption;
    }

    /** A complete SVG document, with its title, legend and a white background. */
    public String svg() {
        return svg(ChartLayout.NARROW);
    }

    /** The same across the whole of a desktop's page. */
    String wideSvg() {
        return svg(ChartLayout.WIDE);
    }

    private String svg(int canvas) {
        List<Point> all = series.stream().flatMap(one -> one.points().stream()).toList();
        DoubleStream xs = DoubleStream.concat(
                all.stream().mapToDouble(Point::x), xTicks.stream().mapToDouble(Axis.Tick::at));
        DoubleStream ys = yRange.length > 0
                ? DoubleStream.of(yRange)
                : all.stream().flatMapToDouble(point -> DoubleStream.of(point.low(), point.high()));
        Axis x = Axis.over(xLabel, xs, logX, false);
        Axis y = Axis.over(yLabel, ys, logY, yRange.length == 0);
        return new ChartLayout(xTicks.isEmpty() ? x : x.withTicks(xTicks), y, canvas).svg(title, caption, series);
    }

    private Chart add(Kind kind, String name, double[] x, double[] low, double[] high) {
        requireLength(name, x.length, low.length);
        requireLength(name, x.length, high.length);
        List<Point> points = IntStream.range(0, x.length)
                .mapToObj(i -> new Point(x[i], low[i], high[i]))
                .toList();
        series.add(new ChartSeries(kind, name, points));
        return this;
    }

    private static void requireLength(String name, int expected, int actual) {
        if (actual != expected) {
            throw new IllegalArgumentException(name + " has " + actual + " values for " + expected + " positions");
        }
    }
}
