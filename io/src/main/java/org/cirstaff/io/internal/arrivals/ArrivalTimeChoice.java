package org.cirstaff.io.internal.arrivals;

import java.util.List;
import java.util.Objects;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.io.options.ArrivalOptions;
import org.jspecify.annotations.Nullable;

/** Chooses the time of arrival among the columns that hold times, by their headings and by which comes first. */
final class ArrivalTimeChoice {
    /** Whatever else happens to a call happens within this time of its arrival. */
    private static final int LONGEST_STAY = 4 * Timestamp.HOUR;
    /** Fewer equal values than this may be chance. */
    private static final int FEWEST_CONSTANT = 3;

    /** Rounding to an interval leaves at most this share of the distinct times; calls that share a second leave more. */
    private static final double ROUNDED_SHARE = 0.5;

    private ArrivalTimeChoice() {}

    /** Those columns that nothing tells apart: one if the choice is clear. */
    static List<SampledColumn> choose(List<SampledColumn> candidates, List<TextRow> rows) {
        List<SampledColumn> times = candidates;
        if (times.stream().anyMatch(column -> !column.isBare())) {
            times = SampledColumn.prefer(times, column -> !column.isBare() || isPlainlyTime(column));
        }
        times = SampledColumn.prefer(
                times, column -> column.distinct() > 1 || column.cells().size() < FEWEST_CONSTANT);
        List<SampledColumn> varying = times;
        times = SampledColumn.prefer(times, column -> !isDuration(column, varying, rows));
        times = SampledColumn.prefer(times, column -> !column.is(HeadingKind.END));
        times = SampledColumn.prefer(times, column -> !column.is(HeadingKind.LATER));
        times = SampledColumn.prefer(
                times, column -> column.spelling() != TimeSpelling.HOURS && column.spelling() != TimeSpelling.DIGITS);
        List<SampledColumn> all = times;
        times = SampledColumn.prefer(times, column -> all.stream().noneMatch(other -> isStageOf(column, other, rows)));
        times = SampledColumn.prefer(times, column -> column.is(HeadingKind.ENTRY));
        List<SampledColumn> rivals = times;
        times = SampledColumn.prefer(times, column -> rivals.stream().allMatch(other -> leads(column, other, rows)));
        List<SampledColumn> left = times;
        return left.stream().allMatch(one -> left.stream().allMatch(other -> agree(one, other, rows)))
                ? SampledColumn.prefer(left, SampledColumn::hasDates).stream()
                        .limit(1)
                        .toList()
                : left;
    }

    /** Whether the column comes before the other in most rows, by a varying time, and is no mere rounding of it. */
    static boolean precedes(SampledColumn column, SampledColumn other, List<TextRow> rows) {
        return leads(column, other, rows)
                && !leads(other, column, rows)
                && !mayRound(column, other)
                && rows.stream()
                                .map(row -> lag(column.read(row), other.read(row)))
                                .distinct()
                                .count()
                        > 1;
    }

    /** Numbers under {@code from} may be telephones, and under {@code q_time} seconds. */
    private static boolean isPlainlyTime(SampledColumn column) {
        return HeadingKind.TIME.isAllOf(column.heading())
                || (column.is(HeadingKind.TIME) && column.is(HeadingKind.ENTRY));
    }

    /** Values such as 0:00:20 look like times of day, but stay within the first hour and lead no other column. */
    private static boolean isDuration(SampledColumn column, List<SampledColumn> times, List<TextRow> rows) {
        return !column.hasDates()
                && !column.is(HeadingKind.ENTRY)
                && !HeadingKind.TIME.isAllOf(column.heading())
                && CellValues.most(column.stamps(), stamp -> stamp.second() < Timestamp.HOUR)
                && times.stream().noneMatch(other -> !other.equals(column) && leads(column, other, rows));
    }

    /** Whether the column times a stage that only some calls reach, after the other. */
    private static boolean isStageOf(SampledColumn column, SampledColumn other, List<TextRow> rows) {
        return leads(other, column, rows)
                && !mayRound(other, column)
                && rows.stream().anyMatch(row -> isTime(other.read(row)) && !isTime(column.read(row)))
                && rows.stream().anyMatch(row -> isTime(column.read(row)));
    }

    private static boolean mayRound(SampledColumn coarse, SampledColumn fine) {
        return coarse.distinct() <= ROUNDED_SHARE * fine.distinct();
    }

    private static boolean leads(SampledColumn first, SampledColumn second, List<TextRow> rows) {
        return rows.stream().allMatch(row -> {
            Timestamp later = second.read(row);
            return !isTime(later) || lag(first.read(row), later) <= LONGEST_STAY;
        });
    }

    /** False of what may be a placeholder: nothing, the first or last second of a day, or a year that no log has. */
    private static boolean isTime(@Nullable Timestamp stamp) {
        return stamp != null && stamp.second() > 0 && stamp.second() != Timestamp.DAY - 1 && !isOutOfRange(stamp);
    }

    private static boolean isOutOfRange(Timestamp stamp) {
        WrittenDate date = stamp.date();
        return date != null && date.settled() && !DateRegister.isInRange(date.in(ArrivalOptions.DateOrder.YMD));
    }

    /** Seconds on the clock from one to the other, past midnight if need be; a whole day if they do not compare. */
    private static int lag(@Nullable Timestamp from, @Nullable Timestamp to) {
        return from == null || to == null || from.offset() != to.offset()
                ? Timestamp.DAY
                : Math.floorMod(Math.max(to.second(), 0) - Math.max(from.second(), 0), Timestamp.DAY);
    }

    private static boolean agree(SampledColumn column, SampledColumn other, List<TextRow> rows) {
        return rows.stream().allMatch(row -> {
            Timestamp one = column.read(row);
            Timestamp two = other.read(row);
            return (one == null || two == null)
                    ? Objects.equals(one, two)
                    : lag(one, two) == 0
                            && (one.date() == null
                                    || two.date() == null
                                    || one.date().mayEqual(two.date()));
        });
    }
}
