package org.cirstaff.io.options;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an arrivals or forecast file. Whatever is null is found from the file itself. A column is named by its heading
 * or by its number from 1. Each {@code with} method returns a changed copy.
 */
public final class ArrivalOptions {
    /** Leaves everything to the evidence in the file. */
    public static final ArrivalOptions DETECT = new ArrivalOptions();

    /** What a row of the file stands for: an interval, a call, or a whole day or slot. */
    public enum RowLayout {
        COUNTS,
        CALLS,
        GRID
    }

    /** The order of day, month and year in a date that does not show it. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    /** The end of its interval that a time names. */
    public enum IntervalEdge {
        START,
        END
    }

    /** What a row's cell must hold, or must not, for the row to be read. Letter case does not matter. */
    public record RowCondition(String column, String value, boolean excludes) {}

    private ReadOptions readOptions = ReadOptions.DETECT;
    private @Nullable RowLayout layout;
    private @Nullable String timeColumn;
    private @Nullable String dateColumn;
    private @Nullable String countColumn;
    private @Nullable DateOrder dateOrder;
    private @Nullable ZoneId zone;
    private @Nullable Duration bin;
    private @Nullable IntervalEdge stamp;
    private boolean addRepeats;
    private boolean fillZeros;
    private List<RowCondition> conditions = List.of();

    private ArrivalOptions() {}

    private ArrivalOptions(ArrivalOptions other) {
        readOptions = other.readOptions;
        layout = other.layout;
        timeColumn = other.timeColumn;
        dateColumn = other.dateColumn;
        countColumn = other.countColumn;
        dateOrder = other.dateOrder;
        zone = other.zone;
        bin = other.bin;
        stamp = other.stamp;
        addRepeats = other.addRepeats;
        fillZeros = other.fillZeros;
        conditions = other.conditions;
    }

    /** How to get at the file's cells. Units given so far are kept, unless these options give others for their columns. */
    public ArrivalOptions withReadOptions(ReadOptions readOptions) {
        ArrivalOptions copy = new ArrivalOptions(this);
        copy.readOptions = readOptions;
        for (Map.Entry<String, String> unit : this.readOptions.units().entrySet()) {
            if (!readOptions.units().containsKey(unit.getKey())) {
                copy.readOptions = copy.readOptions.withUnit(unit.getKey(), unit.getValue());
            }
        }
        return copy;
    }

    public ReadOptions readOptions() {
        return readOptions;
    }

    /** The unit of a forecast's column, as by {@link ReadOptions#withUnit}. */
    public ArrivalOptions withUnit(String column, String unit) {
        return withReadOptions(readOptions.withUnit(column, unit));
    }

    /** What a row stands for. */
    public ArrivalOptions withLayout(@Nullable RowLayout layout) {
        ArrivalOptions copy = new ArrivalOptions(this);
        copy.layout = layout;
        return copy;
    }

    public @Nullable RowLayout layout() {
        return layout;
    }

    /** The column of times, or of dates with times. */
    public ArrivalOptions withTimeColumn(@Nullable String timeColumn) {
        ArrivalOptions copy = new ArrivalOptions(this);
        copy.timeColumn = timeColumn;
        return copy;
    }

    public @Nullable String timeColumn() {
        return timeColumn;
    }

    /** The column of dates, if they have their own. */
    public ArrivalOptions withDateColumn(@Nullable String dateColumn) {
        ArrivalOptions copy = new ArrivalOptions(this);
        copy.dateColumn = dateColumn;
        return copy;
    }

    public @Nullable String dateColumn() {
        return dateColumn;
    }

    /** The column of counts. */
    public ArrivalOptions withCountColumn(@Nullable String countColumn) {
        ArrivalOptions copy = new ArrivalOptions(this);
        copy.countColumn = countColumn;
        return copy;
    }

    public @Nullable String countColumn() {
        return countColumn;
    }

    /** How to read a date such as 03/04/24. */
    public ArrivalOptions withDateOrder(@Nullable DateOrder dateOrder) {
        ArrivalOptions copy = new ArrivalOptions(this);
        copy.dateOrder = dateOrder;
        return copy;
    }

    public @Nullable DateOrder dateOrder() {
        return dateOrder;
    }

    /** The clock to plan by. Times with an offset are converted to it, and others are taken to be in it. */
    public ArrivalOptions withZone(@Nullable ZoneId zone) {
        ArrivalOptions copy = new ArrivalOptions(this);
        copy.zone = zone;
        return copy;
    }

    public @Nullable ZoneId zone() {
        return zone;
    }

    /** The interval into which a call log is counted: whole seconds that divide a day, by default 5 minutes. For a forecast, the length of its rows. */
    public ArrivalOptions withBin(@Nullable Duration bin) {
        if (bin != null
                && (bin.toSeconds() < 1
                        || !bin.equals(Duration.ofSeconds(bin.toSeconds()))
                        || Duration.ofDays(1).toSeconds() % bin.toSeconds() != 0)) {
            throw new IllegalArgumentException("bin must be whole seconds that divide a day, not " + bin);
        }
        ArrivalOptions copy = new ArrivalOptions(this);
        copy.bin = bin;
        return copy;
    }

    public @Nullable Duration bin() {
        return bin;
    }

    /** The end of its interval that a time names. */
    public ArrivalOptions withStamp(@Nullable IntervalEdge stamp) {
        ArrivalOptions copy = new ArrivalOptions(this);
        copy.stamp = stamp;
        return copy;
    }

    public @Nullable IntervalEdge stamp() {
        return stamp;
    }

    /** Whether to add up the rows of one interval, such as one a queue, instead of refusing them. */
    public ArrivalOptions withAddRepeats(boolean addRepeats) {
        ArrivalOptions copy = new ArrivalOptions(this);
        copy.addRepeats = addRepeats;
        return copy;
    }

    public boolean addRepeats() {
        return addRepeats;
    }

    /** Whether intervals missing within a day count as zero, instead of as unknown. */
    public ArrivalOptions withFillZeros(boolean fillZeros) {
        ArrivalOptions copy = new ArrivalOptions(this);
        copy.fillZeros = fillZeros;
        return copy;
    }

    public boolean fillZeros() {
        return fillZeros;
    }

    /** Reads only the rows with this value. Several values for one column are alternatives. */
    public ArrivalOptions where(String column, String value) {
        return and(new RowCondition(column, value, false));
    }

    /** Leaves out the rows with this value. */
    public ArrivalOptions whereNot(String column, String value) {
        return and(new RowCondition(column, value, true));
    }

    public List<RowCondition> conditions() {
        return conditions;
    }

    private ArrivalOptions and(RowCondition condition) {
        ArrivalOptions copy = new ArrivalOptions(this);
        copy.conditions =
                Stream.concat(conditions.stream(), Stream.of(condition)).toList();
        return copy;
    }
}
