package org.cirstaff.validation.internal.reference;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.cirstaff.staffing.DemandInterval;

/**
 * The head count over one interval with Poisson arrivals and θ = μ. Everyone then leaves at the same rate, whatever the
 * levels, so from an empty start the count stays Poisson, with the infinite-server mean m′ = α − μm.
 *
 * @param before the mean at the interval's start
 */
public record PoissonHeadCount(DemandInterval interval, double before) {
    /** The mean at the interval's end. */
    public double after() {
        return mean(interval.length());
    }

    /** The time average of P(N ≥ servers), which Poisson arrivals see too. */
    public double allBusy(int servers) {
        return average(count -> count.survivalProbability(servers - 1));
    }

    /** The time average of E min(N, servers) / servers. */
    public double occupancy(int servers) {
        return average(count -> IntStream.range(0, servers)
                .mapToDouble(count::survivalProbability)
                .average()
                .orElse(0));
    }

    private double mean(double time) {
        return before + (before - interval.alpha() / interval.mu()) * Math.expm1(-interval.mu() * time);
    }

    private double average(ToDoubleFunction<PoissonDistribution> value) {
        return new IterativeLegendreGaussIntegrator(16, 1e-12, 1e-12)
                        .integrate(
                                100_000,
                                time -> value.applyAsDouble(PoissonDistribution.of(mean(time))),
                                0,
                                interval.length())
                / interval.length();
    }
}
