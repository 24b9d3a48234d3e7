package org.cirstaff.report;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.TableWriter;
import org.cirstaff.report.TextField.Use;

/** A table of scenarios as text for people, within 80 columns. The wording and layout may change in any release. */
public final class ScenarioText {
    /** Where a column comes from. */
    public enum Origin {
        /** The user wrote it, and the answer depends on it. */
        INPUT,
        /** The user wrote it, and it is only carried along. */
        LABEL,
        /** It was computed. */
        RESULT
    }

    /** Where the output of {@code table} is the input, these belong to the earlier answers. */
    private static final String STALE = "c|c_error|time_unit";

    private static final Set<String> BARE_RATES = Set.of("alpha", "mu", "theta", "kappa", "sigma");

    /** The opening leaves these to the table, unless there is nothing else to say. */
    private static final Set<String> DETAILS = Set.of("c", "occupancy", "tail_probability");

    private static final Map<String, String> BESIDE_THRESHOLD =
            Map.of("service_level", "within ", "tail_probability", "over ");

    private ScenarioText() {}

    /**
     * Starts a table on a stream, which stays open. It takes the rows of the CSV table, and writes 1,000 at a time.
     *
     * @param origins one for each column
     */
    public static TableWriter open(List<OutputColumn> columns, List<Origin> origins, OutputStream out) {
        List<String> results = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            results.add(origins.get(i) == Origin.RESULT ? columns.get(i).name() : "");
        }
        boolean perHour = results.contains("time_unit");
        boolean piped = IntStream.range(0, columns.size())
                .anyMatch(i ->
                        origins.get(i) == Origin.LABEL && columns.get(i).name().equals("c_error"));
        List<TextField> fields = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            OutputColumn column = columns.get(i);
            fields.add(
                    switch (origins.get(i)) {
                        case INPUT -> TextField.given(column, Use.SETTING);
                        case LABEL ->
                            TextField.given(column, piped && column.name().matches(STALE) ? Use.HIDDEN : Use.LABEL);
                        case RESULT -> result(column, perHour);
                    });
        }
        return new TextRows(fields, new Ranges(perHour), out);
    }

    private static TextField result(OutputColumn column, boolean perHour) {
        TextField field = TextField.result(column, perHour);
        return column.name().equals("tail_probability") && !perHour
                ? field.headed("tail").as(Use.EXTRA)
                : field;
    }

    /** Sums a table up by the range of each answer. */
    private record Ranges(boolean perHour) implements TextRows.Commentary {
        @Override
        public String opening(List<ColumnSurvey> columns, long rows, long failed, boolean complete) {
            String scope = !complete
                    ? "The first " + PlanWords.whole((double) rows) + " scenarios"
                    : PlanWords.whole((double) rows) + " scenarios";
            return rows == 0 ? "There are no scenarios." : summary(rows == 1 ? "Answer" : scope, columns, failed);
        }

        @Override
        public String closing(List<ColumnSurvey> columns, long rows, long failed, boolean paged) {
            StringJoiner lines = new StringJoiner("\n");
            if (paged) {
                lines.add(summary("All " + PlanWords.whole((double) rows) + " scenarios", columns, failed));
            }
            if (answer(columns, "c").isPresent()) {
                lines.add("c is the safety factor in servers = alpha/mu + c sqrt(alpha).");
            }
            if (answer(columns, "service_level").isPresent()
                    && threshold(columns).isEmpty()) {
                lines.add("In time means answered within the row's own waiting-time threshold.");
            }
            if (perHour && columns.stream().anyMatch(column -> BARE_RATES.contains(column.field.name()))) {
                lines.add("Rates without a unit are per hour.");
            } else if (!perHour && answer(columns, "mean_wait").isPresent()) {
                lines.add("Waits are in the time unit of the rates.");
            }
            return lines.toString();
        }

        @Override
        public String heading(ColumnSurvey column, List<ColumnSurvey> columns) {
            String word = column.isAnswer() ? BESIDE_THRESHOLD.get(column.field.name()) : null;
            return word == null
                    ? column.field.heading()
                    : threshold(columns).map(time -> word + time).orElse(column.field.heading());
        }

        private static String summary(String scope, List<ColumnSurvey> columns, long failed) {
            List<ColumnSurvey> answers = columns.stream()
                    .filter(column -> column.isAnswer() && column.isColumn() && column.hasNumbers())
                    .toList();
            List<ColumnSurvey> main = answers.stream()
                    .filter(column -> !DETAILS.contains(column.field.name()))
                    .filter(column -> !column.field.name().equals("delay_probability")
                            || answer(columns, "service_level").isEmpty())
                    .toList();
            StringJoiner parts = new StringJoiner(", ").setEmptyValue("no answer");
            (main.isEmpty() ? answers : main).forEach(column -> parts.add(phrase(column, columns)));
            return scope + ": " + parts + "."
                    + (failed == 0 ? "" : " " + PlanWords.whole((double) failed) + " failed.");
        }

        private static String phrase(ColumnSurvey column, List<ColumnSurvey> columns) {
            String range = column.range();
            return switch (column.field.name()) {
                case "service_level" ->
                    range + " answered "
                            + threshold(columns).map(time -> "within " + time).orElse("in time");
                case "servers" -> range + (range.equals("1") ? " server" : " servers");
                case "rostered", "agents" -> range + " " + column.field.heading();
                case "alpha" -> "highest mean arrival rate " + range;
                case "servers_fractional" -> range + " before rounding up";
                case "c" -> "safety factor " + range;
                default ->
                    range.endsWith("%") ? range + " " + column.field.heading() : column.field.heading() + " " + range;
            };
        }

        private static Optional<ColumnSurvey> answer(List<ColumnSurvey> columns, String name) {
            return columns.stream()
                    .filter(column -> column.isAnswer()
                            && column.hasNumbers()
                            && column.field.name().equals(name))
                    .findFirst();
        }

        private static Optional<String> threshold(List<ColumnSurvey> columns) {
            return columns.stream()
                    .filter(column -> column.isStated() && column.field.name().equals("wait"))
                    .map(ColumnSurvey::first)
                    .findFirst();
        }
    }

    /** Cells that are already worded, every column of them within 80 columns: in parts, if need be. */
    public static String fitted(List<OutputColumn> columns, List<String[]> rows) {
        List<ColumnSurvey> surveys = new ArrayList<>();
        for (OutputColumn column : columns) {
            ColumnSurvey survey = new ColumnSurvey(TextField.given(column, Use.ANSWER), surveys.size());
            rows.forEach(row -> survey.add(row[survey.position], row[survey.position], false));
            surveys.add(survey);
        }
        StringJoiner parts = new StringJoiner("\n");
        for (TextGrid.Panel panel : new TextGrid(surveys, rows.size(), column -> column.field.heading()).panels()) {
            StringBuilder part = new StringBuilder(panel.heading());
            for (int i = 0; i < rows.size(); i++) {
                part.append(panel.line(i + 1L, rows.get(i)));
            }
            parts.add(part);
        }
        return parts.toString();
    }
}
