package org.cirstaff.planning;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How early a rolling back-test sets its levels. Immutable. */
public final class Lead {
    /** Each Monday to Sunday is planned from the data up to the Sunday before. */
    public static final Lead WEEK = new Lead(Stretch.WEEK, Duration.ZERO);

    /** Each day is planned from the days before. */
    public static final Lead DAY = new Lead(Stretch.DAY, Duration.ZERO);

    private static final Duration LONGEST = Duration.ofDays(366);

    /** What one plan covers. */
    private enum Stretch {
        WEEK,
        DAY,
        INTERVAL
    }

    private final Stretch stretch;
    private final Duration notice;

    private Lead(Stretch stretch, Duration notice) {
        this.stretch = stretch;
        this.notice = notice;
    }

    /** Each interval is set this long before it starts, from zero to 366 days. */
    public static Lead of(Duration notice) {
        if (notice.isNegative() || notice.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException("the lead must be from zero to 366 days, not " + notice);
        }
        return new Lead(Stretch.INTERVAL, notice);
    }

    /** How long before its start each interval is set; empty for a week or a day. */
    public Optional<Duration> notice() {
        return stretch == Stretch.INTERVAL ? Optional.of(notice) : Optional.empty();
    }

    /** The last moment whose data may reach the plan that starts then. */
    ZonedDateTime origin(ZonedDateTime from) {
        return from.minus(notice);
    }

    /** The end of the plan that starts then. */
    ZonedDateTime end(ZonedDateTime from, Duration interval) {
        return switch (stretch) {
            case WEEK ->
                from.toLocalDate()
                        .with(TemporalAdjusters.next(DayOfWeek.MONDAY))
                        .atStartOfDay(from.getZone());
            case DAY -> from.toLocalDate().plusDays(1).atStartOfDay(from.getZone());
            case INTERVAL -> nextMultiple(from, interval.toSeconds());
        };
    }

    /** On the wall clock. An interval that spans a change of the clocks is longer or shorter than the others. */
    private static ZonedDateTime nextMultiple(ZonedDateTime from, long length) {
        long rest = length - from.toLocalTime().toSecondOfDay() % length;
        ZonedDateTime elapsed = from.plusSeconds(rest);
        return elapsed.toLocalTime().toSecondOfDay() % length == 0
                ? elapsed
                : from.toLocalDateTime().plusSeconds(rest).atZone(from.getZone());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lead lead && stretch == lead.stretch && notice.equals(lead.notice);
    }

    @Override
    public int hashCode() {
        return 31 * stretch.name().hashCode() + notice.hashCode();
    }

    @Override
    public String toString() {
        return stretch == Stretch.INTERVAL ? notice.toString() : stretch.name();
    }
}
