package org.cirstaff.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.cirstaff.io.Messages;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableWriter;
import org.cirstaff.report.TextField.Use;

/**
 * A table for people: the answer, the settings that never change, the columns that say something, and the largest
 * error. It streams a page at a time. When a page needs other columns or widths than the last, as when a setting
 * changes after all, the settings and the heading are written again.
 */
final class TextRows implements TableWriter {
    static final String FAILED = "failed";

    private static final int PAGE_ROWS = 1000;

    /** A name and its value are cut to this, so that they fit a line together. */
    private static final int LONGEST_SETTING = 39;

    /** The words around a table. Lines need no wrapping. */
    interface Commentary {
        /** The answer. With {@code complete}, the rows so far are all there are. */
        String opening(List<ColumnSurvey> columns, long rows, long failed, boolean complete);

        /** What follows the rows. With {@code paged}, the opening knew only the first of them. */
        String closing(List<ColumnSurvey> columns, long rows, long failed, boolean paged);

        /** The heading of a column, which may depend on a setting. */
        default String heading(ColumnSurvey column, List<ColumnSurvey> columns) {
            return column.field.heading();
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared, and made for every row
    private record ReadRow(String[] cells, String[] shown, String failure) {}

    private final List<ColumnSurvey> columns = new ArrayList<>();
    private final Commentary commentary;
    private final OutputStream out;
    private final List<ReadRow> page = new ArrayList<>();
    private long rows;
    private long failed;
    private boolean begun;
    private String settings = "";
    private String heading = "";
    private String group = "";

    TextRows(List<TextField> fields, Commentary commentary, OutputStream out) {
        fields.forEach(field -> columns.add(new ColumnSurvey(field, columns.size())));
        this.commentary = commentary;
        this.out = out;
    }

    @Override
    public EncodedRows prepare(List<String[]> more) {
        List<ReadRow> read = more.stream().map(this::read).toList();
        return () -> {
            for (ReadRow row : read) {
                if (page.size() == PAGE_ROWS) {
                    writePage(false);
                }
                add(row);
            }
        };
    }

    /** Writes a table that is already in memory, as one page. */
    void writeWhole(List<String[]> all) throws IOException {
        all.forEach(cells -> add(read(cells)));
        finish();
    }

    private ReadRow read(String[] cells) {
        String[] shown = new String[cells.length];
        String failure = "";
        for (ColumnSurvey column : columns) {
            String cell = cells[column.position];
            if (column.field.use() == Use.STATUS && !cell.equals("ok")) {
                failure = Messages.oneLine(cell);
                cell = FAILED;
            }
            shown[column.position] = column.field.use() == Use.HIDDEN
                    ? ""
                    : column.field.format().apply(cell);
        }
        return new ReadRow(cells, shown, failure);
    }

    private void add(ReadRow row) {
        page.add(row);
        rows++;
        failed += row.failure.isEmpty() ? 0 : 1;
        for (ColumnSurvey column : columns) {
            column.add(row.cells[column.position], row.shown[column.position], !row.failure.isEmpty());
        }
    }

    @Override
    public void finish() throws IOException {
        boolean paged = begun;
        TextGrid grid = writePage(true);
        String foot = Paragraphs.wrap(commentary.closing(columns, rows, failed, paged))
                + Paragraphs.wrap(grid.leftOut())
                + Paragraphs.wrap(errors());
        out.write((foot.isEmpty() ? "" : "\n" + foot).getBytes(UTF_8));
    }

    private TextGrid writePage(boolean last) throws IOException {
        StringBuilder text = new StringBuilder();
        String stated = settings();
        if (!begun) {
            text.append(Paragraphs.wrap(commentary.opening(columns, rows, failed, last)));
            text.append(
                    stated.isEmpty()
                            ? ""
                            : Paragraphs.wrap((last ? "Given: " : "Given, until said otherwise: ") + stated));
        } else if (!stated.equals(settings)) {
            text.append('\n')
                    .append(Paragraphs.wrap(
                            stated.isEmpty()
                                    ? "From here on the columns hold every input."
                                    : "Given from here on: " + stated));
            heading = "";
        }
        begun = true;
        settings = stated;
        TextGrid grid = new TextGrid(columns, rows, column -> commentary.heading(column, columns));
        for (TextGrid.Panel panel : grid.panels()) {
            writePanel(panel, text);
        }
        out.write(text.toString().getBytes(UTF_8));
        page.clear();
        return grid;
    }

    private void writePanel(TextGrid.Panel panel, StringBuilder text) {
        String wanted = panel.heading();
        boolean explains = panel.hasStatus();
        long number = rows - page.size();
        for (ReadRow row : page) {
            String own = groupOf(row);
            if (!wanted.equals(heading) || !own.equals(group)) {
                text.append('\n').append(Paragraphs.wrap(own)).append(wanted);
                heading = wanted;
                group = own;
            }
            text.append(panel.line(++number, row.shown));
            if (explains && !row.failure.isEmpty()) {
                text.append(Paragraphs.wrap("  ", "  ", row.failure));
            }
        }
    }

    private String groupOf(ReadRow row) {
        return columns.get(0).field.use() == Use.GROUP ? row.shown[0] : "";
    }

    private String settings() {
        StringJoiner list = new StringJoiner(", ", "", ".").setEmptyValue("");
        for (ColumnSurvey column : columns) {
            if (column.isStated()) {
                list.add(Paragraphs.tied(Paragraphs.clip(column.field.heading(), LONGEST_SETTING) + " "
                        + Paragraphs.clip(column.first(), LONGEST_SETTING)));
            }
        }
        return list.toString();
    }

    private String errors() {
        StringJoiner list = new StringJoiner(", ", "Numerical error before rounding: at most ", ".").setEmptyValue("");
        for (ColumnSurvey column : columns) {
            if (column.field.use() == Use.ERROR && column.hasNumbers()) {
                String of = column.field.heading().replaceFirst(" ?error$", "");
                list.add(Precision.FULL.value(column.most()) + (of.isEmpty() ? "" : " in " + of));
            }
        }
        return list.toString();
    }
}
