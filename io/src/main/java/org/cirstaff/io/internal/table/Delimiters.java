package org.cirstaff.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the delimiter from the start of a file. The true one is in the heading and in every row below it, whereas
 * decimal commas miss the heading and a title's punctuation misses the rows. So the longest unbroken run of lines wins.
 */
final class Delimiters {
    /** In order of preference: the comma is the likeliest to be part of a cell. */
    private static final String CANDIDATES = "\t;|,";

    private Delimiters() {}

    static char find(String start) {
        List<int[]> lines = count(start);
        char best = ',';
        long bestScore = 0;
        for (int candidate = 0; candidate < CANDIDATES.length(); candidate++) {
            long score = score(lines, candidate);
            if (score > bestScore) {
                best = CANDIDATES.charAt(candidate);
                bestScore = score;
            }
        }
        return best == ',' && bestScore > 0 && isOneColumn(start) ? ';' : best;
    }

    /** The longest run, and among equal runs the number of lines that agree in width. */
    private static long score(List<int[]> lines, int candidate) {
        Map<Integer, Integer> widths = new HashMap<>();
        int run = 0;
        int longest = 0;
        int agreeing = 0;
        for (int[] line : lines) {
            run = line[candidate] > 0 ? run + 1 : 0;
            longest = Math.max(longest, run);
            if (run > 0) {
                int same = widths.getOrDefault(line[candidate], 0) + 1;
                widths.put(line[candidate], same);
                agreeing = Math.max(agreeing, same);
            }
        }
        return ((long) longest << Integer.SIZE) + agreeing;
    }

    /** A heading of one cell above numbers such as 0,5. */
    private static boolean isOneColumn(String start) {
        List<String> lines = start.strip().lines().toList();
        for (String line : lines.subList(1, lines.size())) {
            if (!line.isBlank() && !Numerals.isNumber(line)) {
                return false;
            }
        }
        return lines.get(0).indexOf(',') < 0;
    }

    /** How often each candidate stands outside quotes, in each line that is neither blank nor a comment. */
    private static List<int[]> count(String start) {
        List<int[]> lines = new ArrayList<>();
        int[] counts = new int[CANDIDATES.length()];
        boolean quoted = false;
        boolean mayOpen = true;
        int from = 0;
        for (int i = 0; i <= start.length(); i++) {
            char c = i < start.length() ? start.charAt(i) : '\n';
            int candidate = CANDIDATES.indexOf(c);
            if (c == '"' && (quoted || mayOpen)) {
                quoted = !quoted;
                mayOpen = true;
            } else if (!quoted && (c == '\n' || c == '\r')) {
                String line = start.substring(from, i);
                if (!line.isBlank() && !line.startsWith("# ")) {
                    lines.add(counts);
                }
                counts = new int[CANDIDATES.length()];
                from = i + 1;
                mayOpen = true;
            } else if (!quoted) {
                if (candidate >= 0) {
                    counts[candidate]++;
                }
                mayOpen = candidate >= 0 || (mayOpen && c == ' ');
            }
        }
        return lines;
    }
}
