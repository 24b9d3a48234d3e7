package org.cirstaff.validation.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The outcome of a run of the checks. */
public record Suite(List<Check> checks, List<TableOne.Row> tableOne) {
    /** Runs the checks of these groups. */
    public static Suite run(Subject subject, Effort effort, Set<Check.Group> groups) {
        TableOne table = new TableOne(subject, effort);
        List<Trial> trials = Stream.of(
                        new SolverTrials(subject).all(effort.full()),
                        new QueueTrials(subject, effort).all(),
                        table.trials())
                .flatMap(List::stream)
                .filter(trial -> groups.contains(trial.group()))
                .toList();
        List<Check> checks =
                effort.map(trials, Trial::run).stream().flatMap(List::stream).toList();
        return new Suite(checks, table.rows());
    }

    public List<Check> failures() {
        return checks.stream().filter(check -> !check.passed()).toList();
    }

    /** The chance that a sound build fails any check at a fresh seed is at most this sum. */
    public double falseAlarm() {
        return checks.stream().mapToDouble(Check::falseAlarm).sum();
    }
}
