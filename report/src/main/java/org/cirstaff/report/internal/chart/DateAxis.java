package org.cirstaff.report.internal.chart;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** Dates along a chart's x axis, in days from the first. There is at least one, and they ascend. */
public record DateAxis(List<LocalDate> dates) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

    /** From here on, a day and a month no longer name one date. */
    private static final int YEAR = 365;

    public double[] positions() {
        return dates.stream().mapToDouble(day -> (double) offset(day)).toArray();
    }

    public Chart label(Chart chart) {
        long span = offset(dates.get(dates.size() - 1));
        DateTimeFormatter format = span < YEAR ? DAY : DateTimeFormatter.ISO_LOCAL_DATE;
        return chart.xTicks(
                LongStream.rangeClosed(0, span).asDoubleStream().toArray(),
                LongStream.rangeClosed(0, span)
                        .mapToObj(day -> format.format(dates.get(0).plusDays(day)))
                        .toArray(String[]::new));
    }

    private long offset(LocalDate day) {
        return ChronoUnit.DAYS.between(dates.get(0), day);
    }
}
