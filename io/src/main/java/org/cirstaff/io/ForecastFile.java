package org.cirstaff.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.io.internal.FileFault;
import org.cirstaff.io.internal.arrivals.ForecastReading;
import org.cirstaff.io.internal.table.TableFile;
import org.cirstaff.io.options.ArrivalOptions;
import org.cirstaff.io.options.ReadOptions;
import org.cirstaff.solver.Progress;

/**
 * The forecast in a CSV file or workbook with a row for each interval: its time, the expected calls, and optionally
 * {@code aht}, {@code servers}, {@code calls_sd}, {@code kappa}, {@code open_minutes} and the rate's law.
 * Whatever is wrong or unclear in it is an {@link InputException}.
 */
public final class ForecastFile {
    private final Forecast forecast;
    private final List<String> notes;

    private ForecastFile(Function<ReadOptions, TableFile> opener, ArrivalOptions options) {
        List<String> heard = new ArrayList<>();
        Consumer<String> listener = options.readOptions().noteListener().andThen(heard::add);
        try (Progress.Stage rows = Progress.stage("reading the forecast", Progress.UNKNOWN);
                TableFile table = opener.apply(options.readOptions().withNoteListener(listener))) {
            table.reportTo(rows);
            ForecastReading reading = ForecastReading.read(table, options);
            reading.notes().forEach(listener);
            forecast = reading.forecast();
        } catch (FileFault fault) {
            throw InputExceptions.of(fault);
        }
        notes = List.copyOf(heard);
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
        return forecast;
    }

    /** What was understood, assumed and skipped, in lines for the user to check. */
    public List<String> notes() {
        return notes;
    }
}
