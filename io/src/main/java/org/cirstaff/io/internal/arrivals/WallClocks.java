package org.cirstaff.io.internal.arrivals;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cirstaff.io.options.ArrivalOptions;

/** Chooses the zone whose clock the profile follows. */
final class WallClocks {
    /** Tried first, so that a note names a zone that people know. */
    private static final List<String> FAMILIAR = List.of(
            "America/New_York",
            "America/Chicago",
            "America/Denver",
            "America/Los_Angeles",
            "Europe/London",
            "Europe/Paris",
            "Europe/Athens",
            "Australia/Sydney");

    /** Clocks go back between these hours of the night: the Americas' midnight changes repeat 23:00, Athens 03:00. */
    private static final int FIRST_REPEATED_HOUR = 23;

    private static final int LAST_REPEATED_HOUR = 3;

    private WallClocks() {}

    static LocalDateTime local(long wall) {
        return LocalDateTime.ofEpochSecond(wall, 0, ZoneOffset.UTC);
    }

    static long wall(long instant, ZoneId zone) {
        return instant
                + zone.getRules().getOffset(Instant.ofEpochSecond(instant)).getTotalSeconds();
    }

    /**
     * The user's zone, or else one whose clock shows every time as it is written.
     *
     * @param walls times as written, in seconds
     * @param offsets theirs, or {@link Timestamp#NONE}
     */
    static ZoneId choose(long[] walls, int[] offsets, ArrivalOptions options, SampledRows sheet, List<String> remarks) {
        int[] distinct = Arrays.stream(offsets)
                .filter(offset -> offset != Timestamp.NONE)
                .distinct()
                .toArray();
        if (options.zone() != null) {
            remarks.add("times are " + (distinct.length == 0 ? "taken to be in " : "converted to ") + options.zone());
            return options.zone();
        } else if (distinct.length == 0) {
            return ZoneOffset.UTC;
        } else if (distinct.length == 1) {
            ZoneOffset offset = ZoneOffset.ofTotalSeconds(distinct[0]);
            remarks.add(
                    distinct[0] == 0
                            ? "times are in UTC, and so is the profile; give --timezone for local hours"
                            : "the profile follows the clock as written, at " + offset);
            return offset;
        }
        ZoneId zone = Stream.concat(
                        FAMILIAR.stream(), ZoneId.getAvailableZoneIds().stream().sorted())
                .map(ZoneId::of)
                .filter(candidate -> IntStream.range(0, walls.length)
                        .allMatch(i ->
                                offsets[i] == Timestamp.NONE || wall(walls[i] - offsets[i], candidate) == walls[i]))
                .findFirst()
                .orElseThrow(() -> sheet.fault("the times have offsets, such as "
                        + ZoneOffset.ofTotalSeconds(distinct[0]) + " and " + ZoneOffset.ofTotalSeconds(distinct[1])
                        + ", that fit no one place; name the zone to plan in with --timezone"));
        remarks.add("the profile follows the clock as written, whose offsets change as in " + zone);
        return zone;
    }

    /** Whether some country puts its clocks back near this time: on a weekend night in spring or autumn. */
    static boolean mayBeClockChange(long wall) {
        LocalDateTime time = local(wall);
        return time.getDayOfWeek().getValue() >= DayOfWeek.SATURDAY.getValue()
                && (time.getHour() <= LAST_REPEATED_HOUR || time.getHour() == FIRST_REPEATED_HOUR)
                && Set.of(Month.MARCH, Month.APRIL, Month.OCTOBER, Month.NOVEMBER)
                        .contains(time.getMonth());
    }
}
