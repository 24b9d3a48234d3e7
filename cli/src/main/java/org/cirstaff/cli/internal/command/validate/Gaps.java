package org.cirstaff.cli.internal.command.validate;

import java.util.Collection;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cirstaff.io.output.Precision;
import org.cirstaff.report.internal.chart.Chart;
import org.cirstaff.staffing.Rates;
import org.cirstaff.validation.Conjecture;
import org.cirstaff.validation.internal.Labels;
import org.jspecify.annotations.Nullable;

/** Gathers the conjecture's gaps from any thread. What it reports does not depend on their order. */
final class Gaps {
    /** Where θ = 0 stands on the logarithmic axis. */
    private static final double NEVER = 0.003;

    private static final double FLOOR = 1e-5;
    private static final Precision DIGITS = new Precision(2);

    private record Case(Conjecture point, double alpha, long serversShort) {
        String where() {
            return Labels.limit(point.c(), point.rates());
        }
    }

    private static final Comparator<Case> BY_GAP = Comparator.<Case>comparingDouble(one -> Math.abs(one.point.gap()))
            .thenComparingDouble(Case::alpha)
            .thenComparing(Case::where);
    private static final Comparator<Case> BY_COST =
            Comparator.<Case>comparingLong(one -> Math.abs(one.serversShort)).thenComparing(BY_GAP);

    private final boolean charted;
    /** The largest gap, by excess variance and then by θ/μ. */
    private final SortedMap<Double, SortedMap<Double, Double>> envelope = new TreeMap<>();

    private long count;
    private long refuted;
    private @Nullable Case widest;
    private @Nullable Case dearest;

    /** Only a grid that will be charted is remembered, so that any other may be of any length. */
    Gaps(boolean charted) {
        this.charted = charted;
    }

    /** Records a point, and returns its cost in servers at α. */
    long add(Conjecture point, double alpha) {
        Case added = new Case(point, alpha, point.serversShort(alpha));
        synchronized (this) {
            count++;
            refuted += point.refuted() ? 1 : 0;
            widest = widest == null || BY_GAP.compare(added, widest) > 0 ? added : widest;
            dearest = dearest == null || BY_COST.compare(added, dearest) > 0 ? added : dearest;
            if (charted) {
                Rates rates = point.rates();
                double excess = Double.parseDouble(DIGITS.value(rates.excessVariance()));
                envelope.computeIfAbsent(excess, unused -> new TreeMap<>())
                        .merge(
                                Math.max(NEVER, rates.theta() / rates.mu()),
                                Math.max(FLOOR, Math.abs(point.gap())),
                                Math::max);
            }
        }
        return added.serversShort;
    }

    synchronized String summary() {
        if (widest == null || dearest == null) {
            return "no scenario was compared";
        }
        return "the gap exceeds the solver's error in " + refuted + " of " + count + " scenarios; the worst is "
                + DIGITS.value(widest.point.gap()) + " (error "
                + DIGITS.value(widest.point.pde().error()) + ") at "
                + widest.where()
                + (dearest.serversShort == 0
                        ? "; no level changes"
                        : "; the dearest leaves (32) " + Math.abs(dearest.serversShort)
                                + (Math.abs(dearest.serversShort) == 1 ? " server" : " servers")
                                + (dearest.serversShort > 0 ? " short" : " over") + " at alpha="
                                + Labels.number(dearest.alpha) + " " + dearest.where());
    }

    synchronized Chart chart() {
        Chart chart = Chart.of(
                        "Where the closed form (32) is safe", "Abandonment θ/μ", "Largest gap in delay probability")
                .logX()
                .logY()
                .yRange(FLOOR, 1)
                .xTicks(new double[] {NEVER, 0.02, 0.1, 1, 10, 50}, new String[] {"0", "0.02", "0.1", "1", "10", "50"})
                .caption(
                        "One curve for each excess variance v = σ²/(2κ(μ + κ)). A point is the worst case over κ/μ from"
                                + " 0.002 to 100 and targets from 0.05 to 0.8. The gap is zero at θ = μ, drawn on the lower edge.");
        envelope.forEach((excess, gaps) -> {
            String name = "v = " + Labels.number(excess);
            chart.line(name, array(gaps.keySet()), array(gaps.values()))
                    .points(name, array(gaps.keySet()), array(gaps.values()));
        });
        return chart.reference("One percentage point", 0.01);
    }

    static double[] array(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
