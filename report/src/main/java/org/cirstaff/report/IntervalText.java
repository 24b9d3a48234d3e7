package org.cirstaff.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.io.Durations;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.planning.Planner;
import org.cirstaff.report.TextField.Use;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Targets;
import org.cirstaff.staffing.Targets.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The table of a plan, of given levels or of a forecast as text for people: the answer, then the rows day by day, within
 * 80 columns. The wording and layout may change in any release.
 */
public final class IntervalText {
    private static final Wording HOURS = new Wording(true);

    private final IntervalRows table;

    /** Takes the columns and rows of the CSV table. */
    public IntervalText(List<OutputColumn> columns, List<String[]> rows) {
        table = new IntervalRows(columns, rows);
    }

    /** Writes a plan, with what it promises over all its rows. */
    public void writePlan(Planner planner, Performance promised, OutputStream out) throws IOException {
        if (wroteEmpty(out)) {
            return;
        }
        IntToDoubleFunction length = row -> table.number(row, "open_minutes") / 60;
        Set<Kind> kinds = kinds(planner.targets());
        double within = planner.threshold().orElse(0.0);
        String above = "Plan: " + staffed(length) + ". It expects " + delivered(kinds, promised, within) + "."
                + people(length) + "\nErlang would staff " + hoursAndPeak("erlang_servers", length) + "\n"
                + PlanWords.assumptions(planner)
                + (planner.shrinkage() > 0 ? " Shrinkage is " + Wording.percent(planner.shrinkage()) + "." : "");
        table.write(
                above,
                field -> field.name().equals("aht") ? handleTime(field, planner) : measure(field, kinds, within),
                "Each row shows what its servers deliver. Erlang's levels take arrivals as Poisson, and each interval as a steady state.",
                out);
    }

    /**
     * Writes what given levels deliver in the rows of a forecast.
     *
     * @param overall the measures over all rows
     * @param threshold the waiting time of the service level in hours, if there is one
     */
    public void writeLevels(
            Forecast forecast,
            Performance overall,
            @Nullable Targets targets,
            @Nullable Double threshold,
            OutputStream out)
            throws IOException {
        if (wroteEmpty(out)) {
            return;
        }
        IntToDoubleFunction length = row -> forecast.rows().get(row).length().toSeconds() / Durations.SECONDS_PER_HOUR;
        Set<Kind> kinds = new LinkedHashSet<>(
                targets != null ? kinds(targets) : Set.of(threshold == null ? Kind.DELAY : Kind.SERVICE_LEVEL));
        kinds.add(Kind.MEAN_WAIT);
        double within = threshold == null ? 0 : threshold;
        String above = "These levels deliver " + delivered(kinds, overall, within) + "." + verdict(targets)
                + "\nThey take " + staffed(length) + "." + people(length);
        table.write(above, field -> measure(field, kinds, within), "", out);
    }

    /** Writes a forecast, whose {@code calls_low} and {@code calls_high} are the 5% and 95% quantiles. */
    public void writeForecast(OutputStream out) throws IOException {
        if (wroteEmpty(out)) {
            return;
        }
        Map<String, Double> days = new LinkedHashMap<>();
        rows().forEach(row -> days.merge(table.day(row), table.number(row, "calls"), Double::sum));
        Map.Entry<String, Double> busiest =
                days.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow();
        int peak = table.peak("calls");
        String above = "Forecast: "
                + PlanWords.whole(
                        rows().mapToDouble(row -> table.number(row, "calls")).sum())
                + " calls " + span() + "."
                + (days.size() == 1
                        ? ""
                        : " The busiest day is " + busiest.getKey() + ", with " + PlanWords.whole(busiest.getValue())
                                + ".")
                + "\nThe busiest interval is " + table.moment(peak) + ", with "
                + TextField.calls(table.number(peak, "calls"))
                + " calls (" + table.cell(peak, "calls_low") + " to " + table.cell(peak, "calls_high") + ").";
        table.write(
                above,
                field -> field.headed(field.heading().replace("calls ", "")),
                "Nine times in ten, an interval's calls should lie between low and high.",
                out);
    }

