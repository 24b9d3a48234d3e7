package org.cirstaff.io.internal.arrivals;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.cirstaff.io.internal.units.ColumnUnit;
import org.cirstaff.io.internal.units.UnitHeading;
import org.jspecify.annotations.Nullable;

/** The values that a forecast's row may hold, with the usual names of their columns. */
enum ForecastField {
    CALLS("calls call volume callvolume offered callsoffered offeredcalls contacts arrivals demand"),
    CALLS_SD("callssd sdcalls sd volumesd callsstd callsstdev callsstddev"),
    AHT("aht handletime handlingtime servicetime tmo dmt tma bearbeitungszeit"),
    SERVERS("servers agents staff staffing staffed agenten agentes agenti mitarbeiter"),
    KAPPA("kappa κ"),
    OPEN_MINUTES("openminutes"),
    RATE_WIDTH("ratewidth"),
    LOWER_TAIL("lowertail"),
    UPPER_TAIL("uppertail"),
    STORM_CHANCE("stormchance"),
    STORM_SIZE("stormsize"),
    LAW_SD("lawsd");

    /** The numbers of a rate's law, in the order of its constructor. */
    static final List<ForecastField> LAW = List.of(RATE_WIDTH, LOWER_TAIL, UPPER_TAIL, STORM_CHANCE, STORM_SIZE);

    /** Words that leave a name's meaning as it is. */
    private static final Set<String> QUALIFIERS = Set.of(
            "avg", "average", "mean", "planned", "scheduled", "number", "no", "num", "of", "on", "duty", "total");

    @SuppressWarnings("ImmutableEnumChecker") // The set is unmodifiable.
    private final Set<String> names;

    ForecastField(String names) {
        this.names = Set.of(names.split(" "));
    }

    /** The name that cirstaff itself writes. */
    String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the heading is one of the names, with or without a unit. */
    boolean heads(String heading) {
        return isName(heading) || split(heading) != null;
    }

    /** Whether the heading is the title, with or without a unit. */
    boolean isTitle(String heading) {
        UnitHeading split = split(heading);
        return String.join("", HeadingKind.split(split == null ? heading : split.name()))
                .equals(title().replace("_", ""));
    }

    /** The unit in the heading of a column that is known to hold this value, whatever it is called. */
    @Nullable
    ColumnUnit unit(String heading) {
        ColumnUnit.Dimension dimension = ColumnUnit.Dimension.of(title());
        UnitHeading split = dimension == null ? null : UnitHeading.split(heading, name -> true, dimension);
        return split == null ? null : split.unit();
    }

    private @Nullable UnitHeading split(String heading) {
        ColumnUnit.Dimension dimension = ColumnUnit.Dimension.of(title());
        return dimension == null ? null : UnitHeading.split(heading, this::isName, dimension);
    }

    private boolean isName(String text) {
        String core = HeadingKind.split(text).stream()
                .filter(word -> !QUALIFIERS.contains(word) && !HeadingKind.FORECAST.describes(word))
                .collect(Collectors.joining());
        return names.contains(core) || (this == CALLS && core.isEmpty() && HeadingKind.FORECAST.describes(text));
    }
}
