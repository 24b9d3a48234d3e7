package org.cirstaff.io.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, with each cell as the text that it stands for. */
final class SheetReader implements Closeable {
    /** Column XFD. */
    private static final int MOST_COLUMNS = 16_384;

    private static final int ROWS = 2;
    private static final int ROW = 3;
    private static final int CELL = 4;

    /** @param number null unless the cell is stored as one */
    record Cell(String text, @Nullable BigDecimal number, CellFormat format) {
        static final Cell EMPTY = new Cell("");

        Cell(String text) {
            this(text, null, CellFormat.NUMBER);
        }
    }

    /** @param number from 1 */
    record Line(long number, List<Cell> cells) {
        long filled() {
            return cells.stream().filter(cell -> !cell.text().isBlank()).count();
        }
    }

    private final Workbook workbook;
    private final XmlPart xml;
    private final char mark;
    private final Consumer<String> notes;
    private final BitSet hiddenColumns = new BitSet();
    private boolean inRows;
    private long row;
    private boolean notedHiddenRow;
    private boolean notedFormula;

    /** Each note reads on from the file's name. */
    SheetReader(Workbook workbook, Workbook.Tab tab, char mark, Consumer<String> notes)
            throws IOException, XMLStreamException {
        this.workbook = workbook;
        this.mark = mark;
        this.notes = notes;
        xml = workbook.open(tab);
        while (!inRows && xml.nextBelow(1)) {
            inRows = xml.depth() == ROWS && xml.is("sheetData");
            if (xml.is("col") && xml.flag("hidden")) {
                int last = Math.max(0, Math.min(xml.integer("max", 0), MOST_COLUMNS));
                hiddenColumns.set(Math.max(0, Math.min(xml.integer("min", 1) - 1, last)), last);
            }
        }
    }

    /** Null at the end. A row or a cell that does not give its place follows the one before. */
    @Nullable
    Line next() throws XMLStreamException {
        inRows = inRows && xml.nextChild(ROWS);
        if (!inRows) {
            return null;
        }
        row = Math.max(row + 1, xml.integer("r", 0));
        boolean hidden = xml.flag("hidden");
        List<Cell> cells = new ArrayList<>();
        for (int column = -1; xml.nextChild(ROW); ) {
            if (xml.is("c")) {
                int stated = column(xml.attribute("r", ""));
                column = stated < 0 ? column + 1 : stated;
                if (column >= MOST_COLUMNS) {
                    throw new XMLStreamException("too many columns");
                }
                put(cell(), column, cells);
            }
        }
        Line line = new Line(row, cells);
        if (hidden && !notedHiddenRow && line.filled() > 0) {
            notedHiddenRow = true;
            notes.accept(" has hidden or filtered rows, first row " + row + "; they are read like the others");
        }
        return line;
    }

    private void put(Cell cell, int column, List<Cell> cells) {
        if (cell.text().isEmpty()) {
            return;
        }
        while (cells.size() <= column) {
            cells.add(Cell.EMPTY);
        }
        cells.set(column, cell);
        if (hiddenColumns.get(column)) {
            hiddenColumns.clear();
            notes.accept(" has hidden columns, such as column " + (column + 1) + "; they are read like the others");
        }
    }

    /** The column of a reference such as {@code AB12}, from 0; −1 if it has none. */
    static int column(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && column <= MOST_COLUMNS; i++) {
            char letter = Character.toUpperCase(reference.charAt(i));
            column = letter >= 'A' && letter <= 'Z' ? 26 * column + letter - 'A' + 1 : column;
        }
        return column - 1;
    }

    private Cell cell() throws XMLStreamException {
        String type = xml.attribute("t", "n");
        NumberFormatCode style = workbook.style(xml.integer("s", 0));
        String value = null;
        String formula = null;
        String inline = null;
        while (xml.nextChild(CELL)) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("f")) {
                formula = xml.text();
            } else if (xml.is("is")) {
                inline = xml.richText();
            }
        }
        if (inline != null) {
            return new Cell(inline);
        } else if (value != null && (type.equals("str") || type.equals("inlineStr"))) {
            return new Cell(XmlPart.unescape(value));
        }
        value = value == null ? "" : value.strip();
        if (formula != null && (value.isEmpty() || (value.equals("0") && workbook.awaitsCalculation()))) {
            noteFormula(
                    value.isEmpty()
                            ? "has no saved value"
                            : "is read as its saved value, 0, which may be a placeholder");
        }
        if (value.isEmpty()) {
            // As an empty cell, a formula never calculated would pass for an input that is not given.
            return formula == null ? Cell.EMPTY : new Cell("=" + XmlPart.unescape(formula));
        }
        return switch (type) {
            case "s" -> new Cell(workbook.string(Integer.parseInt(value)));
            case "b" -> new Cell(XmlPart.isTrue(value) ? "TRUE" : "FALSE");
            case "d" -> new Cell(IsoCell.write(value, style, workbook.from1904()));
            case "e" -> new Cell(value);
            default -> number(value, style);
        };
    }

    private void noteFormula(String what) {
        if (!notedFormula) {
            notedFormula = true;
            notes.accept(", line " + row + ": a formula " + what + "; to calculate it, open and save the workbook");
        }
    }

    private Cell number(String value, NumberFormatCode style) {
        if (value.length() > Numerals.LONGEST) {
            return new Cell(value);
        }
        try {
            BigDecimal number = new BigDecimal(value);
            CellFormat format = style.of(number.doubleValue());
            return new Cell(format.write(number, workbook.from1904(), mark), number, format);
        } catch (NumberFormatException | ArithmeticException e) {
            // Such as NaN or INF, which whoever needs the cell refuses by name.
            return new Cell(value);
        }
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
