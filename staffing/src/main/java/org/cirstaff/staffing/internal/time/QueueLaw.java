package org.cirstaff.staffing.internal.time;

import org.cirstaff.solver.ChainLanes;

/**
 * The joint law of the queue and the rate at one moment, as a field of {@link ChainLanes}. Never changed once made.
 *
 * <p>The base holds the rows {@code low} to {@code high} of a {@link QueueGrid}. After a drop in the level, layer n ≥ 1
 * holds the states with n more calls in progress than servers, from an empty queue to row {@code high}.
 *
 * <p>There is a lane for each node of the rate, and three more. The tagged lane holds the share of one interval's
 * arrivals who still wait, by the number ahead of them; in the idle rows it is meaningless. The other two are scratch.
 */
public final class QueueLaw {
    static final int EXTRA_LANES = 3;

    /** Entries in one field. A step holds about six of them, in 200 MB at most. */
    private static final int MOST_CELLS = 4_000_000;

    /** Dropping a layer moves its mass by one call only, so more of it may go than at the end of the queue. */
    private static final double LAYER_ALLOWANCE = 20;

    final QueueGrid grid;
    final int nodes;
    final int stride;
    final long servers;
    final int low;
    final int high;
    final int layers;
    final double[] field;

    private QueueLaw(QueueGrid grid, int nodes, long servers, int low, int high, long layers) {
        this.grid = grid;
        this.nodes = nodes;
        this.servers = servers;
        stride = ChainLanes.stride(nodes + EXTRA_LANES);
        // A tagged customer is served by falling into the idle rows.
        this.low = servers == 0 ? 0 : Math.min(low, -1);
        this.high = Math.max(high, layers > 0 ? 0 : this.low);
        double cells = stride * (this.high - (double) this.low + 1 + (double) layers * (this.high + 1));
        if (cells > MOST_CELLS) {
            throw tooLarge();
        }
        this.layers = (int) layers;
        field = new double[(int) cells];
    }

    private static IllegalArgumentException tooLarge() {
        return new IllegalArgumentException("the queue over time would need more than " + MOST_CELLS
                + " states, because the queue grows so long or the level changes by so much; simulate it instead");
    }

    /** With the rate in its stationary law, and this many customers who are served as far as there are servers. */
    public static QueueLaw start(QueueGrid grid, double[] weights, long servers, long present) {
        QueueLaw atCapacity = new QueueLaw(grid, weights.length, 0, 0, 0, 0);
        System.arraycopy(weights, 0, atCapacity.field, 0, weights.length);
        return atCapacity.moved(servers, present);
    }

    int rows() {
        return field.length / stride;
    }

    /** Where a row of a layer stands among all rows. */
    int index(int layer, int row) {
        return (layer == 0 ? -low : high - low + 1 + (layer - 1) * (high + 1)) + row;
    }

    int firstRow(int layer) {
        return layer == 0 ? low : 0;
    }

    /** The same rows with nothing in them. */
    QueueLaw blank() {
        return new QueueLaw(grid, nodes, servers, low, high, layers);
    }

    /** Just after the level changes. Waiting customers go to new servers, and calls in progress go on. */
    QueueLaw atLevel(long level) {
        return level == servers ? this : moved(level, 0);
    }

    private QueueLaw moved(long level, long joining) {
        long most = servers + Math.min(high, 0) + layers;
        long longest = Math.max(0, grid.length(high)) + joining;
        QueueLaw law = new QueueLaw(
                grid,
                nodes,
                level,
                (int) Math.max(-MOST_CELLS, Math.min(0, servers + low + joining - level)),
                longest + most <= level
                        ? (int) Math.max(-MOST_CELLS, longest + most - level)
                        : grid.rowAbove((double) (longest + Math.min(0, most - level)), MOST_CELLS) + 1,
                Math.max(0, most - level));
        for (int layer = 0; layer <= layers; layer++) {
            for (int row = firstRow(layer); row <= high; row++) {
                long surplus = servers + Math.min(row, 0) + layer - level;
                long length = Math.max(0, grid.length(row)) + joining + Math.min(0, surplus);
                law.deposit((int) Math.max(0, surplus), length, this, index(layer, row), row < 0 ? nodes : nodes + 1);
            }
        }
        return law;
    }

