package org.cirstaff.planning;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.cirstaff.solver.Checks;
import org.jspecify.annotations.Nullable;

/** A shift that may be worked on any day, by the clock. Immutable; each {@code with} method returns a changed copy. */
public final class Shift {
    private static final int DAY = 86_400;
    private static final double HOUR = 3600;

    /** Past any wage, and small enough for a solver's tolerances. */
    private static final double HIGHEST_COST = 1e9;

    /** A stretch of time in seconds, without its end. */
    record DutySpan(long from, long to) {}

    private final String name;
    private final LocalTime start;
    private final LocalTime end;

    /** From the shift's start, in order. */
    private final List<DutySpan> duty;

    private final @Nullable Double cost;

    private Shift(String name, LocalTime start, LocalTime end, List<DutySpan> duty, @Nullable Double cost) {
        this.name = name;
        this.start = start;
        this.end = end;
        this.duty = List.copyOf(duty);
        this.cost = cost;
    }

    /** A shift without breaks. An end at or before the start is on the next day. */
    public static Shift of(String name, LocalTime start, LocalTime end) {
        int length = seconds(start, end);
        return new Shift(name, start, end, List.of(new DutySpan(0, length == 0 ? DAY : length)), null);
    }

    /**
     * With one more break.
     *
     * @throws IllegalArgumentException unless it lies within the shift, apart from its other breaks, and leaves some work
     */
    public Shift withBreak(LocalTime from, LocalTime to) {
        long first = seconds(start, from);
        long last = first + seconds(from, to);
        List<DutySpan> left = new ArrayList<>();
        boolean fits = false;
        for (DutySpan span : duty) {
            if (span.from() <= first && last <= span.to()) {
                fits = true;
                left.add(new DutySpan(span.from(), first));
                left.add(new DutySpan(last, span.to()));
            } else {
                left.add(span);
            }
        }
        left.removeIf(span -> span.from() == span.to());
        if (!fits || left.isEmpty()) {
            throw new IllegalArgumentException("the break from " + from + " to " + to
                    + (fits
                            ? " takes the whole shift"
                            : " must lie within the shift, from " + start + " to " + end + ", and overlap no other"));
        }
        return first == last ? this : new Shift(name, start, end, left, cost);
    }

    /** With this cost for one person, from 0 to 1e9. */
    public Shift withCost(double each) {
        Checks.require(each >= 0 && each <= HIGHEST_COST, "cost", "from 0 to 1e9", each);
        return new Shift(name, start, end, duty, each);
    }

    /** What the roster calls it. */
    public String name() {
        return name;
    }

    /** When it starts. */
    public LocalTime start() {
        return start;
    }

    /** When it ends. */
    public LocalTime end() {
        return end;
    }

    /** Its length by the clock, less its breaks. */
    public Duration onDuty() {
        return Duration.ofSeconds(
                duty.stream().mapToLong(span -> span.to() - span.from()).sum());
    }

    /** The cost of one person: the hours on duty, unless another was given. */
    public double cost() {
        return cost != null ? cost : (double) onDuty().toSeconds() / HOUR;
    }

    /** The duty of the shift that starts on this date, in seconds since 1970. */
    List<DutySpan> duty(LocalDate date, ZoneId zone) {
        LocalDateTime first = date.atTime(start);
        return duty.stream()
                .map(span -> new DutySpan(
                        first.plusSeconds(span.from()).atZone(zone).toEpochSecond(),
                        first.plusSeconds(span.to()).atZone(zone).toEpochSecond()))
                .toList();
    }

    private static int seconds(LocalTime from, LocalTime to) {
        return Math.floorMod(to.toSecondOfDay() - from.toSecondOfDay(), DAY);
    }
}
