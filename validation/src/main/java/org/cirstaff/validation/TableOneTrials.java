package org.cirstaff.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cirstaff.sim.Simulation;
import org.cirstaff.sim.Statistic;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Staffing;

/** Reproduces the paper's Table 1. The trials leave their results here, so that a report need not repeat them. */
final class TableOneTrials {
    private record Outcome(Performance exact, Statistic simulated) {}

    private final EnginesUnderTest engines;
    private final CheckEffort effort;
    private final Map<String, Outcome> byScenario = new ConcurrentHashMap<>();

    TableOneTrials(EnginesUnderTest engines, CheckEffort effort) {
        this.engines = engines;
        this.effort = effort;
    }

    List<Trial> trials() {
        List<Trial> trials = new ArrayList<>(
                List.of(levels("column SRS by (22)", Method.SRS), levels("column CIR by (32)", Method.HEURISTIC)));
        Set<String> seen = new HashSet<>();
        for (PrintedCell cell : PrintedCell.all()) {
            if (seen.add(cell.scenario())) {
                trials.add(queue(cell));
            }
        }
        return trials;
    }

    /** The cells in the paper's order, less any whose computation failed. */
    List<TableOneRow> rows() {
        List<TableOneRow> rows = new ArrayList<>();
        for (PrintedCell cell : PrintedCell.all()) {
            Outcome same = byScenario.get(cell.scenario());
            if (same != null) {
                rows.add(new TableOneRow(
                        cell.alpha(),
                        cell.rates(),
                        cell.target(),
                        cell.rule(),
                        cell.servers(),
                        cell.delay(),
                        same.exact(),
                        same.simulated()));
            }
        }
        return rows;
    }

    private static Trial levels(String scenario, Method rule) {
        return new Trial(Check.Group.TABLE_1, scenario, findings -> {
            Staffing staffing = Staffing.create();
            List<PrintedCell> column = PrintedCell.all().stream()
                    .filter(cell -> cell.rule() == rule)
                    .toList();
            long equal = column.stream()
                    .filter(cell -> cell.level(rule, staffing) == cell.servers())
                    .count();
            findings.compare("levels_as_printed", column.size(), (double) equal, 0);
        });
    }

    private Trial queue(PrintedCell cell) {
        return new Trial(Check.Group.TABLE_1, cell.scenario(), findings -> {
            Performance exact = engines.evaluate(cell.alpha(), cell.servers(), cell.rates(), 0);
            Simulation simulation = engines.simulation(cell.alpha(), cell.servers(), cell.rates());
            double customers = Math.max(1e6, 1e4 * cell.alpha());
            Statistic simulated = effort.limit(simulation, cell.alpha(), customers, cell.scenario())
                    .performance()
                    .delayProbability();
            if (!cell.disputed()) {
                findings.compare(
                        "exact_against_printed", cell.delay(), exact.delayProbability(), PrintedCell.WIDEST_INTERVAL);
            }
            findings.test("simulated_against_exact", exact.delayProbability(), simulated, CheckEffort.REPLICATIONS);
            byScenario.put(cell.scenario(), new Outcome(exact, simulated));
        });
    }
}
