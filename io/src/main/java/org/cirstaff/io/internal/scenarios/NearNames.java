package org.cirstaff.io.internal.scenarios;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the input that a heading nearly names. The answer only ever goes into a message, so it errs towards one. */
public final class NearNames {
    /** Longer text is a remark, not a name. */
    private static final int LONGEST_HEADING = 120;
    /** Below this length one slip makes another word: {@code tail} and {@code mail}, {@code asa} and {@code usa}. */
    private static final int LETTERS_FOR_ONE_SLIP = 5;

    private static final int LETTERS_FOR_TWO_SLIPS = 8;
    private static final int MOST_WORDS_IN_A_NAME = 4;
    private static final Pattern WORD = Pattern.compile("\\p{Lu}{2,}s?(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+|\\p{L}");
    /** Accents, and a workbook's escapes that another program left in its export. */
    private static final Pattern NOISE = Pattern.compile("\\p{M}|_x\\p{XDigit}{4}_|\\\\[nrt]|<br ?/?>|&nbsp;");

    /** What planners and papers call the inputs. */
    private static final Map<String, List<String>> OTHER_NAMES = Map.ofEntries(
            entry("alpha", List.of("α", "λ", "lambda", "arrivalrate")),
            entry("mu", List.of("μ", "servicerate")),
            entry("kappa", List.of("κ")),
            entry("sigma", List.of("σ", "volatility")),
            entry("theta", List.of("θ")),
            entry("calls", List.of("volume", "offered")),
            entry("aht", List.of("handletime", "handlingtime", "servicetime")),
            entry("asa", List.of("speedofanswer")),
            entry("servers", List.of("agents")),
            entry("calls_sd", List.of("stdev", "stddev", "standarddeviation")),
            entry("service_level", List.of("sl", "sla", "svl", "svclevel", "servicelvl")),
            entry("max_occupancy", List.of("occupancy", "maxocc")),
            entry("queue_limit", List.of("maxqueue", "queuesize", "queuecapacity", "waitingplaces")),
            entry("shrinkage", List.of("shrink")));

    /** From the closest to the loosest. */
    private enum Likeness {
        SAME_LETTERS,
        MISSPELT,
        AMONG_WORDS,
        MISSPELT_AMONG_WORDS,
        NONE
    }

    private NearNames() {}

    /** What is compared of a column's name: letter case, spaces, dashes and underscores do not matter. */
    public static String key(String heading) {
        StringBuilder name = new StringBuilder();
        for (char c : heading.toLowerCase(Locale.ROOT).toCharArray()) {
            boolean spacing = c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
            if (!spacing && c != '_' && Character.getType(c) != Character.DASH_PUNCTUATION) {
                name.append(c);
            }
        }
        return name.toString();
    }

    /** The likeliest of the inputs' names, or null. */
    public static @Nullable String meant(String heading, List<String> inputs) {
        if (heading.length() > LONGEST_HEADING) {
            return null;
        }
        List<String> words = words(heading);
        String beforeUnit = String.join("", words(heading.replaceFirst("(?s)(?<=\\p{L})\\s*[(\\[%].*", "")));
        String best = null;
        Likeness closest = Likeness.NONE;
        for (String input : inputs) {
            List<String> names = new ArrayList<>(OTHER_NAMES.getOrDefault(input, List.of()));
            names.add(key(input));
            for (String name : names) {
                Likeness likeness = beforeUnit.equals(name) ? Likeness.SAME_LETTERS : likeness(words, name);
                if (likeness.compareTo(closest) < 0) {
                    best = input;
                    closest = likeness;
                }
            }
        }
        return best;
    }

    private static List<String> words(String heading) {
        String plain = NOISE.matcher(Normalizer.normalize(heading, Normalizer.Form.NFKD))
                .replaceAll("");
        return WORD.matcher(plain)
                .results()
                .map(MatchResult::group)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static Likeness likeness(List<String> words, String name) {
        String whole = String.join("", words);
        if (whole.equals(name)) {
            return Likeness.SAME_LETTERS;
        } else if (name.length() == 1 && name.charAt(0) <= 'z') {
            // A lone Latin letter turns up in many a label.
            return Likeness.NONE;
        } else if (isMisspelt(whole, name) || (name.length() > 2 && isShortSlip(whole, name))) {
            return Likeness.MISSPELT;
        }
        Likeness found = name.length() >= LETTERS_FOR_ONE_SLIP && whole.contains(name)
                ? Likeness.MISSPELT_AMONG_WORDS
                : Likeness.NONE;
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= Math.min(words.size(), from + MOST_WORDS_IN_A_NAME); to++) {
                String part = String.join("", words.subList(from, to));
                if (part.equals(name)) {
                    return Likeness.AMONG_WORDS;
                } else if (isMisspelt(part, name) && !(part + "s").equals(name)) {
                    // The singular before another word, as in "call centre", names something else.
                    found = Likeness.MISSPELT_AMONG_WORDS;
                }
            }
        }
        return found;
    }

    private static boolean isMisspelt(String text, String name) {
        int allowed = name.length() >= LETTERS_FOR_TWO_SLIPS ? 2 : name.length() >= LETTERS_FOR_ONE_SLIP ? 1 : 0;
        return text.equals(name + "s")
                || text.equals(name + "ing")
                || (Math.abs(text.length() - name.length()) <= allowed && slips(text, name) <= allowed);
    }

    /** A short name may have one slip if it is the whole heading and starts right, or has the right letters. */
    private static boolean isShortSlip(String text, String name) {
        return Math.abs(text.length() - name.length()) <= 1
                && slips(text, name) == 1
                && (text.charAt(0) == name.charAt(0) || text.startsWith(name.substring(1, 2) + name.charAt(0)));
    }

    /** The fewest letters to add, drop, change or swap with a neighbour: the optimal string alignment distance. */
    private static int slips(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
