package org.cirstaff.cli.release;

import java.util.Map;
import java.util.regex.Pattern;

/** How far a field may move from its recorded value. Words may not move at all, nor may a seeded simulation. */
final class Agreement {
    /** Twelve digits are printed, and the last few depend on the order of a sum. */
    private static final double ROUNDING = 1e-9;

    /** An error estimate follows the grids, and is sound while it meets the default tolerance. */
    private static final double DEFAULT_TOLERANCE = 1e-6;

    /** Both the recorded value and today's may be off by the stated error. */
    private static final int SIDES = 2;

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    /** The fields that the row's {@code error} covers. */
    private static final Pattern SOLVED =
            Pattern.compile(".*_probability|service_level|mean_wait(_seconds)?|occupancy|pde|gap");

    /** The standard error of α in the recorded fit is 2% of α, and these fields follow α or move less. */
    private static final double REFIT_LEVEL = 0.02;

    private static final Pattern LEVELS =
            Pattern.compile("calls|.*servers|(staffed|rostered)_hours|.*occupancy|log_likelihood");

    /** A queue magnifies a change of load: 0.7% more calls lengthen the recorded plan's waits by up to 13%. */
    private static final double REFIT_DERIVED = 0.15;

    private static final Pattern DERIVED = Pattern.compile(
            ".*(_probability|service_level|mean_wait(_seconds)?|_se|_day_sd|dispersion|autocorrelation)");

    private Agreement() {}

    static boolean holds(String field, Map<String, String> recorded, String now, boolean fitted) {
        String text = recorded.get(field);
        if (!NUMBER.matcher(text).matches() || !NUMBER.matcher(now).matches()) {
            return text.equals(now);
        }
        double was = Double.parseDouble(text);
        double is = Double.parseDouble(now);
        if (field.endsWith("error")) {
            return is >= 0 && is <= Math.max(DEFAULT_TOLERANCE, SIDES * was);
        }
        double allowed = fitted ? afterFitting(field, recorded) : SIDES * statedError(field, recorded);
        return Math.abs(is - was) <= allowed + ROUNDING * Math.abs(was);
    }

    private static double statedError(String field, Map<String, String> row) {
        if (row.containsKey(field + "_error")) {
            return number(row, field + "_error");
        }
        if (field.equals("result")) {
            return number(row, "tolerance");
        }
        double scale = field.endsWith("_seconds") ? 3600 : 1;
        return SOLVED.matcher(field).matches() ? scale * number(row, "error") : 0;
    }

    /** A fit is an estimate, which a later version may improve. Runs from a model file hold the planner exactly. */
    private static double afterFitting(String field, Map<String, String> row) {
        double size = Math.abs(number(row, field));
        if (field.equals("iterations")) {
            return Double.POSITIVE_INFINITY;
        }
        if (LEVELS.matcher(field).matches()) {
            return REFIT_LEVEL * size;
        }
        if (row.containsKey(field + "_se")) {
            return number(row, field + "_se");
        }
        return DERIVED.matcher(field).matches() ? REFIT_DERIVED * size : 0;
    }

    private static double number(Map<String, String> row, String field) {
        String text = row.getOrDefault(field, "");
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : 0;
    }
}
