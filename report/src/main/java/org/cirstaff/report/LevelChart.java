package org.cirstaff.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.cirstaff.report.internal.chart.Chart;

/** A plan's levels against the work that arrives. Each falls to zero while the queue is closed. */
record LevelChart(List<LevelChart.Span> spans) {
    /** In hours: far below a second, and far above the rounding of a position. */
    private static final double TOUCHING = 1e-6;

    /** One interval, placed in hours along the axis. The load is in erlangs. */
    record Span(double from, double to, double calls, double load, long servers, long rostered, long erlangServers) {}

    Chart levels(String title, String axis) {
        double[] hours = hours();
        Chart chart = Chart.of(title, axis, "servers")
                .line("exact plan", hours, values(Span::servers))
                .dashed("Erlang plan", hours, values(Span::erlangServers))
                .band("need: the work arriving", hours, new double[hours.length], values(Span::load));
        if (spans.stream().anyMatch(span -> span.rostered() != span.servers())) {
            chart.line("rostered", hours, values(Span::rostered));
        }
        return chart;
    }

    /** The same, with a caption that says how to read it. */
    Chart explained(String title, String axis) {
        return levels(title, axis)
                .caption("The shaded need is the arrival rate times the handle time: the servers that the work would"
                        + " keep busy with no pause. What a plan has above it keeps the waits short.");
    }

    Chart calls(String title, String axis) {
        return Chart.of(title, axis, "calls in the interval").line("", hours(), values(Span::calls));
    }

    private double[] hours() {
        return outline(Span::from, Span::to, false);
    }

    private double[] values(ToDoubleFunction<Span> value) {
        return outline(value, value, true);
    }

    /** Two corners for each span, and one on the ground at each opening and closing. */
    private double[] outline(ToDoubleFunction<Span> atStart, ToDoubleFunction<Span> atEnd, boolean heights) {
        DoubleStream.Builder corners = DoubleStream.builder();
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            if (i == 0 || span.from() - spans.get(i - 1).to() > TOUCHING) {
                corners.add(heights ? 0 : span.from());
            }
            corners.add(atStart.applyAsDouble(span)).add(atEnd.applyAsDouble(span));
            if (i + 1 == spans.size() || spans.get(i + 1).from() - span.to() > TOUCHING) {
                corners.add(heights ? 0 : span.to());
            }
        }
        return corners.build().toArray();
    }
}
