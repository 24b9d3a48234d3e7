package org.cirstaff.io.internal.arrivals;

/** Reads a time of day with what may follow it: AM or PM, the end of a range, a zone. */
final class ClockScanner {
    private static final int NONE = Timestamp.NONE;
    private static final int NOON = 12 * Timestamp.HOUR;
    private static final int LARGEST_OFFSET = 18 * Timestamp.HOUR;

    /** Every zone's offset is a multiple of so many minutes, which tells it from the end of most ranges. */
    private static final int OFFSET_MINUTES = 15;

    /** Slots last a multiple of this, so a range that is a minute short of one names its last minute. */
    private static final int SLOT_STEP = 5 * Timestamp.MINUTE;

    private final TextCursor in;
    private boolean hasMeridiem;
    int second = NONE;
    int offset = NONE;
    int length = NONE;

    ClockScanner(TextCursor in) {
        this.in = in;
    }

    /** Whether the digits ahead are an hour, as in {@code 7:00}, {@code 7h30} and {@code 7 pm}. */
    static boolean follows(TextCursor in, int digits) {
        char next = in.peek(digits);
        if (next == '-' || next == '/' || next == '.') {
            return false;
        }
        int from = in.at;
        in.at += digits;
        boolean hour = next == ':' || next == 'h' || next == 'H' || meridiem(in) != NONE;
        in.at = from;
        return hour;
    }

    /** Returns whether the text is a time. A bare hyphen starts a range if {@code ranges}, else an offset. */
    boolean scan(boolean ranges) {
        second = time();
        return second != NONE && (in.atEnd() || (range(ranges) && zone()));
    }

    private int time() {
        int digits = in.digits();
        if (digits == 0 || digits == 5 || digits > 6) {
            return NONE;
        }
        int hour = in.number(digits > 2 ? 2 - digits % 2 : digits);
        int minute = part(digits > 2);
        int seconds = minute == NONE ? NONE : part(digits == 6);
        if (seconds != NONE && (in.peek(0) == '.' || in.peek(0) == ',' || in.peek(0) == ':') && in.digitAt(1)) {
            in.at++;
            in.at += in.digits();
        }
        boolean unit = minute == NONE && (in.take('h') || in.take('H'));
        int half = in.atEnd() ? NONE : meridiem(in);
        hasMeridiem = half != NONE;
        if (minute > 59 || seconds > 60 || in.digitAt(0) || (minute == NONE && !unit && in.peek(0) == ':')) {
            return NONE;
        }
        int time = hour * Timestamp.HOUR + Math.max(minute, 0) * Timestamp.MINUTE + Math.min(Math.max(seconds, 0), 59);
        if (hasMeridiem) {
            return hour <= 12 ? time % NOON + half : half == NOON && hour < 24 ? time : NONE;
        }
        return time <= Timestamp.DAY ? time : NONE;
    }

    /** The minutes or the seconds. */
    private int part(boolean compact) {
        char c = in.peek(0);
        if (!compact && (c == ':' || c == '.' || c == 'h' || c == 'H') && in.digitAt(1) && in.digitAt(2)) {
            in.at++;
            return in.number(2);
        }
        return compact ? in.number(2) : NONE;
    }

    private static int meridiem(TextCursor in) {
        int from = in.at;
        in.spaces();
        char half = Character.toLowerCase(in.peek(0));
        if (half == 'a' || half == 'p') {
            in.at++;
            in.take('.');
            in.spaces();
            if (in.word().equals("m")) {
                in.take('.');
                return half == 'a' ? 0 : NOON;
            }
        }
        in.at = from;
        return NONE;
    }

    private boolean range(boolean ranges) {
        int from = in.at;
        in.spaces();
        boolean hyphen = in.take('-');
        boolean joined = hyphen || in.take('–') || in.take('—') || in.word().equals("to");
        boolean spaced = in.spaces();
        if (!joined || (hyphen && !spaced && !ranges)) {
            in.at = from;
            return true;
        }
        boolean startHasMeridiem = hasMeridiem;
        int end = time();
        if (end == NONE) {
            return false;
        }
        if (hasMeridiem && !startHasMeridiem) {
            // In 1:00-1:30 PM the start is the last one o'clock before the end.
            second = Math.floorMod(end - 1 - Math.floorMod(end - 1 - second, NOON), Timestamp.DAY);
        }
        length = Math.floorMod(end - second - 1, Timestamp.DAY) + 1;
        // 07:00-07:29 and 07:00:00-07:29:59 both last half an hour.
        if (length % Timestamp.MINUTE == 59) {
            length++;
        } else if (length % SLOT_STEP == SLOT_STEP - Timestamp.MINUTE) {
            length += Timestamp.MINUTE;
        }
        return true;
    }

    private boolean zone() {
        int from = in.at;
        in.spaces();
        offset = CalendarWords.offset(in.word());
        if (offset == NONE) {
            in.at = from;
            in.spaces();
        }
        int sign = in.take('+') ? 1 : in.take('-') || in.take('−') ? -1 : 0;
        if (sign == 0) {
            return true;
        }
        int digits = in.digits();
        if (digits == 0 || digits > 4) {
            return false;
        }
        int hours = in.number(digits > 2 ? digits - 2 : digits);
        int minutes = Math.max(part(digits > 2), 0);
        offset = sign * (hours * Timestamp.HOUR + minutes * Timestamp.MINUTE);
        return minutes % OFFSET_MINUTES == 0 && minutes < 60 && Math.abs(offset) <= LARGEST_OFFSET;
    }
}
