package org.cirstaff.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cirstaff.calibration.Fit;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.planning.BacktestResult;
import org.cirstaff.planning.DatedPlan;
import org.cirstaff.planning.RollingResult;
import org.cirstaff.planning.WeekPlan;

/** Fits, plans and back-tests as plain text for people. The wording and layout may change in any release. */
public final class Summaries {
    private static final Set<String> LABELS = Set.of("parameter", "meaning", "method");

    private Summaries() {}

    /** The verdict, the parameters, and the data's dispersion and correlation beside the model's. */
    public static String of(Fit fit) {
        return FitTables.summary(fit) + "\n" + FitTables.agreement(fit) + "\n"
                + table(FitTables.PARAMETER_HEADER, FitTables.parameters(fit))
                + table(FitTables.DISPERSION_HEADER, FitTables.comparisons(fit.dispersion(), "1"))
                + table(FitTables.CORRELATION_HEADER, FitTables.comparisons(fit.autocorrelation(), "0"));
    }

    /** What each plan cost, promised and delivered, and for a rolling test how near the forecast came. */
    public static String of(BacktestResult result) {
        BacktestSection section = new BacktestSection(result);
        String plans = Paragraphs.wrap(section.scope() + "\n" + PlanWords.assumptions(result.planner()))
                + table(List.of("method", "erlang", "exact"), section.rows("  "));
        if (result instanceof RollingResult rolling) {
            AccuracySection accuracy = new AccuracySection(rolling);
            return plans + "\n" + Paragraphs.wrap(accuracy.scope()) + table(AccuracySection.HEADER, accuracy.rows());
        }
        return plans;
    }

    /** What the user of a plan should know, a sentence each. */
    public static List<String> notes(WeekPlan plan) {
        return Stream.of(
                        Stream.of(PlanWords.method(plan)),
                        PlanWords.warning(plan).stream(),
                        PlanWords.worstInterval(
                                plan.planner(), plan.rows().stream().map(WeekPlan.Row::measures)))
                .flatMap(notes -> notes)
                .toList();
    }

    /** What the user of a plan for a forecast should know, a sentence each. */
    public static List<String> notes(DatedPlan plan) {
        return Stream.of(
                        plan.queue().notes().stream(),
                        Stream.of(PlanWords.promise(plan)),
                        PlanWords.worstInterval(
                                plan.planner(), plan.rows().stream().map(DatedPlan.Row::measures)))
                .flatMap(notes -> notes)
                .toList();
    }

    /** What the reader of a back-test should know, a sentence each. */
    public static List<String> notes(BacktestResult result) {
        return Stream.concat(Stream.of(PlanWords.ERRORS), PlanWords.unplanned(result).stream())
                .toList();
    }

    /** After a blank line. */
    private static String table(List<String> header, List<List<String>> rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            TableFormat.TEXT.write(
                    header.stream()
                            .map(name -> new OutputColumn(name, !LABELS.contains(name)))
                            .toList(),
                    rows.stream().map(row -> row.toArray(String[]::new)).toList(),
                    out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "\n" + out.toString(UTF_8);
    }
}
