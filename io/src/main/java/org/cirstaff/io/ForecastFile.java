package org.cirstaff.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.io.internal.arrivals.ForecastReading;
import org.cirstaff.io.internal.table.TableFile;
import org.cirstaff.io.options.ArrivalOptions;
import org.cirstaff.io.options.ReadOptions;

/**
 * The forecast in a CSV file or workbook with a row for each interval: its time, the expected calls, and optionally
 * {@code aht}, {@code servers}, {@code calls_sd}, {@code kappa}, {@code open_minutes} and the rate's law.
 * Whatever is wrong or unclear in it is an {@link InputException}.
 */
public final class ForecastFile {
    private final NotedReading<Forecast> read;

    private ForecastFile(Function<ReadOptions, TableFile> opener, ArrivalOptions options) {
        read = NotedReading.of("reading the forecast", opener, options.readOptions(), (table, notes) -> {
            ForecastReading reading = ForecastReading.read(table, options);
            reading.notes().forEach(notes);
            return reading.forecast();
        });
    }

    /** Reads a file by its own evidence. */
    public static ForecastFile read(Path file) {
        return read(file, ArrivalOptions.DETECT);
    }

    /** Reads a file, with options for what it leaves open. */
    public static ForecastFile read(Path file, ArrivalOptions options) {
        return new ForecastFile(reading -> TableFile.open(file, reading), options);
    }

    /** Reads a stream and closes it. Notes and exceptions call it by the name given. */
    public static ForecastFile read(InputStream in, String name, ArrivalOptions options) {
        return new ForecastFile(reading -> TableFile.open(in, name, reading), options);
    }

    /** The calls expected in each interval. */
    public Forecast forecast() {
        return read.value();
    }

    /** What was understood, assumed and skipped, in lines for the user to check. */
    public List<String> notes() {
        return read.notes();
    }
}
