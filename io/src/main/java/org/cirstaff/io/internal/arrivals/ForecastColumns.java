package org.cirstaff.io.internal.arrivals;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cirstaff.io.internal.scenarios.NearNames;
import org.cirstaff.io.internal.table.Numerals;
import org.cirstaff.io.options.ArrivalOptions;
import org.jspecify.annotations.Nullable;

/** Finds which column of a forecast holds which value. */
final class ForecastColumns {
    /** What a plan or a forecast of our own has beside its inputs. */
    private static final Pattern RESULT = Pattern.compile(
            "\\w+_(probability|error|se)|mean_\\w+|occupancy|service_level|error|erlang_servers|servers_fractional|rostered|calls_(low|high)");

    /** Words that make a column a bound or a spread of the calls. */
    private static final Set<String> BOUNDS =
            Set.of("low", "high", "lower", "upper", "max", "sd", "std", "stdev", "error", "variance");

    private final Map<ForecastField, SampledColumn> found = new EnumMap<>(ForecastField.class);
    private final SampledTable table;
    private final SampledRows sheet;

    /** Finds the columns that their headings or a flag name. The calls may have to wait for {@link #settleCalls}. */
    ForecastColumns(SampledTable table, SampledRows sheet, ArrivalOptions options, List<String> remarks) {
        this.table = table;
        this.sheet = sheet;
        if (options.countColumn() != null) {
            found.put(
                    ForecastField.CALLS,
                    SampledColumn.named(
                            table.columns(),
                            options.countColumn(),
                            "--count-column",
                            ForecastColumns::holdsNumbers,
                            sheet));
        }
        for (ForecastField field : ForecastField.values()) {
            List<SampledColumn> headed = others().columns().stream()
                    .filter(column ->
                            field.heads(column.heading()) && !column.cells().isEmpty())
                    .toList();
            if (field == ForecastField.CALLS) {
                headed = SampledColumn.prefer(
                        headed.stream().filter(ForecastColumns::holdsNumbers).toList(),
                        column -> column.is(HeadingKind.FORECAST));
            }
            headed = SampledColumn.prefer(headed, column -> field.isTitle(column.heading()));
            if (found.containsKey(field) || headed.isEmpty()) {
                continue;
            } else if (headed.size() > 1) {
                throw sheet.ambiguity("cannot tell which of " + SampledColumn.labels(headed) + " holds " + field.title()
                        + (field == ForecastField.CALLS
                                ? "; name it with --count-column"
                                : "; call that one, and no other, " + field.title()));
            }
            SampledColumn column = headed.get(0);
            if (field == ForecastField.SERVERS && !field.isTitle(column.heading()) && !holdsWholeNumbers(column)) {
                remarks.add(column.label() + " does not hold whole numbers, so it is not taken for servers");
            } else {
                found.put(field, column);
            }
        }
    }

    /** The table without the columns found, so that a handle time is never taken for a time of day. */
    SampledTable others() {
        return new SampledTable(
                table.heading(),
                table.rows(),
                table.columns().stream()
                        .filter(column -> !found.containsValue(column))
                        .toList());
    }

    /** Finds calls under a less usual heading or none, and notes the columns that may have been meant to be read. */
    void settleCalls(List<SampledColumn> times, List<String> remarks) {
        List<SampledColumn> rest = new ArrayList<>(others().columns());
        rest.removeAll(times);
        boolean rostered = rest.stream().anyMatch(column -> column.heading().equalsIgnoreCase("rostered"));
        rest.removeIf(column -> RESULT.matcher(
                        NearNames.key(column.heading()).equals("rostered") ? "rostered" : column.heading())
                .matches());
        // Beside servers and rostered, agents is a result of ours too.
        rest.removeIf(column -> rostered && column.heading().equals("agents"));
        if (!found.containsKey(ForecastField.CALLS)) {
            found.put(ForecastField.CALLS, unnamedCalls(rest, times.get(0).index()));
            rest.remove(calls());
        }
        if (rostered && !found.containsKey(ForecastField.SERVERS)) {
            remarks.add("rostered includes shrinkage, so it is not taken for servers");
        }
        List<String> titles =
                Stream.of(ForecastField.values()).map(ForecastField::title).toList();
        for (SampledColumn column : rest) {
            ForecastField field = meant(column, titles);
            if (field != null && !column.cells().isEmpty()) {
                SampledColumn used = found.get(field);
                remarks.add(column.label() + " is not read; "
                        + (used == null
                                ? "to use it, call it " + field.title()
                                : field.title() + " comes from " + used.label()));
            }
        }
    }

    private static @Nullable ForecastField meant(SampledColumn column, List<String> titles) {
        String title = NearNames.meant(column.heading(), titles);
        for (ForecastField field : ForecastField.values()) {
            boolean wordOfIt = title == null
                    && HeadingKind.split(column.heading()).stream().anyMatch(field::heads);
            if (field.title().equals(title) || (wordOfIt && holdsNumbers(column))) {
                return field;
            }
        }
        return null;
    }

    private SampledColumn unnamedCalls(List<SampledColumn> rest, int firstTime) {
        List<SampledColumn> numbers = rest.stream()
                .filter(column -> holdsNumbers(column) && !column.hasDates() && !CountColumn.isDetail(column))
                .filter(column -> HeadingKind.split(column.heading()).stream().noneMatch(BOUNDS::contains))
                .filter(column -> column.is(HeadingKind.COUNT)
                        || (!column.is(HeadingKind.CALENDAR)
                                && !column.is(HeadingKind.LABEL)
                                && NearNames.meant(column.heading(), List.of("servers", "aht", "kappa")) == null
                                && (column.index() > firstTime || !CountColumn.numbersRows(column))))
                .toList();
        numbers = SampledColumn.prefer(numbers, column -> column.is(HeadingKind.COUNT));
        numbers = SampledColumn.prefer(numbers, column -> column.is(HeadingKind.FORECAST));
        numbers = SampledColumn.prefer(numbers, column -> column.is(HeadingKind.OFFERED));
        if (numbers.isEmpty()) {
            throw sheet.fault("no column holds the expected calls; call one calls, or name it with --count-column");
        } else if (numbers.size() > 1) {
            throw sheet.ambiguity("cannot tell which of " + SampledColumn.labels(numbers)
                    + " holds calls; name it with --count-column");
        }
        return numbers.get(0);
    }

    private static boolean holdsNumbers(SampledColumn column) {
        return column.cells().stream().anyMatch(cell -> Numerals.isNumber(cell.replaceFirst("/\\d*\\p{L}+$", "")));
    }

    private static boolean holdsWholeNumbers(SampledColumn column) {
        return holdsNumbers(column) && column.cells().stream().noneMatch(cell -> CellValues.number(cell) % 1 > 0);
    }

    SampledColumn calls() {
        return Objects.requireNonNull(found.get(ForecastField.CALLS));
    }

    Map<ForecastField, SampledColumn> all() {
        return found;
    }
}
