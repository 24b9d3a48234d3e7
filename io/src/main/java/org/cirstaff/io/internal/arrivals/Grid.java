package org.cirstaff.io.internal.arrivals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cirstaff.io.Messages;
import org.cirstaff.io.internal.table.RowSource;
import org.cirstaff.io.internal.table.RowSource.Row;
import org.jspecify.annotations.Nullable;

/**
 * A table of days by time slots, either way round.
 *
 * @param top the index in the sample of the row that names the slots or the days
 * @param across what each column of counts stands for, by its index
 * @param side the column that names the other
 */
record Grid(int top, Map<Integer, Stamp> across, Column side) {
    /** The first row of times above counts beside dates, or of dates above counts beside times; else null. */
    static @Nullable Grid find(Sheet sheet) {
        List<Row> sample = sheet.sample();
        for (int top = 0; top < Math.min(Table.MOST_TITLES, sample.size() - 1); top++) {
            Row row = sample.get(top);
            List<String> labels = Sheet.cells(row).stream()
                    .filter(cell -> cell.chars().anyMatch(Character::isDigit))
                    .toList();
            Spelling spelling = labels.size() < 2 ? null : Spelling.of(labels, true);
            if (spelling == null
                    || (!Sheet.most(labels, Table::isDate) && labels.stream().anyMatch(Table::isDate))) {
                continue;
            }
            Grid grid = under(sample, top, spelling, true);
            grid = grid == null ? under(sample, top, spelling, false) : grid;
            if (grid != null) {
                return grid;
            }
        }
        return null;
    }

    /** The grid under a row of labels, with its side column to the left of the counts or to their right. */
    private static @Nullable Grid under(List<Row> sample, int top, Spelling spelling, boolean left) {
        Row row = sample.get(top);
        TreeMap<Integer, Stamp> across = new TreeMap<>();
        for (int i = left ? 1 : 0; i < row.cells().size(); i++) {
            Stamp stamp = spelling.read(Sheet.cell(row, i));
            if (stamp != null && !Sheet.cell(row, i).isEmpty()) {
                across.put(i, stamp);
            }
        }
        List<Row> below = sample.subList(top + 1, sample.size());
        if (across.size() < 2 || !holdsCounts(below, across.keySet())) {
            return null;
        }
        boolean daysAcross = across.firstEntry().getValue().date() != null;
        // Nearest first, so that row numbers are not taken for hours.
        int step = left ? -1 : 1;
        for (int i = (left ? across.firstKey() : across.lastKey()) + step;
                i >= 0 && i < row.cells().size();
                i += step) {
            Column side = Column.of(i, Sheet.cell(row, i), below, true, !daysAcross);
            if (side.spelling() != null
                    && side.hasDates() != daysAcross
                    && side.hasTimes() == daysAcross
                    && (daysAcross
                            ? across.values().stream().allMatch(day -> day.second() <= 0)
                            : Sheet.cell(row, i).chars().noneMatch(Character::isDigit))) {
                return new Grid(top, across, side);
            }
        }
        return null;
    }

    private static boolean holdsCounts(List<Row> rows, Set<Integer> columns) {
        List<String> cells = rows.stream()
                .limit(Table.MOST_TITLES)
                .flatMap(row -> columns.stream().map(i -> Sheet.cell(row, i)))
                .filter(cell -> !Sheet.isGap(cell))
                .toList();
        return Sheet.most(cells, RowSource::looksNumeric);
    }

    /** Adds every cell to the counts, and describes the grid. */
    String read(Sheet sheet, Dates dates, CountRows counts, ArrivalOptions options, List<String> remarks) {
        Row heading = sheet.sample().get(top);
        boolean left = across.keySet().stream().allMatch(i -> i > side.index());
        for (int i = left ? side.index() + 1 : 0; i < (left ? heading.cells().size() : side.index()); i++) {
            String cell = Sheet.cell(heading, i);
            Stamp stamp = across.get(i);
            boolean inside = across.containsKey(i - 1) && across.containsKey(i + 1) && !cell.isEmpty();
            if (stamp == null
                    ? !Heading.isTotal(cell) && (inside || new Cursor(cell).digitAt(0))
                    : (stamp.date() == null) != side.hasDates()) {
                throw sheet.fault(
                        heading.line(),
                        "column " + (i + 1),
                        "cannot read " + Messages.quote(cell) + " as a " + (side.hasDates() ? "time" : "date"));
            }
        }
        // A second row of headings, such as weekdays under the dates, counts as a title.
        int first = top + 1;
        while (Sheet.cells(sheet.sample().get(first)).stream()
                .allMatch(cell -> cell.chars().noneMatch(Character::isDigit))) {
            first++;
        }
        sheet.startAt(first, first - 1);
        boolean daysDown = side.hasDates();
        List<Row> below = sheet.sample().subList(first, sheet.sample().size());
        RowFilter filter = new RowFilter(
                options.where(),
                IntStream.range(
                                0,
                                options.where().isEmpty() ? 0 : heading.cells().size())
                        .mapToObj(i -> Column.of(i, Sheet.cell(heading, i), below, false, false))
                        .toList(),
                sheet);
        long rows = Body.walk(
                sheet,
                Sheet.cells(heading),
                filter,
                side.label(),
                "",
                row -> {
                    Stamp stamp = side.read(row);
                    return stamp != null && (stamp.date() != null) == daysDown ? stamp : null;
                },
                row -> Sheet.cell(row, side.index()),
                (row, stamp) -> across.forEach((i, other) -> {
                    Stamp day = daysDown ? stamp : other;
                    String label = "column " + Messages.quote(Sheet.cell(heading, i));
                    int date = dates.find(day);
                    if (date < 0) {
                        date = daysDown
                                ? dates.add(day, row.line(), side.label(), Sheet.cell(row, side.index()))
                                : dates.add(day, heading.line(), "column " + (i + 1), Sheet.cell(heading, i));
                    }
                    counts.add(date, daysDown ? other : stamp, sheet.count(row, i, label), row.line());
                }));
        filter.finish(rows, sheet, remarks);
        return "a grid of " + Words.count(rows, daysDown ? "day" : "slot") + " by "
                + Words.count(across.size(), daysDown ? "slot" : "day");
    }
}
