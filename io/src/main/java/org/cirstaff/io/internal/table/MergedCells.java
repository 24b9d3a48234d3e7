package org.cirstaff.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** The cells of a sheet that are merged down over several rows. A sheet lists them last, so they take passes of their own. */
final class MergedCells {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,9}):[A-Z]{1,3}(\\d{1,9})");

    private record MergedBlock(long lastRow, String text) {}

    /** By column, then by first row. */
    private final Map<Integer, NavigableMap<Long, MergedBlock>> columns = new HashMap<>();

    MergedCells(Workbook workbook, Workbook.Tab tab, char mark) throws IOException, XMLStreamException {
        try (XmlPart xml = workbook.open(tab)) {
            while (xml.nextBelow(1)) {
                if (xml.is("mergeCell")) {
                    add(RANGE.matcher(xml.attribute("ref", "").replace("$", "")));
                }
            }
        }
        if (!columns.isEmpty()) {
            try (SheetReader sheet = new SheetReader(workbook, tab, mark, note -> {})) {
                for (SheetReader.Line line; (line = sheet.next()) != null; ) {
                    takeValues(line);
                }
            }
        }
    }

    private void add(Matcher range) {
        if (range.matches() && !range.group(2).equals(range.group(3))) {
            columns.computeIfAbsent(SheetReader.column(range.group(1)), column -> new TreeMap<>())
                    .put(Long.valueOf(range.group(2)), new MergedBlock(Long.parseLong(range.group(3)), ""));
        }
    }

    private void takeValues(SheetReader.Line line) {
        columns.forEach((column, blocks) -> {
            if (column < line.cells().size()) {
                String text = line.cells().get(column).text();
                blocks.computeIfPresent(line.number(), (first, block) -> new MergedBlock(block.lastRow(), text));
            }
        });
    }

    /** The row with the value of each block that covers it, in the block's first column. */
    TextRow fill(TextRow row) {
        if (columns.isEmpty()) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells());
        columns.forEach((column, blocks) -> {
            Map.Entry<Long, MergedBlock> above = blocks.lowerEntry(row.line());
            if (above != null && above.getValue().lastRow() >= row.line() && column < cells.size()) {
                cells.set(column, above.getValue().text());
            }
        });
        return new TextRow(row.line(), cells);
    }
}
