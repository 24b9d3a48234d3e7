package org.cirstaff.io.internal.table;

import java.util.List;

/**
 * One row as it stands in the file, which may have too few or too many cells. A workbook's dates and times are ISO
 * text: {@code 2025-01-06}, {@code 08:30:00} or {@code 2025-01-06T08:30:00}.
 *
 * @param line the line on which it starts, or its row in a sheet, from 1
 */
public record TextRow(long line, List<String> cells) {
    /** The cell without padding, which is empty past the row's end. */
    public String cell(int column) {
        return column < cells.size() ? Numerals.strip(cells.get(column)) : "";
    }

    /** Every cell without padding. */
    public List<String> stripped() {
        return cells.stream().map(Numerals::strip).toList();
    }
}
