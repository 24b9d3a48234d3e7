package org.cirstaff.solver.internal.multigrid;

/**
 * The Ornstein-Uhlenbeck rate as a birth-death chain. The flux is a two-point difference of p/w, with w the Gaussian
 * weight, and the conductances make the chain's mean drift exactly −κy. Its mean, variance and autocorrelation are then
 * those of the true process on any grid that resolves the Gaussian.
 */
public final class YAxis {
    private final double[] standard;
    private final double[] weight;
    private final double[] up;
    private final double[] down;
    private final double deviation;
    private final double kappa;
    private final double mean;

    /**
     * Builds the chain.
     *
     * @param standard the nodes in standard deviations, ascending
     * @param mass the stationary mass of each node, to any scale
     */
    public YAxis(double[] standard, double[] mass, double deviation, double kappa) {
        int size = standard.length;
        this.standard = standard;
        this.deviation = deviation;
        this.kappa = kappa;
        double total = 0;
        double moment = 0;
        for (int j = 0; j < size; j++) {
            total += mass[j];
            moment += mass[j] * standard[j];
        }
        mean = moment / total;
        weight = new double[size];
        for (int j = 0; j < size; j++) {
            weight[j] = mass[j] / total;
        }
        up = new double[size];
        down = new double[size];
        // Each half sums from its own tail, so that no digits cancel.
        int middle = 0;
        for (double pull = 0; middle + 1 < size && standard[middle] < mean; middle++) {
            pull += weight[middle] * (mean - standard[middle]);
            connect(middle, pull);
        }
        double pull = 0;
        for (int j = size - 1; j > middle; j--) {
            pull += weight[j] * (standard[j] - mean);
            connect(j - 1, pull);
        }
    }

    private void connect(int j, double pull) {
        double conductance = kappa * pull / (standard[j + 1] - standard[j]);
        up[j] = conductance / weight[j];
        down[j + 1] = conductance / weight[j + 1];
    }

    /** The one line y = 0, for σ = 0. */
    public static YAxis single() {
        return new YAxis(new double[] {0}, new double[] {1}, 0, 0);
    }

    /** The chain rebuilt on the even nodes. */
    YAxis coarsen() {
        double[] nodes = new double[size() / 2];
        double[] mass = new double[nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = standard[2 * k];
            mass[k] = weight[2 * k];
        }
        return new YAxis(nodes, mass, deviation, kappa);
    }

    public int size() {
        return standard.length;
    }

    public double y(int j) {
        return deviation * (standard[j] - mean);
    }

    /** The rate from node j to node j + 1. */
    double up(int j) {
        return up[j];
    }

    /** The rate from node j to node j − 1. */
    double down(int j) {
        return down[j];
    }

    /** The node with the most mass. */
    int mode() {
        int mode = 0;
        for (int j = 1; j < size(); j++) {
            if (weight[j] > weight[mode]) {
                mode = j;
            }
        }
        return mode;
    }
}
