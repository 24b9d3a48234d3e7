package org.cirstaff.io.internal.units;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.cirstaff.io.internal.FileFault;
import org.cirstaff.io.internal.MessageText;
import org.jspecify.annotations.Nullable;

/** The units that options give to the columns of one file. Each must find its column. */
public final class GivenUnits {
    private final String file;
    private final Map<String, String> unclaimed;

    public GivenUnits(String file, Map<String, String> units) {
        this.file = file;
        unclaimed = new LinkedHashMap<>(units);
    }

    /**
     * The unit of an input's column: its heading's, or else the one given, or else null.
     *
     * @param namesIt whether an option's name for a column means this one
     */
    public @Nullable ColumnUnit claim(String input, Predicate<String> namesIt, @Nullable ColumnUnit headed) {
        ColumnUnit unit = headed;
        for (String name : unclaimed.keySet().stream().filter(namesIt).toList()) {
            String text = unclaimed.getOrDefault(name, "");
            ColumnUnit.Dimension dimension = ColumnUnit.Dimension.of(input);
            if (dimension == null) {
                throw fault(name, "is of no use: " + input + " has no unit");
            }
            // Nothing but a period can be meant by calls=h.
            ColumnUnit given = ColumnUnit.parse(text, dimension);
            given = given == null ? ColumnUnit.parse("/" + text, dimension) : given;
            if (given == null) {
                throw fault(name, "gives no unit of " + input + ", such as " + dimension.examples());
            } else if (unit != null && !unit.agreesWith(given)) {
                throw fault(name, "contradicts the unit that the column already has; keep one");
            }
            unit = unit == null || unit.symbol().isEmpty() ? given : unit;
            unclaimed.remove(name);
        }
        return unit;
    }

    /** Refuses a unit that no column took, which is a slip. */
    public void finish() {
        if (!unclaimed.isEmpty()) {
            throw fault(unclaimed.keySet().iterator().next(), "names no column that is read");
        }
    }

    private FileFault fault(String name, String complaint) {
        return FileFault.invalid(
                file + ": --unit " + MessageText.quote(name + "=" + unclaimed.get(name)) + " " + complaint, file);
    }
}
