package org.cirstaff.validation;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.Targets;

/**
 * One cell of Table 1 in Sun and Liu (doi 10.1002/nav.21960), where κ = μ = 1 and nobody abandons.
 *
 * @param rule the column: SRS, or HEURISTIC for the one headed CIR
 * @param delay the printed, simulated delay probability
 */
record PrintedCell(int alpha, double sigma, double target, Method rule, int servers, double delay) {
    /** The widest of the ± intervals in the table. The narrowest are ten times less, and too narrow to be right. */
    static final double WIDEST_INTERVAL = 0.018;

    /** α, σ, the target, and then the level and delay probability under SRS and under CIR. */
    private static final double[][] ROWS = {
        {500, 0.2, 0.3, 519, 0.303, 519, 0.303},
        {500, 0.2, 0.5, 512, 0.480, 512, 0.480},
        {500, 0.2, 0.7, 507, 0.655, 507, 0.655},
        {500, 2, 0.3, 519, 0.456, 527, 0.321},
        {500, 2, 0.5, 512, 0.610, 517, 0.497},
        {500, 2, 0.7, 507, 0.739, 509, 0.698},
        {100, 0.2, 0.3, 109, 0.279, 109, 0.279},
        {100, 0.2, 0.5, 106, 0.447, 106, 0.447},
        {100, 0.2, 0.7, 103, 0.690, 103, 0.690},
        {100, 2, 0.3, 109, 0.454, 112, 0.338},
        {100, 2, 0.5, 106, 0.595, 108, 0.494},
        {100, 2, 0.7, 103, 0.781, 104, 0.709},
        {20, 0.2, 0.3, 24, 0.298, 24, 0.298},
        {20, 0.2, 0.5, 23, 0.418, 23, 0.418},
        {20, 0.2, 0.7, 22, 0.575, 22, 0.575},
        {20, 2, 0.3, 24, 0.481, 26, 0.324},
        {20, 2, 0.5, 23, 0.589, 24, 0.479},
        {20, 2, 0.7, 22, 0.700, 22, 0.700}
    };

    static List<PrintedCell> all() {
        List<PrintedCell> cells = new ArrayList<>();
        for (double[] row : ROWS) {
            cells.add(new PrintedCell((int) row[0], row[1], row[2], Method.SRS, (int) row[3], row[4]));
            cells.add(new PrintedCell((int) row[0], row[1], row[2], Method.HEURISTIC, (int) row[5], row[6]));
        }
        return cells;
    }

    /** The one cell that is not reproduced: it is printed as 0.739 ± 0.018, and is 0.765, exact or simulated. */
    boolean disputed() {
        return alpha == 500 && sigma == 2 && servers == 507;
    }

    Rates rates() {
        return Rates.of(1, 1, sigma);
    }

    /** Cells with the same scenario are the same queue. */
    String scenario() {
        return ScenarioLabels.queue(alpha, servers, rates());
    }

    /** The level that a method gives for this cell's target. */
    long level(Method method, Staffing staffing) {
        return staffing.level(alpha, rates(), Targets.delay(target), method).servers();
    }
}
