package org.cirstaff.io.internal.arrivals;

import java.util.List;
import java.util.Objects;
import org.cirstaff.io.internal.table.RowSource.Row;
import org.jspecify.annotations.Nullable;

/** Chooses the time of arrival among the columns that hold times, by their headings and by which comes first. */
final class ArrivalTime {
    /** Whatever else happens to a call happens within this time of its arrival. */
    private static final int LONGEST_STAY = 4 * Stamp.HOUR;
    /** Fewer equal values than this may be chance. */
    private static final int FEWEST_CONSTANT = 3;

    private ArrivalTime() {}

    /** Those columns that nothing tells apart: one if the choice is clear. */
    static List<Column> choose(List<Column> candidates, List<Row> rows) {
        List<Column> times = candidates;
        if (times.stream().anyMatch(column -> !column.isBare())) {
            times = Column.prefer(times, column -> !column.isBare() || isPlainlyTime(column));
        }
        times = Column.prefer(
                times, column -> column.distinct() > 1 || column.cells().size() < FEWEST_CONSTANT);
        List<Column> varying = times;
        times = Column.prefer(times, column -> !isDuration(column, varying, rows));
        times = Column.prefer(times, column -> !column.is(Heading.END));
        times = Column.prefer(times, column -> !column.is(Heading.LATER));
        times = Column.prefer(
                times, column -> column.spelling() != Spelling.HOURS && column.spelling() != Spelling.DIGITS);
        List<Column> all = times;
        times = Column.prefer(times, column -> all.stream().noneMatch(other -> isStageOf(column, other, rows)));
        times = Column.prefer(times, column -> column.is(Heading.ENTRY));
        List<Column> rivals = times;
        times = Column.prefer(times, column -> rivals.stream().allMatch(other -> leads(column, other, rows)));
        List<Column> left = times;
        return left.stream().allMatch(one -> left.stream().allMatch(other -> agree(one, other, rows)))
                ? Column.prefer(left, Column::hasDates).stream().limit(1).toList()
                : left;
    }

    /** Whether the column comes before the other in most rows, by a varying time, and is no mere rounding of it. */
    static boolean precedes(Column column, Column other, List<Row> rows) {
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
    private static boolean isPlainlyTime(Column column) {
        return Heading.TIME.isAllOf(column.heading()) || (column.is(Heading.TIME) && column.is(Heading.ENTRY));
    }

    /** Values such as 0:00:20 look like times of day, but stay within the first hour and lead no other column. */
    private static boolean isDuration(Column column, List<Column> times, List<Row> rows) {
        return !column.hasDates()
                && !column.is(Heading.ENTRY)
                && !Heading.TIME.isAllOf(column.heading())
                && Sheet.most(column.stamps(), stamp -> stamp.second() < Stamp.HOUR)
                && times.stream().noneMatch(other -> !other.equals(column) && leads(column, other, rows));
    }

    /** Whether the column times a stage that only some calls reach, after the other. */
    private static boolean isStageOf(Column column, Column other, List<Row> rows) {
        return leads(other, column, rows)
                && !mayRound(other, column)
                && rows.stream().anyMatch(row -> isTime(other.read(row)) && !isTime(column.read(row)))
                && rows.stream().anyMatch(row -> isTime(column.read(row)));
    }

    /** Rounding to an interval leaves far fewer distinct times. */
    private static boolean mayRound(Column coarse, Column fine) {
        return 2 * coarse.distinct() <= fine.distinct();
    }

    private static boolean leads(Column first, Column second, List<Row> rows) {
        return rows.stream().allMatch(row -> {
            Stamp later = second.read(row);
            return !isTime(later) || lag(first.read(row), later) <= LONGEST_STAY;
        });
    }

    /** False of what may be a placeholder: nothing, the first or last second of a day, or a year that no log has. */
    private static boolean isTime(@Nullable Stamp stamp) {
        return stamp != null && stamp.second() > 0 && stamp.second() != Stamp.DAY - 1 && !isOutOfRange(stamp);
    }

    private static boolean isOutOfRange(Stamp stamp) {
        WrittenDate date = stamp.date();
        return date != null && date.settled() && !Dates.isInRange(date.in(ArrivalOptions.DateOrder.YMD));
    }

    /** Seconds on the clock from one to the other, past midnight if need be; a whole day if they do not compare. */
    private static int lag(@Nullable Stamp from, @Nullable Stamp to) {
        return from == null || to == null || from.offset() != to.offset()
                ? Stamp.DAY
                : Math.floorMod(Math.max(to.second(), 0) - Math.max(from.second(), 0), Stamp.DAY);
    }

    private static boolean agree(Column column, Column other, List<Row> rows) {
        return rows.stream().allMatch(row -> {
            Stamp one = column.read(row);
            Stamp two = other.read(row);
            return (one == null || two == null)
                    ? Objects.equals(one, two)
                    : lag(one, two) == 0
                            && (one.date() == null
                                    || two.date() == null
                                    || one.date().mayEqual(two.date()));
        });
    }
}
