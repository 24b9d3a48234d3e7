package org.cirstaff.cli.internal.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.Messages;
import org.cirstaff.cli.internal.UsageException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook, streamed. Only the workbook's shared strings are held in memory. */
final class XlsxSource implements Rows {
    private static final int GLANCE = 100;

    private final String name;
    private final Archive archive;
    private final ReadableWorkbook workbook;
    private final Consumer<String> notes;
    private final char mark;
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private final Iterator<Row> rows;
    private int width;
    private long line;
    private boolean notedHidden;

    private XlsxSource(
            String name, Archive archive, ReadableWorkbook workbook, ReadOptions options, Consumer<String> notes)
            throws IOException {
        this.name = name;
        this.archive = archive;
        this.workbook = workbook;
        this.notes = notes;
        // Number cells must follow the convention that the user states for those typed as text.
        mark = options.decimal() == ReadOptions.Decimal.COMMA ? ',' : '.';
        Sheet sheet = options.sheet() == null ? firstTable() : named(options.sheet());
        rows = sheet.openStream().iterator();
    }

    static Rows open(String name, Archive archive, ReadOptions options, Consumer<String> notes) {
        ReadableWorkbook workbook = null;
        try {
            workbook = new ReadableWorkbook(archive.path().toFile(), new ReadingOptions(archive.styled(), true));
            return new XlsxSource(name, archive, workbook, options, notes);
        } catch (IOException | RuntimeException e) {
            TableFile.abandon(workbook);
            TableFile.abandon(archive);
            throw e instanceof UsageException usage ? usage : unreadable(name);
        }
    }

    private Sheet named(String wanted) {
        List<Sheet> sheets = workbook.getSheets().toList();
        for (Sheet sheet : sheets) {
            if (sheet.getName().strip().equalsIgnoreCase(wanted.strip())) {
                return sheet;
            }
        }
        int number = wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) : 0;
        if (number < 1 || number > sheets.size()) {
            throw new UsageException(name + " has no sheet " + Messages.quote(wanted) + ", only " + names(sheets));
        }
        return sheets.get(number - 1);
    }

    /** Passes over hidden and empty sheets, and over a cover sheet, which has no rows of several cells. */
    private Sheet firstTable() throws IOException {
        List<Sheet> filled = new ArrayList<>();
        Sheet table = null;
        for (Sheet sheet : workbook.getSheets().toList()) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                try (Stream<Row> start = sheet.openStream()) {
                    List<Long> widths =
                            start.limit(GLANCE).map(XlsxSource::filled).toList();
                    if (widths.stream().anyMatch(cells -> cells > 0)) {
                        filled.add(sheet);
                    }
                    if (table == null
                            && widths.stream().filter(cells -> cells > 1).count() > 1) {
                        table = sheet;
                    }
                }
            }
        }
        Sheet chosen = table != null ? table : filled.isEmpty() ? workbook.getFirstSheet() : filled.get(0);
        filled.remove(chosen);
        if (!filled.isEmpty()) {
            notes.accept(name + ": read the sheet " + Messages.quote(chosen.getName()) + "; --sheet can choose "
                    + names(filled));
        }
        return chosen;
    }

    private static long filled(Row row) {
        return row.stream()
                .filter(cell -> cell != null && !cell.getText().isBlank())
                .count();
    }

    private static String names(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> Messages.quote(sheet.getName())).collect(Collectors.joining(", "));
    }

    /** A sheet stores no empty cells, so each row is filled up to the widest so far. */
    @Override
    public RowSource.@Nullable Row read() {
        Row row;
        try {
            if (!rows.hasNext()) {
                return null;
            }
            row = rows.next();
        } catch (RuntimeException e) {
            throw unreadable(name + " after row " + line);
        }
        line = Math.max(line + 1, row.getRowNum());
        List<String> cells = new ArrayList<>(width);
        for (Cell cell : row) {
            cells.add(cell == null ? "" : text(cell));
        }
        while (cells.size() > width && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        width = Math.max(width, cells.size());
        while (cells.size() < width) {
            cells.add("");
        }
        if (row.isHidden() && !notedHidden && filled(row) > 0) {
            notedHidden = true;
            notes.accept(name + " has hidden or filtered rows, first row " + line + "; they are read like the others");
        }
        return new RowSource.Row(line, cells);
    }

    private String text(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            Integer id = cell.getDataFormatId();
            CellFormat format = id == null
                    ? CellFormat.NUMBER
                    : formats.computeIfAbsent(id, key -> CellFormat.of(key, cell.getDataFormatString()));
            return format.write(number, workbook.isDate1904(), mark);
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        if (value == null && cell.getType() == CellType.FORMULA && !"".equals(cell.getRawValue())) {
            // Never calculated. As an empty cell it would pass for an input that is not given.
            return "=" + cell.getFormula();
        }
        return cell.getRawValue() == null ? "" : cell.getRawValue();
    }

    private static UsageException unreadable(String what) {
        return new UsageException("cannot read " + what
                + ": the workbook is damaged or in Strict Open XML form; save it again as ordinary .xlsx or CSV");
    }

    @Override
    public Convention.Habit habit() {
        return Convention.Habit.WORKBOOK;
    }

    @Override
    public long unendedLine() {
        return 0;
    }

    @Override
    public double shareRead() {
        return 0;
    }

    @Override
    public void close() throws IOException {
        try (archive) {
            workbook.close();
        }
    }
}
