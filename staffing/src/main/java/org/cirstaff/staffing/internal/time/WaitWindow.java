package org.cirstaff.staffing.internal.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.cirstaff.staffing.internal.time.LevelPath.Stretch;

/**
 * A part of an interval whose arrivals all meet the same changes of level within the threshold. Their {@link
 * StartChances} are smooth in the time of arrival, and are interpolated between Gauss points. For one thread.
 */
final class WaitWindow {
    private static final GaussIntegratorFactory GAUSS = new GaussIntegratorFactory();

    /** A part this much shorter than the interval is rounding. */
    private static final double SLIVER = 1e-9;

    final double from;
    final double to;
    private final LevelPath path;
    private final double threshold;
    private final double theta;
    private final double[] times;

    /** By point, layer and number ahead: for a customer who stays, and for one who may give up. */
    private final double[][][] started;

    private final double[][][] answered;
    private long covered = -1;

    private WaitWindow(double from, double to, int points, LevelPath path, double threshold, double theta) {
        this.from = from;
        this.to = to;
        this.path = path;
        this.threshold = threshold;
        this.theta = theta;
        GaussIntegrator rule = GAUSS.legendre(points);
        times = new double[points];
        Arrays.setAll(times, i -> from + (to - from) * (1 + rule.getPoint(i)) / 2);
        started = new double[points][][];
        answered = new double[points][][];
    }

    /** The parts of the path's first stretch, in order. */
    static List<WaitWindow> of(LevelPath path, double threshold, double theta, Resolution resolution) {
        double length = path.get(0).length();
        List<Double> edges = new ArrayList<>(List.of(0.0));
        double firstChange = Double.POSITIVE_INFINITY;
        double boundary = length;
        for (int ahead = 1; boundary - threshold < length * (1 - SLIVER); ahead++) {
            Stretch next = path.get(ahead);
            if (next.servers() != path.get(ahead - 1).servers()
                    || next.mu() != path.get(ahead - 1).mu()) {
                firstChange = Math.min(firstChange, boundary - threshold);
                if (boundary - threshold > SLIVER * length) {
                    edges.add(boundary - threshold);
                }
            }
            boundary += next.length();
        }
        edges.add(length);
        List<WaitWindow> windows = new ArrayList<>();
        for (int i = 1; i < edges.size(); i++) {
            double start = edges.get(i - 1);
            double span = edges.get(i) - start;
            boolean steady = start + span / 2 < firstChange;
            // A part that holds more of the arrivals is cut finer.
            int parts = steady ? 1 : 1 + (int) (Math.pow(2, resolution.number()) * span / length);
            for (int part = 0; part < parts; part++) {
                windows.add(new WaitWindow(
                        start + span * part / parts,
                        start + span * (part + 1) / parts,
                        steady ? 1 : resolution.order(),
                        path,
                        threshold,
                        theta));
            }
        }
        return windows;
    }

    /** Adds the arrivals in one lane who find every server busy and yet start in time: if they stay, and in fact. */
    void addInTime(QueueLaw law, double[] field, int lane, double time, double weight, double[] sums, int at) {
        if (threshold == 0 || law.high < 0) {
            return;
        }
        cover(law);
        for (int point = 0; point < times.length; point++) {
            double share = weight;
            for (int other = 0; other < times.length; other++) {
                share *= other == point ? 1 : (time - times[other]) / (times[point] - times[other]);
            }
            double ifStaying = dot(law, field, lane, started[point]);
            sums[at] += share * ifStaying;
            sums[at + 1] += share * (theta == 0 ? ifStaying : dot(law, field, lane, answered[point]));
        }
    }

    private static double dot(QueueLaw law, double[] field, int lane, double[][] chances) {
        double sum = 0;
        int last = Math.min(law.high, law.grid.rowAbove(chances[0].length, law.high + 1) - 1);
        for (int layer = 0; layer <= law.layers; layer++) {
            int at = law.index(layer, 0) * law.stride + lane;
            for (int row = 0; row <= last; row++) {
                sum += field[at + row * law.stride] * chances[layer][(int) law.grid.length(row)];
            }
        }
        return sum;
    }

    /** Layers only drain within an interval, but the queue may grow. */
    private void cover(QueueLaw law) {
        if (law.grid.length(law.high) <= covered) {
            return;
        }
        covered = law.grid.length(law.high) * 3 / 2;
        boolean complete = true;
        for (int point = 0; point < times.length; point++) {
            List<Stretch> met = stretches(times[point]);
            int longest = StartChances.reach(met, law.layers, theta, covered);
            complete &= longest < covered;
            started[point] = StartChances.of(met, law.layers, longest, theta, 0);
            answered[point] = theta == 0 ? started[point] : StartChances.of(met, law.layers, longest, theta, theta);
        }
        covered = complete ? Long.MAX_VALUE : covered;
    }

    /** What an arrival at this time meets within the threshold. */
    private List<Stretch> stretches(double time) {
        List<Stretch> met = new ArrayList<>();
        double left = threshold;
        for (int ahead = 0; left > 0; ahead++) {
            Stretch next = path.get(ahead);
            double length = Math.min(left, next.length() - (ahead == 0 ? time : 0));
            met.add(new Stretch(length, next.servers(), next.mu()));
            left -= length;
        }
        return met;
    }
}
