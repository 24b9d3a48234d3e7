package org.cirstaff.report.internal.chart;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** Dates along a chart's x axis, in days from the first. There is at least one, and they ascend. */
public record DateAxis(List<LocalDate> dates) {
    private static final int TICKS = 4;

    public double[] positions() {
        return dates.stream().mapToDouble(day -> (double) offset(day)).toArray();
    }

    public Chart label(Chart chart) {
        long span = offset(dates.get(dates.size() - 1));
        long[] ticks =
                LongStream.range(0, TICKS).map(i -> i * span / TICKS).distinct().toArray();
        return chart.xTicks(
                Arrays.stream(ticks).asDoubleStream().toArray(),
                Arrays.stream(ticks)
                        .mapToObj(day -> dates.get(0).plusDays(day).toString())
                        .toArray(String[]::new));
    }

    private long offset(LocalDate day) {
        return ChronoUnit.DAYS.between(dates.get(0), day);
    }
}
