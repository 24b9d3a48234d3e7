package org.cirstaff.report.internal.chart;

import java.util.List;

/** One mark on a chart. Only a band has a {@code high} that differs from its {@code low}. */
record ChartSeries(Kind kind, String name, List<ChartSeries.Point> points) {
    enum Kind {
        BAND,
        REFERENCE,
        LINE,
        DASHED,
        STEPS,
        POINTS
    }

    record Point(double x, double low, double high) {}
}
