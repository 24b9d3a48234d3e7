package org.cirstaff.cli.internal.arrivals;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a heading may say about its column. Whole words count, whatever their case, accents and joints. */
enum Heading {
    TIME(
            "time timestamp datetime date day stamp ts epoch unix interval slot period hour hr hh hhmm start datum zeit uhrzeit heure fecha hora"),
    START(
            "start started starts starting begin beginning from arrival arrived arrive offered received created queued entered"),
    END("end ended ends ending to until finish stop answer answered closed hangup disconnect"),
    COUNT(
            "count counts calls arrivals volume contacts offered received incoming inbound n nco cnt visits chats tickets anrufe anzahl appels llamadas chamadas chiamate"),
    OFFERED("offered arrivals received incoming inbound presented nco"),
    OUTCOME("answered handled abandoned abandons lost missed outbound forecast"),
    DURATION(
            "duration talk wait waiting hold handle wrap aht asa acw length secs sec seconds minutes mins avg average mean dauer duree"),
    IDENTITY("id uuid guid ucid callid uniqueid ani dnis caller phone"),
    CALENDAR("year month week weekday dow day hour minute row index unnamed");

    private static final Pattern JOINT = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(.*\\W)?((sub)?tota(l|ls|le|ux|al)|sum|summe|summary|gesamt\\w*|average|avg|mean)(\\W.*)?");

    private final String words;

    Heading(String words) {
        this.words = " " + words + " ";
    }

    boolean describes(String heading) {
        String plain = ACCENT.matcher(Normalizer.normalize(heading, Normalizer.Form.NFD))
                .replaceAll("");
        return JOINT.splitAsStream(plain).anyMatch(word -> words.contains(" " + word.toLowerCase(Locale.ROOT) + " "));
    }

    static boolean isTotal(String cell) {
        return TOTAL.matcher(cell).matches();
    }
}
