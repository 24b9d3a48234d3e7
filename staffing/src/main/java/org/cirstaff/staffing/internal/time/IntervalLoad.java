package org.cirstaff.staffing.internal.time;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cirstaff.staffing.internal.exact.RateNodes;
import org.jspecify.annotations.Nullable;

/** One interval's arrivals, on the nodes of the rate. */
public final class IntervalLoad {
    /** No arrivals and no nodes, for tagged customers who are still waiting after their interval. */
    static final IntervalLoad NONE = new IntervalLoad();

    final @Nullable RateNodes nodes;
    final double alpha;
    final double kappa;
    final double[] rate;

    /** What a node's probability counts for: the larger of its share of the time and of the arrivals. */
    final double[] importance;

    /** The lowest and highest rate that carry any weight. */
    final double least;

    final double most;

    private IntervalLoad() {
        nodes = null;
        alpha = 0;
        kappa = 0;
        rate = new double[0];
        importance = rate;
        least = 0;
        most = 0;
    }

    /** The rates are scaled so that their mean on the nodes is α exactly. */
    public IntervalLoad(RateNodes nodes, double alpha, double kappa, DoubleUnaryOperator map, Resolution resolution) {
        this.nodes = nodes;
        this.alpha = alpha;
        this.kappa = kappa;
        double[] raw = Arrays.stream(nodes.value).map(map).toArray();
        double mean = IntStream.range(0, raw.length)
                .mapToDouble(j -> nodes.weight[j] * raw[j])
                .sum();
        rate = Arrays.stream(raw)
                .map(one -> alpha == 0 ? 0 : one * (alpha / mean))
                .toArray();
        importance = Arrays.stream(rate)
                .map(one -> alpha == 0 ? 1 : Math.max(1, one / alpha))
                .toArray();
        DoubleSummaryStatistics felt = IntStream.range(0, rate.length)
                .filter(j -> nodes.weight[j] * importance[j] > resolution.negligible())
                .mapToDouble(j -> rate[j])
                .summaryStatistics();
        least = felt.getMin();
        most = felt.getMax();
    }
}
