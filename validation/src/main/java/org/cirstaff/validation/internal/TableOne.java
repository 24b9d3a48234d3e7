package org.cirstaff.validation.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cirstaff.sim.Simulation;
import org.cirstaff.sim.Statistic;
import org.cirstaff.staffing.Measures;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Staffing;

/** Reproduces the paper's Table 1. The trials leave their results here, so that a report need not repeat them. */
public final class TableOne {
    /** A printed cell, and our two values for its queue. */
    public record Row(PrintedCell printed, Measures exact, Statistic simulated) {}

    private final Subject subject;
    private final Effort effort;
    private final Map<String, Row> byScenario = new ConcurrentHashMap<>();

    TableOne(Subject subject, Effort effort) {
        this.subject = subject;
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
    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (PrintedCell cell : PrintedCell.all()) {
            Row same = byScenario.get(cell.scenario());
            if (same != null) {
                rows.add(new Row(cell, same.exact(), same.simulated()));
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
            Measures exact = subject.evaluate(cell.alpha(), cell.servers(), cell.rates(), 0);
            Simulation simulation = subject.simulation(cell.alpha(), cell.servers(), cell.rates());
            double customers = Math.max(1e6, 1e4 * cell.alpha());
            Statistic simulated = effort.limit(simulation, cell.alpha(), customers, cell.scenario())
                    .measures()
                    .delayProbability();
            if (!cell.disputed()) {
                findings.compare(
                        "exact_against_printed", cell.delay(), exact.delayProbability(), PrintedCell.WIDEST_INTERVAL);
            }
            findings.test("simulated_against_exact", exact.delayProbability(), simulated, Effort.REPLICATIONS);
            byScenario.put(cell.scenario(), new Row(cell, exact, simulated));
        });
    }
}
