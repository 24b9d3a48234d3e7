package org.cirstaff.report;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.cirstaff.planning.DatedPlan.Row;
import org.cirstaff.report.internal.chart.HtmlPage;

/** The people to roster on each date, as grids of times by dates. A week to a grid fits a phone. */
final class DatedRoster {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

    private DatedRoster() {}

    static void addTo(HtmlPage page, NavigableMap<LocalDate, List<Row>> days) {
        for (LocalDate first = days.firstKey(); first != null; first = days.ceilingKey(first.plusWeeks(1))) {
            addWeek(page, days.subMap(first, first.plusWeeks(1)));
        }
    }

    private static void addWeek(HtmlPage page, SortedMap<LocalDate, List<Row>> days) {
        List<List<String>> grid = days.values().stream()
                .flatMap(List::stream)
                .map(row -> row.start().toLocalTime())
                .distinct()
                .sorted()
                .map(time -> Stream.concat(
                                Stream.of(time.toString()),
                                days.values().stream().map(rows -> cell(rows, time)))
                        .toList())
                .toList();
        page.table(
                Stream.concat(Stream.of("Start"), days.keySet().stream().map(DAY::format))
                        .toList(),
                grid);
        if (grid.stream().flatMap(List::stream).anyMatch(cell -> cell.contains("/"))) {
            page.paragraph("Where the clocks go back, a time comes twice and has both its levels, in order.");
        }
    }

    /** The rows that hold this time of their day, whether or not they start at it. */
    private static String cell(List<Row> day, LocalTime time) {
        return day.stream()
                .filter(row -> {
                    ZonedDateTime at = row.start().with(time);
                    return at.toLocalTime().equals(time)
                            && (holds(row, at.withEarlierOffsetAtOverlap())
                                    || holds(row, at.withLaterOffsetAtOverlap()));
                })
                .map(row -> Long.toString(row.rostered()))
                .collect(joining("/"));
    }

    private static boolean holds(Row row, ZonedDateTime time) {
        return !time.isBefore(row.start()) && time.isBefore(row.start().plus(row.open()));
    }
}
