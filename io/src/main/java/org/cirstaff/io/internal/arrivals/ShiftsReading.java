package org.cirstaff.io.internal.arrivals;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cirstaff.io.internal.DecimalSyntax;
import org.cirstaff.io.internal.MessageText;
import org.cirstaff.io.internal.scenarios.NearNames;
import org.cirstaff.io.internal.table.TableFile;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.planning.Shift;

/** Reads a table with a row for each allowed shift. */
public final class ShiftsReading {
    /** Every quarter hour as a start, with a hundred lengths and breaks. */
    private static final int MOST_SHIFTS = 10_000;

    private static final List<String> REQUIRED = List.of("shift", "start", "end");
    private static final List<String> TITLES = List.of("shift", "start", "end", "break_start", "break_end", "cost");
    private static final Pattern BREAK = Pattern.compile("break(\\d?)(start|end)(\\d?)");

    private final SampledRows sheet;
    private final List<String> heading;
    private final Map<String, Integer> columns = new HashMap<>();

    /** The number in each break's headings, which is empty for break_start and break_end. */
    private final SortedSet<String> breaks = new TreeSet<>();

    private final TimeSpelling spelling;

    private ShiftsReading(SampledRows sheet, Consumer<String> notes) {
        this.sheet = sheet;
        List<TextRow> sample = sheet.sample();
        int at = 0;
        while (at < sample.size()
                && !sample.get(at).stripped().stream()
                        .map(ShiftsReading::key)
                        .toList()
                        .containsAll(REQUIRED)) {
            at++;
        }
        if (at == sample.size()) {
            throw sheet.fault("a table of shifts needs the columns shift, start and end");
        }
        heading = sample.get(at).stripped();
        sheet.startAt(at + 1, at);
        for (int i = 0; i < heading.size(); i++) {
            claim(i, sample.get(at).line(), notes);
        }
        // One spelling serves all times, since a column of midnights or of gaps shows none.
        spelling = Objects.requireNonNullElse(
                TimeSpelling.of(
                        sample.stream()
                                .skip(at + 1L)
                                .flatMap(row -> List.of(cell(row, "start"), cell(row, "end")).stream())
                                .filter(cell -> !CellValues.isGap(cell))
                                .toList(),
                        true),
                TimeSpelling.TEXT);
    }

    /** Whatever is wrong or unclear in the rows is a {@code FileFault}. */
    public static List<Shift> read(TableFile source, Consumer<String> notes) {
        return new ShiftsReading(new SampledRows(source), notes).shifts(notes);
    }

    private static String key(String name) {
        String words = String.join("", HeadingKind.split(name));
        Matcher pause = BREAK.matcher(name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""));
        return pause.matches()
                ? "break" + pause.group(1) + pause.group(3) + "_" + pause.group(2)
                : words.replaceFirst("^shift(?=start|end)", "").replaceFirst("(?<=start|end)time$|(?<=shift)name$", "");
    }

    private void claim(int index, long line, Consumer<String> notes) {
        String name = heading.get(index);
        String key = key(name);
        boolean isBreak = key.matches("break\\d*_(start|end)");
        if (isBreak || TITLES.contains(key)) {
            if (columns.put(key, index) != null) {
                throw sheet.fault(line, "two columns are called " + key + "; keep one");
            } else if (isBreak) {
                breaks.add(key.substring("break".length(), key.indexOf('_')));
            }
        } else if (!name.isEmpty()) {
            String meant = NearNames.meant(name, TITLES);
            notes.accept(sheet.name() + ": " + label(index).text() + " is not read"
                    + (meant == null ? "" : "; if it holds " + meant + ", call it that"));
        }
    }

    private List<Shift> shifts(Consumer<String> notes) {
        List<Shift> shifts = new ArrayList<>();
        Map<String, Long> lines = new HashMap<>();
        List<String> unpriced = new ArrayList<>();
        for (TextRow row = sheet.next(); row != null; row = sheet.next()) {
            String name = cell(row, "shift");
            boolean untimed = cell(row, "start").isEmpty() && cell(row, "end").isEmpty();
            if (row.stripped().equals(heading)
                    || (untimed && (row.cell(0).startsWith("#") || HeadingKind.isTotal(row.cell(0))))) {
                continue;
            } else if (name.isEmpty()) {
                throw sheet.fault(row.line(), "the shift has no name");
            } else if (!row.cell(heading.size()).isEmpty()) {
                throw sheet.fault(
                        row.line(), "the row has more cells than the heading; a cell with a comma needs quotes");
            } else if (shifts.size() == MOST_SHIFTS) {
                throw sheet.fault(row.line(), "a file may hold " + NoteWording.count(MOST_SHIFTS, "shift"));
            }
            Long earlier = lines.put(name, row.line());
            if (earlier != null) {
                throw sheet.fault(
                        row.line(),
                        "the shift " + MessageText.quote(name) + " is also on line " + earlier
                                + "; give each its own name, and a second break as break2_start and break2_end");
            }
            TextRow whole = sheet.withMergedCells(row);
            shifts.add(shift(name, whole));
            if (CellValues.isGap(cell(whole, "cost"))) {
                unpriced.add(MessageText.quote(name) + " on line " + row.line());
            }
        }
        if (shifts.isEmpty()) {
            throw sheet.fault("there are no shifts below the heading");
        } else if (!unpriced.isEmpty() && unpriced.size() < shifts.size()) {
            notes.accept(sheet.name() + ": no cost is given for " + NoteWording.count(unpriced.size(), "shift")
                    + ", first " + unpriced.get(0)
                    + "; hours on duty stand in, which misleads if the other costs are money");
        }
        return List.copyOf(shifts);
    }

    private Shift shift(String name, TextRow row) {
        try {
            Shift shift = Shift.of(name, time(row, "start"), time(row, "end"));
            for (String number : breaks) {
                String from = "break" + number + "_start";
                String to = "break" + number + "_end";
                if (!CellValues.isGap(cell(row, from)) || !CellValues.isGap(cell(row, to))) {
                    shift = shift.withBreak(time(row, from), time(row, to));
                }
            }
            Integer cost = columns.get("cost");
            if (cost == null || CellValues.isGap(row.cell(cost))) {
                return shift;
            }
            String plain = sheet.quantity(row, cost, label(cost));
            if (!DecimalSyntax.isNumber(plain)) {
                throw sheet.fault(row.line(), label(cost), MessageText.quote(row.cell(cost)) + " is not a number");
            }
            return shift.withCost(Double.parseDouble(plain));
        } catch (IllegalArgumentException e) {
            throw sheet.fault(row.line(), String.valueOf(e.getMessage()));
        }
    }

    private LocalTime time(TextRow row, String key) {
        String text = cell(row, key);
        if (CellValues.isGap(text)) {
            throw sheet.fault(row.line(), key + " is missing");
        }
        Timestamp stamp = spelling.read(text);
        if (stamp == null || !stamp.hasTime() || stamp.date() != null || stamp.length() != Timestamp.NONE) {
            throw sheet.fault(
                    row.line(), key + " must be a time of day, such as 08:30, not " + MessageText.quote(text));
        }
        return LocalTime.ofSecondOfDay(stamp.second() % Timestamp.DAY);
    }

    private String cell(TextRow row, String key) {
        Integer index = columns.get(key);
        return index == null ? "" : row.cell(index);
    }

    private ColumnLabel label(int index) {
        return ColumnLabel.of(index, heading.get(index));
    }
}
