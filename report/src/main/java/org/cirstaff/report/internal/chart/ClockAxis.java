package org.cirstaff.report.internal.chart;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Time along a chart's x axis, in hours that have passed since the midnight that starts {@code date}. */
public record ClockAxis(LocalDate date, ZoneId zone) {
    /** For times of day that belong to no date. */
    public static final ClockAxis ANY_DAY = new ClockAxis(LocalDate.EPOCH, ZoneOffset.UTC);

    private static final String[] TIMES = {"00:00", "06:00", "12:00", "18:00", "24:00"};
    private static final int HOURS_APART = 6;
    private static final DateTimeFormatter WEEKDAY = DateTimeFormatter.ofPattern("EEE d", Locale.ENGLISH);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

    /** A week's midnights, both ends included. Up to here the weekday says more than the month. */
    private static final int WEEK_TICKS = 8;

    public static ClockAxis on(ZonedDateTime time) {
        return new ClockAxis(time.toLocalDate(), time.getZone());
    }

    public double position(ZonedDateTime time) {
        return Duration.between(date.atStartOfDay(zone), time).toSeconds() / 3600.0;
    }

    /** Marks the day by its clock, so the marks are uneven on a day when the clocks change. */
    public Chart labelHours(Chart chart) {
        return chart.xTicks(
                IntStream.range(0, TIMES.length)
                        .mapToDouble(i -> position(date.atStartOfDay()
                                .plusHours((long) HOURS_APART * i)
                                .atZone(zone)))
                        .toArray(),
                TIMES);
    }

    /** Marks each midnight from {@code first} to {@code last}. */
    public Chart labelDates(Chart chart, LocalDate first, LocalDate last) {
        List<LocalDate> dates = first.datesUntil(last.plusDays(1)).toList();
        DateTimeFormatter format = dates.size() <= WEEK_TICKS ? WEEKDAY : MONTH;
        return chart.xTicks(
                dates.stream()
                        .mapToDouble(day -> position(day.atStartOfDay(zone)))
                        .toArray(),
                dates.stream().map(format::format).toArray(String[]::new));
    }
}
