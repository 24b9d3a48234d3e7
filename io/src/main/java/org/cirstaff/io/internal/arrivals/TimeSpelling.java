package org.cirstaff.io.internal.arrivals;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a column writes its dates or times. Bare numbers are read as times only where a heading or a flag says so. */
enum TimeSpelling {
    /** Text, in which a hyphen after a date and time starts an offset. */
    TEXT,
    /** Text, in which it starts the end of a slot. */
    RANGES,
    /** A spreadsheet's days since 1899-12-30, or a fraction of a day alone. */
    SERIAL,
    /** Seconds, or thousandths, millionths or billionths of one, since 1970 in UTC. */
    EPOCH,
    /** 7, or 7-8. */
    HOURS,
    /** 730, 0730, 073000 or 7.30. */
    DIGITS,
    /** 240311 or 11032024, perhaps before a time, and perhaps without the leading zero that a spreadsheet drops. */
    PACKED,
    /** 2024031107. */
    DATE_AND_HOUR;

    private static final long SERIAL_OF_1970 = 25_569;
    private static final long SERIAL_OF_9999 = 2_958_465;
    /** In 2075. Larger numbers are likelier to be times such as 73000. */
    private static final long LAST_LIKELY_SERIAL = 64_000;
    /** In 1979. Smaller numbers are likelier to be dates such as 20240311. */
    private static final double FIRST_EPOCH = 3e8;
    /** As seconds this is past the year 5000, and as thousandths it is in 1973. */
    private static final long LAST_EPOCH = 100_000_000_000L;

