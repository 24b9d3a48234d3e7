package org.cirstaff.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cirstaff.io.internal.arrivals.NeedsReading;
import org.cirstaff.io.internal.arrivals.ShiftsReading;
import org.cirstaff.io.internal.table.TableFile;
import org.cirstaff.io.options.ArrivalOptions;
import org.cirstaff.io.options.ReadOptions;
import org.cirstaff.planning.Shift;
import org.cirstaff.planning.StaffNeeds;

/**
 * The two inputs of a roster, from CSV files or workbooks. Whatever is wrong or unclear in them is an {@link
 * InputException}; what was assumed goes to the options' note listener.
 */
public final class RosterFiles {
    private RosterFiles() {}

    /** A plan: {@code timestamp}, or {@code weekday} and {@code start}; {@code rostered}, or else {@code servers}. */
    public static StaffNeeds readPlan(Path file, ArrivalOptions options) {
        return read(() -> TableFile.open(file, options.readOptions()), table -> NeedsReading.read(table, options));
    }

    /** Reads a plan from a stream and closes it. Notes and exceptions call it by the name given. */
    public static StaffNeeds readPlan(InputStream in, String name, ArrivalOptions options) {
        return read(() -> TableFile.open(in, name, options.readOptions()), table -> NeedsReading.read(table, options));
    }

    /** Shifts: {@code shift}, {@code start}, {@code end}, and optionally {@code break_start}, {@code break_end} and {@code cost}. */
    public static List<Shift> readShifts(Path file, ReadOptions options) {
        return read(() -> TableFile.open(file, options), table -> ShiftsReading.read(table, options.noteListener()));
    }

    /** Reads shifts from a stream and closes it. Notes and exceptions call it by the name given. */
    public static List<Shift> readShifts(InputStream in, String name, ReadOptions options) {
        return read(
                () -> TableFile.open(in, name, options), table -> ShiftsReading.read(table, options.noteListener()));
    }

    private static <T> T read(Supplier<TableFile> opener, Function<TableFile, T> reader) {
        return InputExceptions.from(() -> {
            try (TableFile table = opener.get()) {
                return reader.apply(table);
            }
        });
    }
}
