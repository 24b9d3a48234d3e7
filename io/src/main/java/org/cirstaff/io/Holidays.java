package org.cirstaff.io;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Set;
import java.util.function.Predicate;
import org.cirstaff.io.internal.CountryCalendar;
import org.cirstaff.io.internal.FileFault;
import org.cirstaff.io.internal.arrivals.DateListReading;
import org.cirstaff.io.internal.table.TableFile;
import org.cirstaff.io.options.ArrivalOptions;

/** Holidays for a {@link org.cirstaff.calibration.Forecaster}, from a country's calendar or a file. */
public final class Holidays {
    private Holidays() {}

    /**
     * The public and bank holidays of a country or one of its regions, with the days on which they are observed. The
     * result is safe on any thread.
     *
     * @param code as in ISO 3166, such as {@code US}, {@code GB-ENG} or {@code DE-BY}
     * @throws IllegalArgumentException if the country or the region is unknown
     */
    public static Predicate<LocalDate> ofCountry(String code) {
        return new CountryCalendar(code);
    }

    /** The dates in a text file, CSV file or workbook. Whatever is wrong or unclear is an {@link InputException}. */
    public static Set<LocalDate> read(Path file) {
        return read(file, ArrivalOptions.DETECT);
    }

    /** The same, with the options' order of day and month and their {@link ArrivalOptions#readOptions}. */
    public static Set<LocalDate> read(Path file, ArrivalOptions options) {
        try (TableFile table = TableFile.open(file, options.readOptions())) {
            return DateListReading.read(table, options);
        } catch (FileFault fault) {
            throw InputExceptions.of(fault);
        }
    }
}