    private boolean wroteEmpty(OutputStream out) throws IOException {
        if (table.rows().isEmpty()) {
            table.write("No interval is open.", field -> field, "", out);
        }
        return table.rows().isEmpty();
    }

    private IntStream rows() {
        return IntStream.range(0, table.rows().size());
    }

    private String span() {
        String first = table.day(0);
        String last = table.day(table.rows().size() - 1);
        return !table.has("timestamp")
                ? "a week"
                : first.equals(last) ? "on " + first : "from " + first + " to " + last;
    }

    private String staffed(IntToDoubleFunction length) {
        int peak = table.peak("servers");
        return hours("servers", length).replace(" ", table.has("agents") ? " server " : " staffed ") + " " + span()
                + ", with a peak of " + Wording.servers((long) table.number(peak, "servers")) + " "
                + table.moment(peak);
    }

    /** The people behind the servers, where those differ. */
    private String people(IntToDoubleFunction length) {
        return (table.has("agents") ? " Agents work " + hoursAndPeak("agents", length) : "")
                + (rostersMore() ? " Roster " + hoursAndPeak("rostered", length) : "");
    }

    private String hoursAndPeak(String name, IntToDoubleFunction length) {
        return hours(name, length) + ", with a peak of " + table.cell(table.peak(name), name) + ".";
    }

    private boolean rostersMore() {
        return table.has("rostered")
                && rows().anyMatch(row -> !table.cell(row, "rostered")
                        .equals(table.cell(row, table.has("agents") ? "agents" : "servers")));
    }

    private String hours(String name, IntToDoubleFunction length) {
        double hours = rows().mapToDouble(row -> table.number(row, name) * length.applyAsDouble(row))
                .sum();
        String text = String.format(Locale.ROOT, "%,.2f", hours).replaceFirst("\\.?0+$", "");
        return text + (text.equals("1") ? " hour" : " hours");
    }

    private String verdict(@Nullable Targets targets) {
        if (targets == null) {
            return "";
        }
        long missed = rows().filter(row -> table.cell(row, "meets_targets").equals("no"))
                .count();
        return (missed == 0
                        ? " Every interval meets the targets"
                        : " The targets are missed in " + missed + " of "
                                + table.rows().size() + " intervals")
                + ".\nTargets: " + targets.asList().stream().map(HOURS::target).collect(Collectors.joining("; ")) + ".";
    }

    private static Set<Kind> kinds(Targets targets) {
        return targets.asList().stream().map(Targets.Target::kind).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static String delivered(Set<Kind> kinds, Performance measures, double within) {
        return kinds.stream()
                .map(kind -> {
                    String value = HOURS.measure(kind, measures.of(kind)) + " " + HOURS.heading(kind, within);
                    return switch (kind) {
                        case MEAN_WAIT -> "a mean wait of " + TextField.wait(measures.meanWait(), true);
                        case SERVICE_LEVEL -> value.replace(" within", " answered within");
                        case TAIL -> value.replace(" over", " waiting over");
                        case ABANDONMENT -> value + "ing";
                        default -> value;
                    };
                })
                .collect(Collectors.joining(", "))
                .replaceFirst(", ([^,]*)$", " and $1");
    }

    /** The measures that the answer names always show. */
    private TextField measure(TextField field, Set<Kind> named, double within) {
        for (Kind kind : Kind.values()) {
            if (kind.field().equals(field.name())) {
                return field.headed(HOURS.heading(kind, within))
                        .as(named.contains(kind) ? Use.ANSWER : kind == Kind.DELAY ? Use.HIDDEN : field.use());
            }
        }
        return field.name().equals("rostered") && !rostersMore() ? field.as(Use.HIDDEN) : field;
    }

    private static TextField handleTime(TextField field, Planner planner) {
        return new TextField(
                OutputColumn.number(field.name()),
                field.heading(),
                planner.hasHandleTime() ? Use.HIDDEN : Use.SETTING,
                cell -> Math.round(Durations.seconds(cell)) + " s");
    }
}
