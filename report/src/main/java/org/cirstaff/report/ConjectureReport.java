package org.cirstaff.report;

import java.util.Collection;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cirstaff.io.output.Precision;
import org.cirstaff.report.internal.chart.Chart;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.Rates;
import org.cirstaff.validation.ConjectureSurvey;
import org.cirstaff.validation.ConjectureSurvey.Gap;

/** A survey of the conjecture in one sentence, and in one picture. */
public final class ConjectureReport {
    /** Where θ = 0 stands on the logarithmic axis. */
    private static final double NEVER = 0.003;

    /** Where a gap of zero stands on the logarithmic axis. */
    private static final double FLOOR = 1e-5;

    private static final Precision DIGITS = new Precision(2);

    private ConjectureReport() {}

    /** How often the conjecture fails, and its worst cases, as a clause for people to read. */
    public static String summary(ConjectureSurvey survey) {
        if (survey.count() == 0) {
            return "no scenario was compared";
        }
        Gap widest = survey.widest().orElseThrow();
        Gap dearest = survey.dearest().orElseThrow();
        return "the gap exceeds the solver's error in " + survey.refuted() + " of " + survey.count()
                + " scenarios; the worst is "
                + DIGITS.value(widest.point().gap()) + " (error "
                + DIGITS.value(widest.point().pde().error()) + ") at "
                + widest.scenario()
                + (dearest.serversShort() == 0
                        ? "; no level changes"
                        : "; the dearest leaves (32) " + Math.abs(dearest.serversShort())
                                + (Math.abs(dearest.serversShort()) == 1 ? " server" : " servers")
                                + (dearest.serversShort() > 0 ? " short" : " over") + " at alpha="
                                + Checks.show(dearest.alpha()) + " " + dearest.scenario());
    }

    /** The largest gaps as an SVG file. The survey must have kept its gaps, and the caption describes the default grid. */
    public static String svg(ConjectureSurvey survey) {
        return chart(survey).svg();
    }

    static Chart chart(ConjectureSurvey survey) {
        // The largest gap, by excess variance and then by θ/μ.
        SortedMap<Double, SortedMap<Double, Double>> envelope = new TreeMap<>();
        for (Gap gap : survey.gaps()) {
            Rates rates = gap.point().rates();
            double excess = Double.parseDouble(DIGITS.value(rates.excessVariance()));
            envelope.computeIfAbsent(excess, unused -> new TreeMap<>())
                    .merge(
                            Math.max(NEVER, rates.theta() / rates.mu()),
                            Math.max(FLOOR, Math.abs(gap.point().gap())),
                            Math::max);
        }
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
            String name = "v = " + Checks.show(excess);
            chart.line(name, array(gaps.keySet()), array(gaps.values()))
                    .points(name, array(gaps.keySet()), array(gaps.values()));
        });
        return chart.reference("One percentage point", 0.01);
    }

    static double[] array(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
