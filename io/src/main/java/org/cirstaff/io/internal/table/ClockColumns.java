package org.cirstaff.io.internal.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.cirstaff.io.internal.table.SheetReader.Cell;
import org.cirstaff.io.internal.table.SheetReader.Line;
import org.jspecify.annotations.Nullable;

/** Finds the cells that lost their format in a column of dates or of times of day, such as a bare 1 for midnight. */
final class ClockColumns {
    /** Formatted cells for each bare one. Fewer, and the column may be counts under a time as their heading. */
    private static final int MAJORITY = 4;
    /** Times that all stay below an hour are waits or handle times, beside which a bare number has its own meaning. */
    private static final double HOUR = 1.0 / 24;
    /** How many days a bare number may lie outside the column's dates and be one of them. */
    private static final int NEAR_DAYS = 31;

    private static final class ColumnEvidence {
        CellFormat format = CellFormat.TIME;
        long formatted;
        long bare;
        double least = Double.POSITIVE_INFINITY;
        double most;
    }

    private final Map<Integer, ColumnEvidence> columns = new HashMap<>();

    void learn(Line line) {
        for (int column = 0; column < line.cells().size(); column++) {
            Cell cell = line.cells().get(column);
            BigDecimal number = cell.number();
            if (number != null) {
                ColumnEvidence seen = columns.computeIfAbsent(column, key -> new ColumnEvidence());
                if (cell.format().isTemporal()) {
                    double days = number.doubleValue();
                    seen.format = cell.format();
                    seen.formatted++;
                    seen.least = Math.min(seen.least, days);
                    seen.most = Math.max(seen.most, days);
                } else {
                    seen.bare++;
                }
            }
        }
    }

    /** The format that this cell evidently lost, or null. */
    @Nullable
    CellFormat lostFormat(int column, Cell cell) {
        ColumnEvidence seen = columns.get(column);
        BigDecimal number = cell.number();
        if (seen == null
                || number == null
                || seen.formatted < MAJORITY * seen.bare
                || !cell.format().equals(CellFormat.NUMBER)) {
            return null;
        }
        double days = number.doubleValue();
        boolean time = seen.most >= HOUR && seen.most <= 1 && days >= 0 && days <= 1;
        boolean date =
                seen.least > CellFormat.FIRST_DATE && days >= seen.least - NEAR_DAYS && days <= seen.most + NEAR_DAYS;
        return time || date ? seen.format : null;
    }
}
