package org.cirstaff.io.internal.arrivals;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The words that occur in dates. Names of months and weekdays come from the JDK's locale data. */
final class CalendarWords {
    /** For a word that adds nothing to a date. */
    static final int FILLER = 0;

    private static final Map<String, Integer> ENGLISH = names(List.of("en"));
    private static final Set<String> FILLERS = Set.of("t", "st", "nd", "rd", "th", "at", "of", "de", "um", "uhr");
    private static final Map<String, Integer> ZONE_HOURS = Map.ofEntries(
            Map.entry("z", 0),
            Map.entry("utc", 0),
            Map.entry("gmt", 0),
            Map.entry("bst", 1),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("est", -5),
            Map.entry("edt", -4),
            Map.entry("cst", -6),
            Map.entry("cdt", -5),
            Map.entry("mst", -7),
            Map.entry("mdt", -6),
            Map.entry("pst", -8),
            Map.entry("pdt", -7));

    /** Loaded only when English does not know a word. */
    private static final class ForeignNames {
        static final Map<String, Integer> NAMES = names(List.of("de", "fr", "es", "it", "pt", "nl"));
    }

    private CalendarWords() {}

    /** A month's number, minus a weekday's number, {@link #FILLER} or {@link Timestamp#NONE}, for a lower-case word. */
    static int meaning(String word) {
        if (FILLERS.contains(word)) {
            return FILLER;
        }
        Integer meaning = ENGLISH.get(word);
        return meaning != null ? meaning : ForeignNames.NAMES.getOrDefault(word, Timestamp.NONE);
    }

    /** The seconds east of UTC that a lower-case abbreviation stands for, or {@link Timestamp#NONE}. */
    static int offset(String word) {
        Integer hours = ZONE_HOURS.get(word);
        return hours == null ? Timestamp.NONE : hours * Timestamp.HOUR;
    }

    private static Map<String, Integer> names(List<String> languages) {
        Map<String, Integer> names = new HashMap<>();
        for (String language : languages) {
            Locale locale = Locale.forLanguageTag(language);
            for (Month month : Month.values()) {
                add(names, month.getDisplayName(TextStyle.FULL, locale), month.getValue());
            }
            for (DayOfWeek day : DayOfWeek.values()) {
                add(names, day.getDisplayName(TextStyle.FULL, locale), -day.getValue());
            }
        }
        return Map.copyOf(names);
    }

    /** A name may be cut to three letters, and a weekday's to two. One that two names share means nothing. */
    private static void add(Map<String, Integer> names, String name, int meaning) {
        for (int length = meaning > 0 ? 3 : 2; length <= name.length(); length++) {
            names.merge(
                    name.substring(0, length).toLowerCase(Locale.ROOT),
                    meaning,
                    (a, b) -> a.equals(b) ? a : Timestamp.NONE);
        }
    }
}
