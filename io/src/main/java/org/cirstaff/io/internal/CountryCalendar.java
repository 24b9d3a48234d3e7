package org.cirstaff.io.internal;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.time.Year;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A country's days off. No other class names Jollyday, so it is loaded only when a country is asked for. */
public final class CountryCalendar implements Predicate<LocalDate> {
    private final HolidayManager manager;
    private final String[] regions;
    private final Map<Year, Set<LocalDate>> years = new ConcurrentHashMap<>();

    public CountryCalendar(String code) {
        String[] parts = code.strip().toLowerCase(Locale.ROOT).split("[-_]", -1);
        String country = parts[0].equals("uk") ? "gb" : parts[0];
        if (HolidayManager.getSupportedCalendarCodes().stream().noneMatch(country::equalsIgnoreCase)) {
            throw new IllegalArgumentException("no holidays are known for " + MessageText.quote(code)
                    + "; give a country such as US, GB-ENG or DE-BY, or else the dates");
        }
        manager = HolidayManager.getInstance(ManagerParameters.create(country));
        regions = Arrays.copyOfRange(parts, 1, parts.length);
        // Jollyday would pass over a region that it does not know.
        CalendarHierarchy place = manager.getCalendarHierarchy();
        for (String region : regions) {
            Map<String, CalendarHierarchy> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            known.putAll(place.getChildren());
            place = known.get(region);
            if (place == null) {
                throw new IllegalArgumentException("the region in " + MessageText.quote(code) + " is not known; "
                        + (known.isEmpty()
                                ? "leave it out"
                                : "there are "
                                        + String.join(", ", known.keySet()).toUpperCase(Locale.ROOT)));
            }
        }
    }

    @Override
    public boolean test(LocalDate date) {
        return years.computeIfAbsent(Year.from(date), this::around).contains(date);
    }

    /** A holiday may be observed in the year before or after its own. */
    private synchronized Set<LocalDate> around(Year year) {
        return Stream.of(year.minusYears(1), year, year.plusYears(1))
                .flatMap(one -> manager.getHolidays(one, regions).stream())
                .filter(holiday -> holiday.getType() != HolidayType.OBSERVANCE)
                .flatMap(holiday -> Stream.of(holiday.getActualDate(), holiday.getDate()))
                .collect(Collectors.toUnmodifiableSet());
    }
}
