package org.cirstaff.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.cirstaff.report.TextField.Use;

/**
 * Fits columns into {@link Paragraphs#WIDTH}. Each step is taken only if those before it were not enough: headings go on
 * several lines, extras are left out, long cells are cut, labels but the first are left out, gaps narrow, and at last the table is
 * split into panels whose rows are numbered.
 */
final class TextGrid {
    private static final String GAP = "  ";
    private static final String ROW = "row";

    /** Holds any double, and leaves two thirds of a line to the other columns. */
    private static final int CLIPPED = 24;

    /** A column at its width. */
    private record Slot(ColumnSurvey column, List<String> heading, int width) {}

    /**
     * Columns that fit side by side.
     *
     * @param numberWidth of the rows' numbers; 0 for none
     */
    record Panel(List<Slot> slots, int numberWidth, String gap) {
        boolean hasStatus() {
            return slots.stream().anyMatch(slot -> slot.column.field.use() == Use.STATUS);
        }

        String heading() {
            StringBuilder text = new StringBuilder();
            int height =
                    slots.stream().mapToInt(slot -> slot.heading.size()).max().orElse(0);
            for (int above = height - 1; above >= 0; above--) {
                StringBuilder line = start(above == 0 ? ROW : "");
                for (Slot slot : slots) {
                    int index = slot.heading.size() - 1 - above;
                    append(line, slot, index < 0 ? "" : slot.heading.get(index));
                }
                text.append(line.toString().stripTrailing()).append('\n');
            }
            return text.toString();
        }

        String line(long number, String[] cells) {
            StringBuilder line = start(Long.toString(number));
            for (Slot slot : slots) {
                append(line, slot, cells[slot.column.position]);
            }
            return line.toString().stripTrailing() + "\n";
        }

        private StringBuilder start(String number) {
            return new StringBuilder(numberWidth == 0 ? "" : " ".repeat(numberWidth - number.length()) + number + GAP);
        }

        private void append(StringBuilder line, Slot slot, String cell) {
            String text = Paragraphs.clip(cell, slot.width);
            String padding = " ".repeat(slot.width - Paragraphs.width(text));
            boolean right = slot.column.field.column().numeric();
            line.append(right ? padding : text).append(right ? text : padding).append(gap);
        }
    }

    private final List<ColumnSurvey> shown = new ArrayList<>();
    private final List<ColumnSurvey> dropped = new ArrayList<>();
    private final int numberWidth;
    private final Function<ColumnSurvey, String> headings;
    private boolean stacked;
    private int widest = Integer.MAX_VALUE;

    TextGrid(List<ColumnSurvey> columns, long rows, Function<ColumnSurvey, String> headings) {
        this.headings = headings;
        numberWidth = Math.max(ROW.length(), Long.toString(rows).length());
        columns.stream().filter(ColumnSurvey::isColumn).forEach(shown::add);
        if (columns.get(0).field.use() != Use.GROUP) {
            // An answer may have replaced an input of its name, and so stand among the inputs.
            shown.sort(Comparator.comparing(column -> !column.isSetting()));
        }
        stacked = !fits();
        drop(Use.EXTRA, 0);
        widest = fits() ? widest : CLIPPED;
        drop(Use.LABEL, 1);
    }

    /** From the right, as far as needed, and sparing so many. */
    private void drop(Use use, int spared) {
        List<ColumnSurvey> candidates =
                shown.stream().filter(column -> column.field.use() == use).toList();
        for (int i = candidates.size() - 1; i >= spared && !fits(); i--) {
            shown.remove(candidates.get(i));
            dropped.add(0, candidates.get(i));
        }
    }

    private boolean fits() {
        return shown.stream()
                                .mapToLong(column -> slot(column).width + GAP.length())
                                .sum()
                        - GAP.length()
                <= Paragraphs.WIDTH;
    }

    private Slot slot(ColumnSurvey column) {
        String heading = headings.apply(column);
        List<String> words = stacked ? List.of(heading.split("(?<!\\d) |(?<=_)", -1)) : List.of(heading);
        int longest = words.stream().mapToInt(Paragraphs::width).max().orElse(0);
        int width = Math.min(widest, Math.max(column.width(), longest));
        List<String> lines = new ArrayList<>();
        for (String word : words) {
            String before = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
            String joined = before + (before.endsWith("_") ? "" : " ") + word;
            if (!lines.isEmpty() && Paragraphs.width(joined) <= width) {
                lines.set(lines.size() - 1, joined);
            } else {
                lines.add(word);
            }
        }
        return new Slot(column, lines, width);
    }

    List<Panel> panels() {
        List<Slot> slots = shown.stream().map(this::slot).toList();
        if (fits()) {
            return List.of(new Panel(slots, 0, GAP));
        } else if (slots.stream().mapToLong(slot -> slot.width + 1L).sum() - 1 <= Paragraphs.WIDTH) {
            return List.of(new Panel(slots, 0, " "));
        }
        List<Panel> panels = new ArrayList<>();
        int from = 0;
        int used = numberWidth;
        for (int i = 0; i < slots.size(); i++) {
            if (used + GAP.length() + slots.get(i).width > Paragraphs.WIDTH) {
                panels.add(new Panel(slots.subList(from, i), numberWidth, GAP));
                from = i;
                used = numberWidth;
            }
            used += GAP.length() + slots.get(i).width;
        }
        panels.add(new Panel(slots.subList(from, slots.size()), numberWidth, GAP));
        return panels;
    }

    /** A sentence on the columns that gave way; empty if none did. */
    String leftOut() {
        StringJoiner names =
                new StringJoiner(", ", "No room for ", "; CSV and JSON have every field.").setEmptyValue("");
        dropped.forEach(column -> names.add(Paragraphs.clip(column.field.heading(), CLIPPED)));
        return names.toString();
    }
}
