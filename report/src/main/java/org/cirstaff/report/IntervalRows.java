package org.cirstaff.report;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.report.TextField.Use;

/** A table with a row for each interval, which has {@code timestamp}, or {@code weekday} and {@code start}. */
record IntervalRows(List<OutputColumn> columns, List<String[]> rows) {
    private static final Pattern TIMESTAMP = Pattern.compile("(\\S+) ([\\d:.]+)(.*)");

    /** The time, which leads each row, and what only a program reads back or a note already says. */
    private static final Set<String> UNSAID =
            Set.of("timestamp", "weekday", "start", "model_fits", "carry_over", "calls_sd", "kappa");

    private record FixedWords(String above, String below) implements TextRows.Commentary {
        @Override
        public String opening(List<ColumnSurvey> columns, long rows, long failed, boolean complete) {
            return above;
        }

        @Override
        public String closing(List<ColumnSurvey> columns, long rows, long failed, boolean paged) {
            return below;
        }
    }

    boolean has(String name) {
        return position(name) >= 0;
    }

    String cell(int row, String name) {
        return rows.get(row)[position(name)];
    }

    double number(int row, String name) {
        String cell = cell(row, name);
        return cell.isEmpty() ? 0 : Double.parseDouble(cell);
    }

    /** The first row with the largest value. */
    int peak(String name) {
        int peak = 0;
        for (int row = 1; row < rows.size(); row++) {
            peak = number(row, name) > number(peak, name) ? row : peak;
        }
        return peak;
    }

    /** "Monday", or "Monday 2024-01-29". */
    String day(int row) {
        if (!has("timestamp")) {
            return cell(row, "weekday");
        }
        LocalDate date = LocalDate.parse(part(row, 1));
        return date.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " " + date;
    }

    /** "on Monday at 08:00"; the time alone if the table has only one day. */
    String moment(int row) {
        return (day(0).equals(day(rows.size() - 1)) && has("timestamp") ? "" : "on " + day(row) + " ") + "at "
                + start(row);
    }

    private String start(int row) {
        return has("timestamp") ? part(row, 2) : cell(row, "start");
    }

    private String part(int row, int group) {
        Matcher parts = TIMESTAMP.matcher(cell(row, "timestamp"));
        if (!parts.matches()) {
            throw new IllegalArgumentException("not a timestamp: " + cell(row, "timestamp"));
        }
        return parts.group(group);
    }

    private int position(String name) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    /** Writes the rows day by day. A change of the clocks starts a new part, so that no hour is ambiguous. */
    void write(String above, UnaryOperator<TextField> style, String below, OutputStream out) throws IOException {
        List<TextField> fields = new ArrayList<>(List.of(
                TextField.given(OutputColumn.text("day"), Use.GROUP),
                TextField.given(OutputColumn.text("start"), Use.ANSWER)));
        for (OutputColumn column : columns) {
            TextField field = TextField.result(column, true);
            fields.add(
                    UNSAID.contains(column.name())
                            ? field.as(Use.HIDDEN)
                            : style.apply(
                                    column.name().equals("open_minutes")
                                            ? field.headed("open minutes").as(Use.SETTING)
                                            : field));
        }
        List<String[]> led = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            String offset = has("timestamp") ? part(row, 3) : "";
            String[] cells = new String[fields.size()];
            cells[0] = day(row) + (offset.isEmpty() ? "" : ", UTC" + offset);
            cells[1] = start(row);
            System.arraycopy(rows.get(row), 0, cells, 2, columns.size());
            led.add(cells);
        }
        new TextRows(fields, new FixedWords(above, below), out).writeWhole(led);
    }
}
