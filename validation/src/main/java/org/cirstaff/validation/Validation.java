package org.cirstaff.validation;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.Staffing;

/**
 * Checks this build against closed forms, a second method, simulation and the paper. It is immutable, and its results
 * do not depend on the number of threads.
 *
 * <pre>{@code
 * Validation.create().withGroups(Set.of(Check.Group.CLOSED_FORM)).run().failures().isEmpty(); // true
 * }</pre>
 */
public final class Validation {
    private final CheckEffort effort;
    private final Set<Check.Group> groups;

    private Validation(CheckEffort effort, Set<Check.Group> groups) {
        this.effort = effort;
        this.groups = groups;
    }

    /** A quick run of every group, with seed 1, on all cores. */
    public static Validation create() {
        return new Validation(
                new CheckEffort(false, 1, Runtime.getRuntime().availableProcessors()), Set.of(Check.Group.values()));
    }

    /** Only these groups, of which there must be one at least. */
    public Validation withGroups(Set<Check.Group> groups) {
        if (groups.isEmpty()) {
            throw new IllegalArgumentException("groups must not be empty");
        }
        return new Validation(effort, Set.copyOf(groups));
    }

    /** Whether to simulate 20 times longer, and add harder cases for the second method. */
    public Validation withFull(boolean full) {
        return new Validation(new CheckEffort(full, effort.seed(), effort.threads()), groups);
    }

    /** The seed of the random checks and figures. */
    public Validation withSeed(int seed) {
        return new Validation(new CheckEffort(effort.full(), seed, effort.threads()), groups);
    }

    /** At most this many threads. */
    public Validation withThreads(int threads) {
        Checks.positive("threads", threads);
        return new Validation(new CheckEffort(effort.full(), effort.seed(), threads), groups);
    }

    public boolean full() {
        return effort.full();
    }

    public int seed() {
        return effort.seed();
    }

    /** Runs the checks. A computation that throws is a failed check, and does not stop the others. */
    public ValidationResult run() {
        return run(new EnginesUnderTest());
    }

    ValidationResult run(EnginesUnderTest engines) {
        TableOneTrials table = new TableOneTrials(engines, effort);
        List<Trial> trials = Stream.of(
                        new SolverTrials(engines).all(effort.full()),
                        new QueueTrials(engines, effort).all(),
                        table.trials(),
                        new OverTimeTrials(engines, effort).all(),
                        new SolverTrials(engines).backends())
                .flatMap(List::stream)
                .filter(trial -> groups.contains(trial.group()))
                .toList();
        List<Check> checks = effort.map("checking", trials, Trial::run).stream()
                .flatMap(List::stream)
                .toList();
        return new ValidationResult(checks, table.rows());
    }

    /** Computes the paper's Figures 1 to 6 with our solver and simulator. Figure 6 has two panels, so there are seven. */
    public List<Figure> figures() {
        return PaperFigures.all(effort);
    }

    /** Computes the conjecture on its default grid, to the tolerance of {@code staffing}. */
    public ConjectureSurvey survey(Staffing staffing) {
        ConjectureSurvey survey = ConjectureSurvey.keepingGaps();
        effort.map(
                "testing the conjecture",
                ConjectureGrid.points(),
                point -> survey.add(
                        Conjecture.atTarget(point.delay(), point.rates(), staffing),
                        ConjectureSurvey.DEFAULT_LOAD * point.rates().mu()));
        return survey;
    }
}
