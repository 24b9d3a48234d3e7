package org.cirstaff.validation;

import java.util.List;

/**
 * The outcome of {@link Validation#run}.
 *
 * @param tableOne the cells in the paper's order, less any that were not run or could not be computed
 */
public record ValidationResult(List<Check> checks, List<TableOneRow> tableOne) {
    public ValidationResult {
        checks = List.copyOf(checks);
        tableOne = List.copyOf(tableOne);
    }

    /** The checks that did not pass, in order. */
    public List<Check> failures() {
        return checks.stream().filter(check -> !check.passed()).toList();
    }

    /** The chance that a sound build fails any check at a fresh seed is at most this sum. */
    public double falseAlarm() {
        return checks.stream().mapToDouble(Check::falseAlarm).sum();
    }
}
