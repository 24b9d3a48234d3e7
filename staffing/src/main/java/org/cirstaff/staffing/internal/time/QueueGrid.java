package org.cirstaff.staffing.internal.time;

import java.util.Arrays;
import org.cirstaff.solver.ChainLanes;

/**
 * The queue lengths that are kept: every short one, and then ever fewer. Row r ≥ 0 has {@code length(r)} waiting, and
 * row r &lt; 0 has −r servers idle.
 *
 * <p>An uncertain rate blurs a queue in proportion to its length. Jumps between the kept
 * lengths have the true mean and variance, so a heavy day's thousands of levels cost a few hundred rows. For one thread.
 */
public final class QueueGrid {
    private final double grading;
    private long[] lengths = new long[1];

    /** The first row at which arrivals are blocked. */
    final int full;

    /** With fewer places than {@link Integer#MAX_VALUE}, every length is kept: the queue piles up against its limit. */
    public QueueGrid(double grading, long places) {
        full = (int) Math.min(places, Integer.MAX_VALUE);
        this.grading = full < Integer.MAX_VALUE ? 0 : grading;
    }

    long length(int row) {
        if (row >= lengths.length) {
            int known = lengths.length;
            lengths = Arrays.copyOf(lengths, 2 * row);
            for (int r = known; r < lengths.length; r++) {
                lengths[r] = lengths[r - 1] + Math.max(1, (long) (grading * (double) lengths[r - 1]));
            }
        }
        return row < 0 ? row : lengths[row];
    }

    /** The first row with at least this length; or the row {@code most}, if that comes sooner. */
    int rowAbove(double length, int most) {
        if (length <= 0) {
            return (int) Math.ceil(length);
        }
        while (lengths[lengths.length - 1] < length && lengths.length <= most) {
            length(lengths.length);
        }
        int found = Arrays.binarySearch(lengths, (long) Math.ceil(length));
        return Math.min(most, found >= 0 ? found : -found - 1);
    }

    /** The share of a mass at this length that one of the three rows around {@code centre} takes, by Lagrange's rule. */
    double share(long length, int centre, int row) {
        double share = 1;
        for (int other = centre - 1; other <= centre + 1; other++) {
            if (other != row) {
                share *= (double) (length - length(other)) / (double) (length(row) - length(other));
            }
        }
        return share;
    }

    /**
     * Fills in the rates of {@link ChainLanes} for the rows from {@code low} to {@code high}. Nothing leaves either end.
     *
     * @param servers those who take calls from the queue; 0 while more calls are in progress than the level allows
     */
    void fillRates(int low, int high, long servers, double mu, double theta, double[] rates) {
        for (int row = low; row <= high; row++) {
            double leaving = row < 0 ? (servers + row) * mu : servers * mu + length(row) * theta;
            double below = (double) (length(row) - length(row - 1));
            double above = (double) (length(row + 1) - length(row));
            double up = row == high || row >= full ? 0 : 1 / (above * (above + below));
            double down = row == low ? 0 : 1 / (below * (above + below));
            int at = 4 * (row - low);
            rates[at] = (1 + below) * up;
            rates[at + 1] = (1 - below) * leaving * up;
            rates[at + 2] = row == high ? 0 : (1 - above) * down;
            rates[at + 3] = (row == high ? above + below : 1 + above) * leaving * down;
        }
    }
}
