package org.cirstaff.io;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** The same 300 calls, written in many ways. */
final class MadeLog {
    static final int CALLS = 300;
    private static final Pattern FIELD = Pattern.compile("<(\\w+)(\\+?)(?:/(\\d+):([^>]*))?>");

    private MadeLog() {}

    /**
     * A row is a template. {@code <t>} is the arrival's date and time, {@code <c>} its clock, {@code <m>} its minute,
     * {@code <e>} its epoch time, and {@code <yyMMdd>} any other pattern. {@code <c+>} is a little later, and
     * {@code <c/3:x>} is x in every third row. {@code <i>} numbers the calls, and {@code <n>} is below 60.
     */
    static String of(String heading, String row) {
        Random gaps = new Random(1);
        Random other = new Random(2);
        StringBuilder text = new StringBuilder(heading).append('|');
        LocalDateTime time = LocalDateTime.of(2024, 3, 13, 8, 0, 1);
        for (int i = 0; i < CALLS; i++) {
            time = time.plusSeconds(1 + gaps.nextInt(1200));
            LocalDateTime arrival = time;
            int call = i;
            text.append(FIELD.matcher(row)
                            .replaceAll(field -> field.group(3) != null && call % Integer.parseInt(field.group(3)) == 0
                                    ? field.group(4)
                                    : write(
                                            field.group(1),
                                            arrival.plusSeconds(field.group(2).isEmpty() ? 0 : 5 + other.nextInt(200)),
                                            call,
                                            other)))
                    .append('|');
        }
        return text.toString();
    }

    /** The intervals that a right reading gives. */
    static List<String> intervals() {
        return ReadArrivals.read(of("time", "<t>")).intervals();
    }

    private static String write(String field, LocalDateTime time, int call, Random random) {
        return switch (field) {
            case "i" -> String.valueOf(1000 + call);
            case "n" -> String.valueOf(random.nextInt(60));
            case "e" -> String.valueOf(time.toEpochSecond(ZoneOffset.UTC));
            case "d" -> time.toLocalDate().toString();
            case "t" -> write("yyyy-MM-dd HH:mm:ss", time, call, random);
            case "m" -> write("yyyy-MM-dd HH:mm", time, call, random);
            case "c" -> write("H:mm:ss", time, call, random);
            default -> DateTimeFormatter.ofPattern(field).format(time);
        };
    }
}
