package org.cirstaff.cli.internal.command.queue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.cirstaff.cli.internal.command.shared.LevelFields;
import org.cirstaff.cli.internal.command.shared.RosterFields;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.Messages;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.report.Paragraphs;
import org.cirstaff.report.ScenarioText;
import org.cirstaff.report.Wording;
import org.cirstaff.solver.Estimate;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.MethodComparison;
import org.cirstaff.staffing.MethodComparison.Delivery;
import org.cirstaff.staffing.MethodComparison.MethodResult;
import org.cirstaff.staffing.StaffingLevel;
import org.cirstaff.staffing.Targets;
import org.cirstaff.staffing.Targets.Kind;
import org.jspecify.annotations.Nullable;

/** The text view of {@code staff}: the level to use, then what each method's level would really deliver. */
final class StaffingAdvice {
    private final StaffingQuestion question;
    private final List<MethodResult> results = new ArrayList<>();
    private final @Nullable MethodResult recommended;
    private final Map<Method, Double> fractional;
    private final Wording words;
    private final List<MeasureColumn> shown = new ArrayList<>();

    /** A column of measures; {@code target} is the place of the target that bounds it, or −1. */
    private record MeasureColumn(Kind kind, double within, int target) {}

    StaffingAdvice(StaffingQuestion question, MethodComparison comparison, Map<Method, Double> fractional) {
        this.fractional = fractional;
        recommended = comparison.recommended().orElse(null);
        this.question = question;
        words = new Wording(question.perHour());
        for (MethodResult result : comparison.results()) {
            this.results.add(result.method() == Method.EXACT ? 0 : this.results.size(), result);
        }
        if (results.stream().anyMatch(result -> result.delivery() != null)) {
            chooseMeasures();
        }
    }

    /** The targets' own measures come first, then the others that say something about this queue. */
    private void chooseMeasures() {
        for (Targets.Target target : question.targets().asList()) {
            shown.add(new MeasureColumn(target.kind(), target.within(), shown.size()));
        }
        showToo(Kind.DELAY, 0);
        if (question.threshold() != null) {
            showToo(Kind.SERVICE_LEVEL, question.threshold());
        }
        showToo(Kind.MEAN_WAIT, 0);
        if (question.rates().theta() > 0) {
            showToo(Kind.ABANDONMENT, 0);
        }
        if (question.rules().isLimited()) {
            showToo(Kind.BLOCKED, 0);
        }
        showToo(Kind.OCCUPANCY, 0);
    }

    private void showToo(Kind kind, double within) {
        if (shown.stream().noneMatch(other -> other.kind == kind && other.within == within)) {
            shown.add(new MeasureColumn(kind, within, -1));
        }
    }

    void write(OutputStream out) throws IOException {
        StringJoiner targets = new StringJoiner("; ");
        for (Targets.Target target : question.targets().asList()) {
            targets.add(words.target(target));
        }
        String load = new Precision(6).value(question.alpha() / question.rates().mu());
        String head = recommendation() + "\nTargets: " + targets + ".\nOffered load: " + load + " erlangs."
                + (question.perHour() ? " Rates without a unit are per hour." : "") + "\n\n";
        // A released layout stays as it is, and a reason for a failure stays whole.
        boolean fitted = (!fractional.isEmpty()
                        || question.people().concurrency() != null
                        || question.rules().isLimited())
                && results.stream().allMatch(result -> result.failure() == null);
        out.write((fitted ? Paragraphs.wrap(head) : head).getBytes(UTF_8));
        List<String[]> rows = new ArrayList<>();
        double error = 0;
        for (MethodResult result : results) {
            rows.add(row(result));
            if (result.delivery() != null) {
                error = Math.max(error, result.delivery().measures().error());
            }
        }
        if (fitted) {
            out.write(ScenarioText.fitted(columns(), rows).getBytes(UTF_8));
        } else {
            TableFormat.TEXT.write(columns(), rows, out);
        }
        if (!shown.isEmpty()) {
            String foot = "\nEach row shows what that many servers deliver in the exact queue.\n"
                    + "Numerical error before rounding: at most " + Precision.FULL.error(new Estimate(1, error))
                    + ".\n";
            out.write(foot.getBytes(UTF_8));
        }
    }

    private String recommendation() {
        StaffingLevel level = recommended == null ? null : recommended.level();
        if (recommended == null || level == null) {
            return "No level below is shown to meet the targets; the method exact finds the fewest servers that do.";
        } else if (level.method() == Method.EXACT) {
            return recommend(level, "the fewest that meet the targets");
        }
        return recommend(
                level,
                "by " + Input.word(level.method())
                        + (recommended.delivery() == null
                                ? "; not checked against the exact queue"
                                : "; fewer may do"));
    }

    private String recommend(StaffingLevel level, String why) {
        RosterFields people = question.people();
        StringJoiner terms = new StringJoiner(" and ", " Roster " + people.rostered(level.servers()) + " at ", ".");
        if (people.concurrency() != null) {
            terms.add("a concurrency of " + new Precision(6).value(people.concurrency()));
        }
        if (people.shrinkage() != null) {
            terms.add(Wording.percent(people.shrinkage()) + " shrinkage");
        }
        String roster = terms.setEmptyValue("").toString();
        return "Recommended: " + Wording.servers(level.servers()) + ", " + why + "." + roster;
    }

    private List<OutputColumn> columns() {
        List<OutputColumn> columns = new ArrayList<>(List.of(LevelFields.METHOD, LevelFields.SERVERS));
        if (!fractional.isEmpty()) {
            columns.add(OutputColumn.number("fractional"));
        }
        columns.addAll(question.people().columns());
        for (MeasureColumn measure : shown) {
            columns.add(OutputColumn.number(words.heading(measure.kind, measure.within)));
        }
        columns.add(OutputColumn.text("targets"));
        return columns;
    }

    private String[] row(MethodResult result) {
        StaffingLevel level = result.level();
        Delivery delivery = result.delivery();
        List<String> cells = new ArrayList<>(List.of(Input.word(result.method())));
        cells.add(level == null ? "" : Long.toString(level.servers()));
        if (!fractional.isEmpty()) {
            Double unrounded = fractional.get(result.method());
            cells.add(unrounded == null ? "" : String.format(Locale.ROOT, "%.2f", unrounded));
        }
        RosterFields people = question.people();
        cells.addAll(level == null ? Collections.nCopies(people.columns().size(), "") : people.cells(level.servers()));
        for (MeasureColumn measure : shown) {
            cells.add(delivery == null ? "" : words.measure(measure.kind, value(measure, delivery)));
        }
        if (result.failure() != null) {
            cells.add(Messages.reason(result.failure()));
        } else {
            cells.add(delivery == null ? "not checked" : delivery.meetsTargets() ? "met" : "missed");
        }
        return cells.toArray(new String[0]);
    }

    private static double value(MeasureColumn measure, Delivery delivery) {
        return measure.target < 0
                ? delivery.measures().of(measure.kind)
                : delivery.achieved().get(measure.target);
    }
}
