package org.cirstaff.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.io.internal.arrivals.ArrivalsReading;
import org.cirstaff.io.internal.table.TableFile;
import org.cirstaff.io.options.ArrivalOptions;
import org.cirstaff.io.options.ReadOptions;

/**
 * The arrivals in a CSV file or workbook that holds counts by interval, a grid of days by slots, or a log of calls.
 * The layout is found from the file. Whatever is wrong or unclear in it is an {@link InputException}.
 */
public final class ArrivalsFile {
    private final NotedReading<ArrivalCounts> read;

    private ArrivalsFile(Function<ReadOptions, TableFile> opener, ArrivalOptions options) {
        read = NotedReading.of("reading arrivals", opener, options.readOptions(), (table, notes) -> {
            ArrivalsReading reading = ArrivalsReading.read(table, options);
            reading.notes().forEach(notes);
            return reading.counts();
        });
    }

    /** Reads a file by its own evidence. */
    public static ArrivalsFile read(Path file) {
        return read(file, ArrivalOptions.DETECT);
    }

    /** Reads a file, with options for what it leaves open. */
    public static ArrivalsFile read(Path file, ArrivalOptions options) {
        return new ArrivalsFile(reading -> TableFile.open(file, reading), options);
    }

    /** Reads a stream and closes it. Notes and exceptions call it by the name given. */
    public static ArrivalsFile read(InputStream in, String name, ArrivalOptions options) {
        return new ArrivalsFile(reading -> TableFile.open(in, name, reading), options);
    }

    /** The arrivals in each interval. */
    public ArrivalCounts counts() {
        return read.value();
    }

    /** What was understood, assumed and skipped, in lines for the user to check. */
    public List<String> notes() {
        return read.notes();
    }
}
