package org.cirstaff.report.internal.chart;

import static org.cirstaff.report.internal.chart.Markup.pixel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cirstaff.report.internal.chart.ChartSeries.Kind;
import org.cirstaff.report.internal.chart.ChartSeries.Point;

/** Draws points given in pixels, leaving out the detail that no screen would show. */
final class SeriesPaths {
    private SeriesPaths() {}

    static String draw(Kind kind, String colour, List<Point> points) {
        StringBuilder path = new StringBuilder();
        Set<String> dots = new HashSet<>();
        for (List<Point> run : runs(kind == Kind.STEPS ? stairs(points) : points)) {
            if (kind == Kind.BAND) {
                List<Point> outline = new ArrayList<>();
                run.forEach(point -> outline.add(new Point(point.x(), point.high(), point.high())));
                for (int i = run.size() - 1; i >= 0; i--) {
                    outline.add(run.get(i));
                }
                path.append(polyline(outline)).append('z');
            } else if (kind == Kind.POINTS) {
                for (Point point : run) {
                    if (dots.add(Math.round(point.x() / 2) + " " + Math.round(point.low() / 2))) {
                        path.append(polyline(List.of(point)));
                    }
                }
            } else {
                path.append(polyline(run));
            }
        }
        String stroke = "stroke=\"" + colour + "\" stroke-width=";
        String style = switch (kind) {
            case BAND -> "fill=\"" + colour + "\" fill-opacity=\".22\"";
            case REFERENCE -> stroke + "\"1.5\" stroke-dasharray=\"1 4\"";
            case DASHED -> stroke + "\"1.8\" stroke-dasharray=\"6 5\"";
            case POINTS -> stroke + (dots.size() > 200 ? "\"3\"" : "\"6.5\"");
            case LINE, STEPS -> stroke + (points.size() > 500 ? "\"1.1\"" : "\"1.8\"");
        };
        return path.isEmpty() ? "" : "<path " + style + " d=\"" + path + "\"/>\n";
    }

    private static List<Point> stairs(List<Point> points) {
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            corners.add(point);
            if (i + 1 < points.size()) {
                corners.add(new Point(points.get(i + 1).x(), point.low(), point.high()));
            }
        }
        return corners;
    }

    /** The stretches between gaps. */
    private static List<List<Point>> runs(List<Point> points) {
        List<List<Point>> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= points.size(); i++) {
            if (i == points.size() || !visible(points.get(i))) {
                if (i > start) {
                    runs.add(points.subList(start, i));
                }
                start = i + 1;
            }
        }
        return runs;
    }

    private static boolean visible(Point point) {
        return Double.isFinite(point.x() + point.low() + point.high());
    }

    /** Keeps the first, lowest, highest and last point of each column of pixels, so peaks survive. */
    private static String polyline(List<Point> points) {
        StringBuilder path = new StringBuilder();
        for (int first = 0, next; first < points.size(); first = next) {
            long column = Math.round(points.get(first).x());
            int lowest = first;
            int highest = first;
            for (next = first;
                    next < points.size() && Math.round(points.get(next).x()) == column;
                    next++) {
                lowest = points.get(next).low() < points.get(lowest).low() ? next : lowest;
                highest = points.get(next).low() > points.get(highest).low() ? next : highest;
            }
            for (int i : new TreeSet<>(List.of(first, lowest, highest, next - 1))) {
                path.append(i == 0 ? 'M' : ' ').append(pixel(points.get(i).x()));
                path.append(',').append(pixel(points.get(i).low()));
            }
        }
        // With round caps, a segment of no length is a dot.
        return points.size() == 1 ? path + "h0" : path.toString();
    }
}
