package org.cirstaff.io.internal.arrivals;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.io.internal.FileFault;

/** Recognises a forecast that was given as history. It only advises, since history may have any of these columns. */
final class ForecastSigns {
    /** Reports of past calls give handle times too, so that column is a sign only in a file as short as a forecast. */
    private static final Duration LONGEST_FORECAST = Duration.ofDays(31);

    private ForecastSigns() {}

    /** What to say of counts that could be read. */
    static Optional<String> remark(SampledTable table, SampledColumn count, ArrivalCounts counts) {
        boolean brief = counts.size() > 0
                && Duration.between(counts.start(0), counts.start(counts.size() - 1))
                                .compareTo(LONGEST_FORECAST)
                        < 0;
        return table.columns().stream()
                .filter(column -> isOnlyInForecasts(column.heading())
                        || (column.index() == count.index() && column.is(HeadingKind.FORECAST))
                        || (brief && ForecastField.AHT.heads(column.heading())))
                .findFirst()
                .map(column -> "it is read as history, but has " + column.label() + "; " + SampledRows.FORECAST_ADVICE);
    }

    /** The fault, with advice if the file's headings are those of a forecast. */
    static FileFault explain(FileFault fault, SampledRows sheet) {
        List<String> headings = sheet.sample().stream()
                .limit(SampledTable.MOST_TITLES)
                .filter(SampledTable::isWords)
                .flatMap(row -> row.stripped().stream())
                .toList();
        String message = String.valueOf(fault.getMessage());
        boolean suits = headings.stream()
                        .anyMatch(heading -> isOnlyInForecasts(heading)
                                || HeadingKind.FORECAST.describes(heading)
                                || ForecastField.AHT.heads(heading))
                || (message.endsWith(SampledTable.NO_DATES) && headings.stream().anyMatch(ForecastField.CALLS::heads));
        return suits && fault.kind != FileFault.FaultKind.UNREADABLE && !message.contains(SampledRows.FORECAST_ADVICE)
                ? fault.advising(SampledRows.FORECAST_ADVICE)
                : fault;
    }

    private static boolean isOnlyInForecasts(String heading) {
        return ForecastField.CALLS_SD.isTitle(heading)
                || ForecastField.KAPPA.heads(heading)
                || ForecastField.OPEN_MINUTES.heads(heading)
                || heading.equals("erlang_servers");
    }
}