    private static final Pattern HOUR = Pattern.compile("([01]?\\d|2[0-4])(\\.0+| ?[-–] ?\\d\\d?)?");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}|\\d\\d?\\.\\d\\d)( ?[-–] ?[\\d.]{3,5})?");
    private static final Pattern PACKED_DATE =
            Pattern.compile("^(\\d\\d?)(\\d\\d)(\\d\\d|(?:19|20)\\d\\d)([ T_-].+)?$");
    private static final Pattern PACKED_HOUR =
            Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])([01]\\d|2[0-4])");
    /** The width of 240311. Five digits alone are a spreadsheet's serial. */
    private static final int PACKED_WIDTH = 6;
    /** Numbers that are not dates pass for packed ones about a third of the time, so nearly all must. */
    private static final double PACKED_SHARE = 0.9;

    /** As {@link #of}, for cells that are known to be dates. */
    static @Nullable TimeSpelling ofDates(List<String> cells, boolean numbersToo) {
        TimeSpelling spelling = of(cells, numbersToo);
        boolean packed = spelling != TEXT
                && spelling != RANGES
                && cells.stream().anyMatch(cell -> new TextCursor(cell).digits() >= PACKED_WIDTH)
                && cells.stream().filter(TimeSpelling::isPackedDate).count() >= PACKED_SHARE * cells.size();
        return packed ? PACKED : spelling;
    }

    static boolean isPackedDate(String cell) {
        Timestamp stamp = packed(cell);
        return stamp != null && stamp.date() != null && !stamp.date().readings().isEmpty();
    }

    /** The spelling of most of these cells, or null if they are not dates or times. */
    static @Nullable TimeSpelling of(List<String> cells, boolean numbersToo) {
        if (CellValues.most(cells, cell -> StampScanner.scan(cell, true) != null)) {
            return areRanges(cells) ? RANGES : TEXT;
        } else if (!numbersToo) {
            return null;
        } else if (CellValues.most(cells, cell -> isPackedDate(cell) && cell.indexOf(':') > 0)) {
            return PACKED;
        } else if (!cells.isEmpty() && cells.stream().allMatch(PACKED_HOUR.asMatchPredicate())) {
            return DATE_AND_HOUR;
        } else if (CellValues.most(cells, cell -> CellValues.number(cell) >= FIRST_EPOCH)) {
            return EPOCH;
        } else if (CellValues.most(
                        cells,
                        cell -> CellValues.number(cell) > SERIAL_OF_1970
                                && CellValues.number(cell) < LAST_LIKELY_SERIAL)
                && cells.stream().noneMatch(cell -> cell.startsWith("0"))) {
            return SERIAL;
        } else if (CellValues.most(cells, cell -> CellValues.number(cell) > 0 && CellValues.number(cell) < 1)) {
            return SERIAL;
        }
        List<String> bare = cells.stream()
                .filter(CLOCK.asMatchPredicate().or(HOUR.asMatchPredicate()))
                .toList();
        if (2 * bare.size() <= cells.size()) {
            return null;
        }
        boolean slotNumbers = bare.stream().allMatch(cell -> cell.length() <= 2);
        return bare.stream().allMatch(HOUR.asMatchPredicate()) ? HOURS : slotNumbers ? null : DIGITS;
    }

    /** The end of a slot moves with its start, where an offset stays put. */
    private static boolean areRanges(List<String> cells) {
        Set<Integer> starts = new HashSet<>();
        Set<Integer> ends = new HashSet<>();
        Set<Integer> lengths = new HashSet<>();
        for (String cell : cells) {
            Timestamp stamp = StampScanner.scan(cell, true);
            if (stamp != null && stamp.length() != Timestamp.NONE) {
                starts.add(stamp.second());
                ends.add((stamp.second() + stamp.length()) % Timestamp.DAY);
                lengths.add(stamp.length());
            }
        }
        return starts.size() > 1 && lengths.size() < ends.size();
    }

    @Nullable
    Timestamp read(String cell) {
        Timestamp stamp = switch (this) {
            case TEXT, RANGES -> null;
            case SERIAL -> serial(CellValues.number(cell));
            case EPOCH -> epoch(CellValues.number(cell));
            case PACKED -> packed(cell);
            case DATE_AND_HOUR -> PACKED_HOUR.matcher(cell).matches() ? StampScanner.scan(cell + "00", false) : null;
            case HOURS -> clock(cell);
            case DIGITS ->
                clock("0".repeat(Math.max(0, (cell.length() == 5 && cell.indexOf('.') < 0 ? 6 : 4) - cell.length()))
                        + cell);
        };
        return stamp != null ? stamp : StampScanner.scan(cell, this == RANGES);
    }

    private static @Nullable Timestamp packed(String cell) {
        Matcher date = PACKED_DATE.matcher(cell);
        return date.matches() ? StampScanner.scan(date.replaceFirst("$1/$2/$3$4"), false) : null;
    }

    private static @Nullable Timestamp clock(String cell) {
        TextCursor in = new TextCursor(cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell);
        ClockScanner clock = new ClockScanner(in);
        return clock.scan(true) && in.atEnd() ? new Timestamp(null, clock.second, clock.offset, clock.length) : null;
    }

    /** Five decimals of a day are good to half a second, so the nearest second is the one meant. */
    private static @Nullable Timestamp serial(double days) {
        if (!(days >= 0 && days <= SERIAL_OF_9999)) {
            return null;
        }
        long seconds = Math.round(days * Timestamp.DAY);
        return days <= 1
                ? Timestamp.at((int) seconds)
                : since1970(seconds - SERIAL_OF_1970 * Timestamp.DAY, Timestamp.NONE);
    }

    private static @Nullable Timestamp epoch(double value) {
        if (!(value >= 0)) {
            return null;
        }
        long seconds = (long) value;
        while (seconds >= LAST_EPOCH) {
            seconds /= 1000;
        }
        return since1970(seconds, 0);
    }

    private static Timestamp since1970(long seconds, int offset) {
        WrittenDate date = WrittenDate.of(LocalDate.ofEpochDay(Math.floorDiv(seconds, Timestamp.DAY)));
        return new Timestamp(date, Math.floorMod(seconds, Timestamp.DAY), offset, Timestamp.NONE);
    }
}
