package org.cirstaff.io.internal.arrivals;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.io.internal.table.TableFile;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.io.options.ArrivalOptions;
import org.cirstaff.planning.StaffNeeds;
import org.jspecify.annotations.Nullable;

/** Reads a plan's people as a forecast's calls are read, so that its times and open minutes mean the same. */
public final class NeedsReading {
    private NeedsReading() {}

    /** Whatever is wrong or unclear in the rows is a {@code FileFault}. */
    public static StaffNeeds read(TableFile source, ArrivalOptions options) {
        SampledRows sheet = new SampledRows(source);
        String column = column(sheet, "rostered");
        boolean rostered = column != null;
        column = rostered ? column : column(sheet, "servers");
        if (column == null) {
            throw sheet.fault("a plan needs a column called rostered or servers, with the people in each interval");
        }
        ArrivalOptions counting = options.withCountColumn(column);
        SampledTable undated = UndatedTimes.table(sheet, counting);
        if (undated != null
                && undated.columns().stream()
                        .noneMatch(one -> CellValues.most(one.cells(), cell -> UndatedTimes.dayOfWeek(cell) >= 0))) {
            throw sheet.fault("a plan needs a timestamp with a date, or a weekday, such as Monday, beside its start");
        }
        List<String> remarks = new ArrayList<>();
        List<Forecast.Row> rows =
                ForecastReading.read(sheet, counting, true, remarks).forecast().rows();
        if (undated != null) {
            remarks.remove(UndatedTimes.remark(true));
        }
        if (rows.stream().anyMatch(row -> row.calls() % 1 > 0)) {
            remarks.add("parts of a person are rounded up");
        }
        if (!remarks.isEmpty()) {
            options.readOptions().noteListener().accept(sheet.name() + ": " + String.join("; ", remarks));
        }
        try {
            List<StaffNeeds.Need> needs =
                    rows.stream().map(row -> need(row, rostered)).toList();
            return undated != null ? StaffNeeds.weekly(needs) : StaffNeeds.dated(needs);
        } catch (IllegalArgumentException e) {
            throw sheet.fault(String.valueOf(e.getMessage()));
        }
    }

    private static StaffNeeds.Need need(Forecast.Row row, boolean rostered) {
        long people = (long) Math.ceil(row.calls());
        return new StaffNeeds.Need(
                row.start(), row.length(), people, rostered ? row.servers().orElse(people) : people);
    }

    /** The heading as written of the column with this name, unless it is absent or empty. */
    private static @Nullable String column(SampledRows sheet, String name) {
        List<TextRow> sample = sheet.sample();
        for (int i = 0; i < Math.min(sample.size(), SampledTable.MOST_TITLES); i++) {
            List<String> cells = sample.get(i).stripped();
            for (int k = 0; k < cells.size(); k++) {
                int index = k;
                if (cells.get(k).equalsIgnoreCase(name)
                        && sample.stream().skip(i + 1L).anyMatch(row -> !CellValues.isGap(row.cell(index)))) {
                    return cells.get(k);
                }
            }
        }
        return null;
    }
}
