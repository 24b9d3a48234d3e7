package org.cirstaff.io.internal.arrivals;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cirstaff.io.internal.DecimalSyntax;
import org.cirstaff.io.internal.DurationSyntax;
import org.cirstaff.io.internal.FileFault;
import org.cirstaff.io.internal.MessageText;
import org.cirstaff.io.internal.scenarios.NearNames;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.io.internal.units.ColumnUnit;
import org.cirstaff.io.internal.units.GivenUnits;
import org.cirstaff.staffing.RateLaw;
import org.jspecify.annotations.Nullable;

/** Reads and checks the numbers of a forecast's rows, in the units of their cells, headings or options. */
final class ForecastCells {
    /** Far past any real value, and small enough for sums of servers to stay exact. */
    private static final double LARGEST = 1e9;

    private static final double SHORTEST_HANDLE_TIME = 1e-3;

    private final SampledRows sheet;
    private final Map<ForecastField, SampledColumn> columns;
    private final Map<ForecastField, ColumnUnit> units = new EnumMap<>(ForecastField.class);
    private final Set<String> remarks = new LinkedHashSet<>();

    ForecastCells(SampledRows sheet, Map<ForecastField, SampledColumn> columns, Map<String, String> options) {
        this.sheet = sheet;
        this.columns = columns;
        GivenUnits given = new GivenUnits(sheet.name(), options);
        columns.forEach((field, column) -> {
            ColumnUnit unit = given.claim(
                    field.title(),
                    name -> field.heads(name) || NearNames.key(name).equals(NearNames.key(column.name())),
                    field.unit(column.heading()));
            if (unit != null) {
                units.put(field, unit);
            }
            if (unit != null && field == ForecastField.CALLS) {
                remarks.add(column.label() + " is a rate, in calls" + unit.symbol());
            }
        });
        given.finish();
    }

    /** What was assumed so far. */
    Set<String> remarks() {
        return remarks;
    }

    /** The period in the unit of the calls, or 0. */
    double period() {
        ColumnUnit unit = units.get(ForecastField.CALLS);
        return unit == null ? 0 : unit.seconds();
    }

    ForecastValues read(TextRow row) {
        ForecastValues.Amount calls = amount(row, ForecastField.CALLS);
        // A merged cell suits a setting, but would count calls twice.
        TextRow settings = sheet.withMergedCells(row);
        double servers = number(settings, ForecastField.SERVERS, text(settings, ForecastField.SERVERS));
        if (servers % 1 > 0) {
            throw fault(settings, ForecastField.SERVERS, "is not a whole number of servers");
        }
        double open = Math.rint(
                Timestamp.MINUTE * number(row, ForecastField.OPEN_MINUTES, text(row, ForecastField.OPEN_MINUTES)));
        if (open > Timestamp.DAY || (open == 0 && calls.count() > 0)) {
            throw fault(
                    row,
                    ForecastField.OPEN_MINUTES,
                    open == 0 ? "leaves no time for the row's calls" : "is more than a day");
        }
        double kappa = number(settings, ForecastField.KAPPA, text(settings, ForecastField.KAPPA));
        return new ForecastValues(
                row.line(),
                calls,
                amount(row, ForecastField.CALLS_SD),
                handleTime(settings, calls.count() > 0),
                servers,
                kappa,
                open,
                law(settings, kappa));
    }

    private @Nullable WrittenLaw law(TextRow row, double kappa) {
        double[] values = ForecastField.LAW.stream()
                .mapToDouble(field -> number(row, field, text(row, field)))
                .toArray();
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            return null;
        }
        for (int i = 0; i <= values.length; i++) {
            if (i < values.length ? Double.isNaN(values[i]) : !(kappa > 0)) {
                throw sheet.fault(
                        row.line(),
                        "the rate's law lacks "
                                + (i < values.length ? ForecastField.LAW.get(i).title() : "kappa")
                                + "; give it, or leave out the columns from rate_width to storm_size");
            }
        }
        try {
            return new WrittenLaw(
                    new RateLaw(values[0], values[1], values[2], values[3], values[4]),
                    number(row, ForecastField.LAW_SD, text(row, ForecastField.LAW_SD)));
        } catch (IllegalArgumentException e) {
            throw sheet.fault(row.line(), String.valueOf(e.getMessage()));
        }
    }

    private ForecastValues.Amount amount(TextRow row, ForecastField field) {
        String text = text(row, field);
        int slash = text.indexOf('/');
        ColumnUnit per = slash < 0 ? null : ColumnUnit.parse(text.substring(slash), ColumnUnit.Dimension.FLOW);
        return per == null
                ? new ForecastValues.Amount(number(row, field, text), 0)
                : new ForecastValues.Amount(
                        number(row, field, text.substring(0, slash).strip()), per.seconds());
    }

    private double handleTime(TextRow row, boolean hasCalls) {
        String text = text(row, ForecastField.AHT);
        if (text.isEmpty() || (!hasCalls && text.startsWith("#"))) {
            // A spreadsheet that divides by no calls leaves an error.
            return Double.NaN;
        }
        boolean bare = DecimalSyntax.isNumber(text);
        if (bare && number(row, ForecastField.AHT, text) > 0) {
            throw fault(
                    row,
                    ForecastField.AHT,
                    "needs a unit: give --unit aht=s or --unit aht=min, or put it in the heading, as in AHT (s)");
        }
        String spelt = ColumnUnit.clock(text, false);
        double seconds = bare ? 0 : DurationSyntax.secondsOrNaN(spelt);
        if (!spelt.equals(text)) {
            remarks.add("handle times with one colon are minutes and seconds (--unit aht=hh:mm if not)");
        } else if (seconds >= Timestamp.HOUR && text.endsWith(":00") && text.indexOf(':') <= 2) {
            remarks.add(
                    "handle times with two colons start with hours; a spreadsheet turns a typed 4:30 into 04:30:00");
        }
        if (seconds == 0 && !hasCalls) {
            return Double.NaN;
        } else if (!(seconds >= SHORTEST_HANDLE_TIME && seconds <= LARGEST)) {
            throw fault(row, ForecastField.AHT, "is not a handle time above zero, such as 262s, 4m, 04:22 or 00:04:22");
        }
        return seconds;
    }

    /** The cell with its column's unit; empty for a gap, and without the column. */
    private String text(TextRow row, ForecastField field) {
        SampledColumn column = columns.get(field);
        if (column == null || CellValues.isGap(row.cell(column.index()))) {
            return "";
        }
        String plain = sheet.quantity(row, column.index(), column.place());
        ColumnUnit unit = units.get(field);
        return unit == null ? plain : unit.apply(plain);
    }

    private double number(TextRow row, ForecastField field, String text) {
        if (text.isEmpty()) {
            return Double.NaN;
        }
        double value = DecimalSyntax.isNumber(text) ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= 0 && value <= LARGEST)) {
            throw fault(row, field, value < 0 ? "is negative" : value > 0 ? "is above 1e9" : "is not a number");
        }
        return Math.abs(value);
    }

    private FileFault fault(TextRow row, ForecastField field, String complaint) {
        SampledColumn column = Objects.requireNonNull(columns.get(field));
        return sheet.fault(row.line(), column.place(), MessageText.quote(row.cell(column.index())) + " " + complaint);
    }
}
