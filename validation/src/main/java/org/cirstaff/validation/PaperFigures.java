package org.cirstaff.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cirstaff.sim.Arrivals;
import org.cirstaff.sim.Schedule;
import org.cirstaff.sim.Simulation;
import org.cirstaff.sim.Statistic;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.ClosedForms;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.Targets;
import org.cirstaff.validation.Figure.Curve;

/** The paper's Figures 1 to 6, from our own solver and simulator. */
final class PaperFigures {
    private static final double[] SIGMAS = {0.5, 1, 2};
    private static final double[] FIVE_TARGETS = {0.1, 0.3, 0.5, 0.7, 0.9};
    private static final int REPLICATIONS = 2000;
    private static final double HORIZON = 24;
    private static final int PERIODS = 48;

    private final Staffing staffing = Staffing.create();
    private final CheckEffort effort;

    private PaperFigures(CheckEffort effort) {
        this.effort = effort;
    }

    /** Figure 6 has two panels, so there are seven. */
    static List<Figure> all(CheckEffort effort) {
        PaperFigures figures = new PaperFigures(effort);
        Rates patient = Rates.of(1, 1, 2);
        Rates leaving = patient.withTheta(0.5);
        List<Supplier<Figure>> work = List.of(
                figures::waits,
                figures::paths,
                figures::limits,
                () -> figures.delays("4", 100, patient, Method.PDE, 0.25, 0.5, 0.75),
                () -> figures.delays("5", 100, leaving, Method.HEURISTIC, FIVE_TARGETS),
                () -> figures.delays("6a", 20, leaving, Method.HEURISTIC, FIVE_TARGETS),
                () -> figures.delays("6b", 10, leaving, Method.HEURISTIC, FIVE_TARGETS));
        return effort.map("drawing figures", work, Supplier::get);
    }

    private Figure waits() {
        double[] t = steps(0, 0.05, 61);
        List<Curve> curves = new ArrayList<>();
        for (double sigma : SIGMAS) {
            double[] tail = fromEmpty(100, 100, Rates.of(1, 1, sigma)).waitTail(t).stream()
                    .mapToDouble(Statistic::mean)
                    .toArray();
            curves.add(Curve.of("σ = " + Checks.show(sigma), t, tail, false));
        }
        return new Figure(
                "Figure 1. Waiting times",
                "t (mean service times)",
                "Share who wait longer than t",
                "α = s = 100, κ = μ = 1. With s = α/μ there is no steady state, and the paper gives no horizon: these are"
                        + " the arrivals of the first " + Checks.show(HORIZON) + " service times, from empty.",
                curves);
    }

    private Figure paths() {
        double step = 0.05;
        double[] t = steps(0, step, 400);
        List<Curve> curves = new ArrayList<>();
        for (double sigma : SIGMAS) {
            String name = "σ = " + Checks.show(sigma);
            DoubleStream.Builder path = DoubleStream.builder();
            Arrivals.of(100, 1, sigma)
                    .withInitialRate(100)
                    .trace(effort.seedFor(name), 0, step, t.length, (start, rate, count) -> path.add(rate));
            curves.add(Curve.of(name, t, path.build().toArray(), false));
        }
        return new Figure(
                "Figure 2. Paths of the arrival rate", "Time", "Arrival rate λ", "α = 100, κ = 1, λ(0) = α.", curves);
    }

    private Figure limits() {
        double[] c = steps(0.1, 0.1, 50);
        List<Curve> curves = new ArrayList<>();
        for (double sigma : new double[] {0.5, 1, 2, 5}) {
            Rates rates = Rates.of(1, 0.5, sigma);
            double[] delay = Arrays.stream(c)
                    .map(at -> staffing.solve(at, rates).delayProbability().value())
                    .toArray();
            curves.add(Curve.of("σ = " + Checks.show(sigma), c, delay, false));
        }
        double[] poisson =
                Arrays.stream(c).map(at -> ClosedForms.halfinWhitt(at, 1)).toArray();
        curves.add(Curve.of("Halfin-Whitt", c, poisson, true));
        return new Figure(
                "Figure 3. Delay probability in the limit",
                "Safety factor c",
                "Delay probability ζ(c)",
                "μ = 1, κ = 0.5, from the Fokker-Planck equation (19).",
                curves);
    }

    private Figure delays(String number, double alpha, Rates rates, Method method, double... targets) {
        List<Curve> curves = new ArrayList<>();
        List<String> settled = new ArrayList<>();
        // With nobody leaving, the queue takes longer to settle.
        double horizon = rates.theta() == 0 ? 3 * HORIZON : HORIZON;
        for (double target : targets) {
            long servers =
                    staffing.level(alpha, rates, Targets.delay(target), method).servers();
            double[] delay =
                    fromEmpty(alpha, Math.toIntExact(servers), rates).withHorizon(horizon).periods(PERIODS).stream()
                            .mapToDouble(period ->
                                    period.measures().delayProbability().mean())
                            .toArray();
            double[] middles = steps(horizon / PERIODS / 2, horizon / PERIODS, PERIODS);
            String name = "s = " + servers + " for " + Checks.show(target);
            curves.add(Curve.of(name, middles, delay, false));
            curves.add(Curve.of(name, new double[] {0, horizon}, new double[] {target, target}, true));
            settled.add(String.format(
                    Locale.ROOT,
                    "%.3f",
                    staffing.performance(alpha, servers, rates, 0).delayProbability()));
        }
        return new Figure(
                "Figure " + number + ". Delay over time, α = " + Checks.show(alpha),
                "Time (mean service times)",
                "Share of arrivals who wait",
                "κ = μ = 1, σ = 2, θ = " + Checks.show(rates.theta()) + ", staffed by "
                        + (method == Method.PDE ? "(21)" : "(32)") + ", from empty. Dashed lines are the targets."
                        + " The exact steady-state values are " + String.join(", ", settled) + ".",
                curves);
    }

    private Simulation fromEmpty(double alpha, int servers, Rates rates) {
        return Simulation.of(alpha, Schedule.constant(servers), rates)
                .withSeed(effort.seedFor(ScenarioLabels.queue(alpha, servers, rates)))
                .withThreads(1)
                .withReplications(REPLICATIONS * (effort.full() ? 5 : 1))
                .withWarmUp(0)
                .withHorizon(HORIZON);
    }

    private static double[] steps(double first, double step, int count) {
        return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
    }
}
