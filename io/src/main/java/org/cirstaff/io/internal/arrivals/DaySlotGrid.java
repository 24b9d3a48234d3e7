package org.cirstaff.io.internal.arrivals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cirstaff.io.internal.MessageText;
import org.cirstaff.io.internal.table.Numerals;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.io.options.ArrivalOptions;
import org.jspecify.annotations.Nullable;

/**
 * A table of days by time slots, either way round.
 *
 * @param top the index in the sample of the row that names the slots or the days
 * @param across what each column of counts stands for, by its index
 * @param side the column that names the other
 */
record DaySlotGrid(int top, Map<Integer, Timestamp> across, SampledColumn side) {
    /** The first row of times above counts beside dates, or of dates above counts beside times; else null. */
    static @Nullable DaySlotGrid find(SampledRows sheet) {
        List<TextRow> sample = sheet.sample();
        for (int top = 0; top < Math.min(SampledTable.MOST_TITLES, sample.size() - 1); top++) {
            TextRow row = sample.get(top);
            List<String> labels = row.stripped().stream()
                    .filter(cell -> cell.chars().anyMatch(Character::isDigit))
                    .toList();
            TimeSpelling spelling = labels.size() < 2 ? null : TimeSpelling.of(labels, true);
            if (spelling == null
                    || (!CellValues.most(labels, SampledTable::isDate)
                            && labels.stream().anyMatch(SampledTable::isDate))) {
                continue;
            }
            DaySlotGrid grid = under(sample, top, spelling, true);
            grid = grid == null ? under(sample, top, spelling, false) : grid;
            if (grid != null) {
                return grid;
            }
        }
        return null;
    }

    /** The grid under a row of labels, with its side column to the left of the counts or to their right. */
    private static @Nullable DaySlotGrid under(List<TextRow> sample, int top, TimeSpelling spelling, boolean left) {
        TextRow row = sample.get(top);
        TreeMap<Integer, Timestamp> across = new TreeMap<>();
        for (int i = left ? 1 : 0; i < row.cells().size(); i++) {
            Timestamp stamp = spelling.read(row.cell(i));
            if (stamp != null && !row.cell(i).isEmpty()) {
                across.put(i, stamp);
            }
        }
        List<TextRow> below = sample.subList(top + 1, sample.size());
        if (across.size() < 2 || !holdsCounts(below, across.keySet())) {
            return null;
        }
        boolean daysAcross = across.firstEntry().getValue().date() != null;
        // Nearest first, so that row numbers are not taken for hours.
        int step = left ? -1 : 1;
        for (int i = (left ? across.firstKey() : across.lastKey()) + step;
                i >= 0 && i < row.cells().size();
                i += step) {
            SampledColumn side = SampledColumn.of(i, row.cell(i), below, true, !daysAcross);
            if (side.spelling() != null
                    && side.hasDates() != daysAcross
                    && side.hasTimes() == daysAcross
                    && (daysAcross
                            ? across.values().stream().allMatch(day -> day.second() <= 0)
                            : row.cell(i).chars().noneMatch(Character::isDigit))) {
                return new DaySlotGrid(top, across, side);
            }
        }
        return null;
    }

    private static boolean holdsCounts(List<TextRow> rows, Set<Integer> columns) {
        List<String> cells = rows.stream()
                .limit(SampledTable.MOST_TITLES)
                .flatMap(row -> columns.stream().map(i -> row.cell(i)))
                .filter(cell -> !CellValues.isGap(cell))
                .toList();
        return CellValues.most(cells, Numerals::isNumber);
    }

    /** For a fault in the heading itself, which therefore cannot name its column. */
    private static ColumnLabel numbered(int column) {
        return ColumnLabel.of(column, "");
    }

    /** Adds every cell to the counts, and describes the grid. */
    String read(SampledRows sheet, DateRegister dates, CountRows counts, ArrivalOptions options, List<String> remarks) {
        TextRow heading = sheet.sample().get(top);
        boolean left = across.keySet().stream().allMatch(i -> i > side.index());
        for (int i = left ? side.index() + 1 : 0; i < (left ? heading.cells().size() : side.index()); i++) {
            String cell = heading.cell(i);
            Timestamp stamp = across.get(i);
            boolean inside = across.containsKey(i - 1) && across.containsKey(i + 1) && !cell.isEmpty();
            if (stamp == null
                    ? !HeadingKind.isTotal(cell) && (inside || new TextCursor(cell).digitAt(0))
                    : (stamp.date() == null) != side.hasDates()) {
                throw sheet.fault(
                        heading.line(),
                        numbered(i),
                        "cannot read " + MessageText.quote(cell) + " as a " + (side.hasDates() ? "time" : "date"));
            }
        }
        // A second row of headings, such as weekdays under the dates, counts as a title.
        int first = top + 1;
        while (sheet.sample().get(first).stripped().stream()
                .allMatch(cell -> cell.chars().noneMatch(Character::isDigit))) {
            first++;
        }
        sheet.startAt(first, first - 1);
        boolean daysDown = side.hasDates();
        List<TextRow> below = sheet.sample().subList(first, sheet.sample().size());
        RowFilter filter = new RowFilter(
                options.conditions(),
                IntStream.range(
                                0,
                                options.conditions().isEmpty()
                                        ? 0
                                        : heading.cells().size())
                        .mapToObj(i -> SampledColumn.of(i, heading.cell(i), below, false, false))
                        .toList(),
                sheet);
        long rows = DataRowWalk.walk(
                sheet,
                heading.stripped(),
                filter,
                row -> side.place(),
                "",
                row -> {
                    Timestamp stamp = side.read(row);
                    return stamp != null && (stamp.date() != null) == daysDown ? stamp : null;
                },
                row -> row.cell(side.index()),
                (row, stamp) -> across.forEach((i, other) -> {
                    Timestamp day = daysDown ? stamp : other;
                    ColumnLabel label = ColumnLabel.of(i, heading.cell(i));
                    int date = dates.find(day);
                    if (date < 0) {
                        date = daysDown
                                ? dates.add(day, row.line(), side.place(), row.cell(side.index()))
                                : dates.add(day, heading.line(), numbered(i), heading.cell(i));
                    }
                    counts.add(date, daysDown ? other : stamp, sheet.count(row, i, label), row.line());
                }));
        filter.finish(rows, sheet, remarks);
        return "a grid of " + NoteWording.count(rows, daysDown ? "day" : "slot") + " by "
                + NoteWording.count(across.size(), daysDown ? "slot" : "day");
    }
}
