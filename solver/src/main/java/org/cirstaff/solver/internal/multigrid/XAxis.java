package org.cirstaff.solver.internal.multigrid;

import org.cirstaff.solver.internal.kernel.RowRates;

/** A vertex-centred grid in x with its central fluxes. No flux crosses its ends. */
public final class XAxis {
    private final double[] nodes;
    private final double[] volumes;
    private final RowRates rates;
    private final int mode;

    /**
     * Discretises the drift {@code driftAtZero − rate × x}, whose rate changes at x = 0.
     *
     * @param nodes ascending, with one node at 0
     * @param centre where the drift vanishes
     */
    public XAxis(double[] nodes, double driftAtZero, double leftRate, double rightRate, double centre) {
        this.nodes = nodes;
        int size = nodes.length;
        volumes = new double[size];
        int nearest = 0;
        for (int i = 0; i < size; i++) {
            volumes[i] = (nodes[Math.min(i + 1, size - 1)] - nodes[Math.max(i - 1, 0)]) / 2;
            if (Math.abs(nodes[i] - centre) < Math.abs(nodes[nearest] - centre)) {
                nearest = i;
            }
        }
        mode = nearest;
        rates = new RowRates(size);
        for (int i = 0; i + 1 < size; i++) {
            double face = (nodes[i] + nodes[i + 1]) / 2;
            double drift = driftAtZero - (face > 0 ? rightRate : leftRate) * face;
            double conductance = 1 / (nodes[i + 1] - nodes[i]);
            rates.right[i] = (conductance + drift / 2) / volumes[i];
            rates.rightSlope[i] = 0.5 / volumes[i];
            rates.left[i + 1] = (conductance - drift / 2) / volumes[i + 1];
            rates.leftSlope[i + 1] = -0.5 / volumes[i + 1];
        }
    }

    public int size() {
        return nodes.length;
    }

    public double node(int i) {
        return nodes[i];
    }

    /** The width of node i's cell, which is its trapezoid weight. */
    public double volume(int i) {
        return volumes[i];
    }

    public RowRates rates() {
        return rates;
    }

    /** The node nearest the density's peak. */
    int mode() {
        return mode;
    }
}