    private void deposit(int layer, long length, QueueLaw source, int from, int lanes) {
        int centre = grid.rowAbove((double) length, MOST_CELLS);
        if (grid.length(centre) == length) {
            take(layer, centre, 1, source, from, lanes);
        } else {
            for (int row = centre - 1; row <= centre + 1; row++) {
                take(layer, row, grid.share(length, centre, row), source, from, lanes);
            }
        }
    }

    private void take(int layer, int row, double share, QueueLaw source, int from, int lanes) {
        if (row < low || row > high) {
            throw tooLarge();
        }
        int to = index(layer, row) * stride;
        for (int j = 0; j < lanes; j++) {
            field[to + j] += share * source.field[from * stride + j];
        }
    }

    /** The rows and layers that carry more than a negligible probability. */
    record Extent(int low, int high, int layers) {}

    /** Each node counts by the larger of its time and its arrivals, which {@code importance} gives. */
    Extent extent(double[] importance, double negligible) {
        double[] byRow = new double[high - low + 1];
        double[] byLayer = new double[layers + 1];
        for (int layer = 0; layer <= layers; layer++) {
            for (int row = firstRow(layer); row <= high; row++) {
                int at = index(layer, row) * stride;
                double mass = row < 0 ? 0 : Math.abs(field[at + nodes]);
                for (int j = 0; j < nodes; j++) {
                    mass += importance[j] * Math.abs(field[at + j]);
                }
                byRow[row - low] += mass;
                byLayer[layer] += mass;
            }
        }
        int bottom = 0;
        for (double cut = byRow[0]; bottom < byRow.length - 1 && cut < negligible; cut += byRow[bottom]) {
            bottom++;
        }
        return new Extent(
                low + bottom,
                low + Math.max(bottom, lastKept(byRow, negligible)),
                lastKept(byLayer, LAYER_ALLOWANCE * negligible));
    }

    private static int lastKept(double[] masses, double negligible) {
        int last = masses.length - 1;
        for (double cut = masses[last]; last > 0 && cut < negligible; cut += masses[last]) {
            last--;
        }
        return last;
    }

    /** On the rows from one head count to another. What lies outside moves to the nearest kept state. */
    QueueLaw within(double least, double most, int keptLayers) {
        QueueLaw law = new QueueLaw(
                grid,
                nodes,
                servers,
                (int) Math.min(0, Math.max(-MOST_CELLS, Math.floor(Math.max(0, least) - (double) servers))),
                grid.rowAbove(Math.max(-MOST_CELLS, most - (double) servers), MOST_CELLS),
                keptLayers);
        for (int layer = 0; layer <= layers; layer++) {
            for (int row = firstRow(layer); row <= high; row++) {
                int kept = Math.max(law.low, Math.min(law.high, row));
                law.take(Math.min(layer, keptLayers), kept, 1, this, index(layer, row), row < 0 ? nodes : nodes + 1);
            }
        }
        return law;
    }

    /** The tagged customers alone. */
    QueueLaw tagged() {
        QueueLaw law = new QueueLaw(grid, 0, servers, -1, Math.max(0, high), layers);
        for (int layer = 0; layer <= layers; layer++) {
            for (int row = 0; row <= high; row++) {
                law.field[law.index(layer, row) * law.stride] = field[index(layer, row) * stride + nodes];
            }
        }
        return law;
    }

    /** With nobody tagged. */
    QueueLaw untagged() {
        QueueLaw law = blank();
        for (int at = 0; at < field.length; at += stride) {
            System.arraycopy(field, at, law.field, at, nodes);
        }
        return law;
    }

    /** The sum of one lane over the states in which every server is busy. */
    double busySum(double[] values, int lane) {
        double sum = 0;
        for (int at = -low * stride + lane; at < field.length; at += stride) {
            sum += values[at];
        }
        return sum;
    }
}
