package org.cirstaff.io.internal.scenarios;

import java.util.List;
import org.cirstaff.io.internal.units.ColumnUnit;
import org.cirstaff.io.internal.units.UnitHeading;
import org.jspecify.annotations.Nullable;

/** Finds the input that a scenario table's heading names together with a unit. */
final class ScenarioUnits {
    /** An input, and the unit of its column's bare numbers. */
    record InputWithUnit(String input, ColumnUnit unit) {}

    private ScenarioUnits() {}

    static @Nullable InputWithUnit find(String heading, List<String> inputs) {
        for (String input : inputs) {
            ColumnUnit.Dimension dimension = ColumnUnit.Dimension.of(input);
            String key = NearNames.key(input);
            UnitHeading split = dimension == null || !NearNames.key(heading).startsWith(key)
                    ? null
                    : UnitHeading.split(heading, name -> NearNames.key(name).equals(key), dimension);
            if (split != null) {
                return new InputWithUnit(input, split.unit());
            }
        }
        return null;
    }

    /** As {@link #find}, unless the row has the input's plain name too, or shows that "min" is a minimum. */
    static @Nullable InputWithUnit find(String heading, List<String> inputs, List<String> row) {
        InputWithUnit found = find(heading, inputs);
        if (found == null) {
            return null;
        }
        String key = NearNames.key(found.input());
        boolean mayBeLeast = NearNames.key(heading).equals(key + "min");
        return row.stream()
                        .map(NearNames::key)
                        .anyMatch(other -> other.equals(key) || (mayBeLeast && other.equals(key + "max")))
                ? null
                : found;
    }
}
