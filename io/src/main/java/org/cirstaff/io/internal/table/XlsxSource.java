package org.cirstaff.io.internal.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.cirstaff.io.internal.FileFault;
import org.cirstaff.io.internal.MessageText;
import org.cirstaff.io.internal.table.SheetReader.Cell;
import org.cirstaff.io.internal.table.SheetReader.Line;
import org.cirstaff.io.internal.table.Workbook.Tab;
import org.cirstaff.io.options.ReadOptions;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook, streamed. Only the workbook's shared strings are held in memory. */
final class XlsxSource implements RowSource {
    /** The rows that show whether a sheet holds a table, and what its columns hold. */
    private static final int GLANCE = 100;

    private final String name;
    private final WorkbookArchive archive;
    private final Workbook workbook;
    private final Consumer<String> notes;
    private final char mark;
    private final Tab tab;
    private final SheetReader sheet;
    private final Deque<Line> ahead = new ArrayDeque<>();
    private final ClockColumns clocks = new ClockColumns();
    private @Nullable MergedCells merged;
    private int width;
    private long lastRead;
    private boolean notedBare;

    private XlsxSource(String name, WorkbookArchive archive, ReadOptions options, Consumer<String> notes)
            throws IOException, XMLStreamException {
        this.name = name;
        this.archive = archive;
        this.notes = notes;
        workbook = new Workbook(archive);
        // Number cells must follow the convention that the user states for those typed as text.
        mark = options.decimal() == ReadOptions.DecimalMark.COMMA ? ',' : '.';
        tab = options.sheet() == null ? firstTable() : named(options.sheet());
        sheet = new SheetReader(workbook, tab, mark, note -> notes.accept(name + note));
    }

    static RowSource open(String name, WorkbookArchive archive, ReadOptions options, Consumer<String> notes) {
        WorkbookArchive unused = archive;
        try {
            RowSource rows = new XlsxSource(name, archive, options, notes);
            unused = null;
            return rows;
        } catch (IOException | XMLStreamException | NumberFormatException e) {
            throw damaged(name, "", 0);
        } finally {
            FileFault.abandon(unused);
        }
    }

    private Tab named(String wanted) {
        List<Tab> tabs = workbook.tabs();
        for (Tab candidate : tabs) {
            if (candidate.name().strip().equalsIgnoreCase(wanted.strip())) {
                return candidate;
            }
        }
        int number = wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) : 0;
        if (number < 1 || number > tabs.size()) {
            throw FileFault.invalid(
                    name + " has no sheet " + MessageText.quote(wanted) + ", only " + names(tabs), name);
        }
        return tabs.get(number - 1);
    }

    /** Passes over hidden and empty sheets, and over a cover sheet, which has no rows of several cells. */
    private Tab firstTable() throws IOException, XMLStreamException {
        List<Tab> filled = new ArrayList<>();
        Tab table = null;
        for (Tab candidate : workbook.tabs()) {
            List<Long> widths = candidate.visible() ? glance(candidate) : List.of();
            if (!widths.isEmpty()) {
                filled.add(candidate);
            }
            if (table == null && widths.stream().filter(cells -> cells > 1).count() > 1) {
                table = candidate;
            }
        }
        Tab chosen = table != null ? table : filled.isEmpty() ? workbook.tabs().get(0) : filled.get(0);
        if (table == null) {
            workbook.tabs().stream().filter(other -> !other.visible()).forEach(filled::add);
        }
        filled.remove(chosen);
        if (!filled.isEmpty() || !chosen.visible()) {
            notes.accept(name + ": read the " + (chosen.visible() ? "" : "hidden ") + "sheet "
                    + MessageText.quote(chosen.name())
                    + (filled.isEmpty() ? "" : "; --sheet can choose " + names(filled)));
        }
        return chosen;
    }

    /** The number of filled cells in each of the first rows that have any. */
    private List<Long> glance(Tab candidate) throws IOException, XMLStreamException {
        List<Long> widths = new ArrayList<>();
        try (SheetReader start = new SheetReader(workbook, candidate, mark, note -> {})) {
            for (Line line; widths.size() < GLANCE && (line = start.next()) != null; ) {
                if (line.filled() > 0) {
                    widths.add(line.filled());
                }
            }
        }
        return widths;
    }

    private static String names(List<Tab> tabs) {
        return tabs.stream().map(each -> MessageText.quote(each.name())).collect(Collectors.joining(", "));
    }

    /** A sheet stores no empty cells, so each row is filled up to the widest so far. */
    @Override
    public @Nullable TextRow read() {
        try {
            for (Line next; ahead.size() < GLANCE && (next = sheet.next()) != null; ) {
                lastRead = next.number();
                clocks.learn(next);
                ahead.add(next);
            }
        } catch (XMLStreamException | NumberFormatException e) {
            throw damaged(name, " after row " + lastRead, lastRead + 1);
        }
        Line line = ahead.poll();
        if (line == null) {
            return null;
        }
        width = Math.max(width, line.cells().size());
        List<String> cells = new ArrayList<>(width);
        for (int column = 0; column < width; column++) {
            cells.add(column < line.cells().size() ? text(line, column) : "");
        }
        return new TextRow(line.number(), cells);
    }

    private String text(Line line, int column) {
        Cell cell = line.cells().get(column);
        CellFormat lost = clocks.lostFormat(column, cell);
        BigDecimal number = cell.number();
        if (lost == null || number == null) {
            return cell.text();
        }
        String text = lost.write(number, workbook.from1904(), mark);
        if (!notedBare) {
            notedBare = true;
            notes.accept(name + ", line " + line.number() + ": read the bare number " + cell.text() + " as " + text
                    + ", like the other cells of column " + (column + 1));
        }
        return text;
    }

    @Override
    public TextRow withMergedCells(TextRow row) {
        try {
            if (merged == null) {
                merged = new MergedCells(workbook, tab, mark);
            }
            return merged.fill(row);
        } catch (IOException | XMLStreamException | NumberFormatException e) {
            throw damaged(name, "", 0);
        }
    }

    private static FileFault damaged(String name, String where, long row) {
        return FileFault.damaged(
                "cannot read " + name + where + ": the workbook is damaged; save it again as .xlsx or CSV", name, row);
    }

    @Override
    public NumberConvention.Habit habit() {
        return NumberConvention.Habit.WORKBOOK;
    }

    @Override
    public double shareRead() {
        return 0;
    }

    @Override
    public void close() throws IOException {
        try (archive) {
            sheet.close();
        }
    }
}
