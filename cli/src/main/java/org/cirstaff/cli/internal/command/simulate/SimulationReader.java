package org.cirstaff.cli.internal.command.simulate;

import static org.cirstaff.cli.internal.command.shared.ModelInputs.ALPHA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.CALLS;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.SERVERS;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.HORIZON;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.INITIAL_RATE;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.REPLICATIONS;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.SCHEDULE;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.SCHEDULE_PERIOD;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.SEED;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.SERVICE;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.SERVICE_CV;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.TIME_STEP;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.WARM_UP;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.batch.Notes;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.QueueReader;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.command.simulate.SimulationInputs.Law;
import org.cirstaff.cli.internal.command.simulate.SimulationInputs.Rate;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.Time;
import org.cirstaff.cli.internal.input.WrittenSchedule;
import org.cirstaff.io.output.Precision;
import org.cirstaff.sim.Arrivals;
import org.cirstaff.sim.Schedule;
import org.cirstaff.sim.Service;
import org.cirstaff.sim.Simulation;
import org.cirstaff.staffing.Rates;
import org.jspecify.annotations.Nullable;

/** The one place where a scenario becomes a {@link Simulation} or its {@link Arrivals}. Safe on any thread. */
public final class SimulationReader {
    private static final long DEFAULT_SEED = 1;

    private final QueueReader queue;
    private final Notes notes;
    private final boolean perHour;
    private final int threads;
    private final @Nullable Arrivals fromModel;

    /** With {@code inHours}, something outside the scenarios has fixed the time unit. A model's arrivals replace theirs. */
    SimulationReader(BatchRun run, boolean inHours, @Nullable Arrivals fromModel) {
        this.fromModel = fromModel;
        run.scenarios.layout().require("", ALPHA, CALLS);
        run.scenarios.layout().refuseBoth(SERVERS, SCHEDULE);
        List<Scenario> preview = run.scenarios.preview();
        notes = run.notes;
        queue = new QueueReader(
                run.scenarios, notes, inHours || preview.stream().anyMatch(SimulationReader::hasUnit));
        perHour = queue.perHour();
        // Rows already run side by side. Twice a row's share keeps the cores busy when rows differ in length.
        int all = run.engine.threads();
        threads = Math.max(1, Math.min(all, 2 * all / Math.max(1, preview.size())));
    }

    boolean perHour() {
        return perHour;
    }

    Simulation simulation(Scenario scenario) {
        if (!perHour && hasUnit(scenario)) {
            notes.add("some rows give a time with a unit; in those rows, bare rates are per hour");
        }
        Rates rates = rates(scenario);
        Simulation built = Simulation.of(arrivals(scenario), schedule(scenario), rates.mu(), rates.theta())
                .withRules(queue.rules(scenario, rates))
                .withService(service(scenario))
                .withSeed(seed(scenario))
                .withThreads(threads);
        built = with(built, TargetInputs.threshold(scenario), Simulation::withWait);
        built = with(built, scenario.find(REPLICATIONS), (s, count) -> s.withReplications(count.intValue()));
        built = with(built, scenario.find(HORIZON), (s, time) -> s.withHorizon(time.value()));
        built = with(built, scenario.find(WARM_UP), (s, time) -> s.withWarmUp(time.value()));
        return with(built, scenario.find(TIME_STEP), (s, time) -> s.withTimeStep(time.value()));
    }

    Arrivals arrivals(Scenario scenario) {
        Rates rates = rates(scenario);
        Arrivals built =
                fromModel != null ? fromModel : Arrivals.of(queue.alpha(scenario, rates), rates.kappa(), rates.sigma());
        return with(built, scenario.find(INITIAL_RATE), (a, rate) -> a.withInitialRate(rate.value()));
    }

    Rates rates(Scenario scenario) {
        return queue.rates(scenario);
    }

    public static long seed(Scenario scenario) {
        return scenario.get(SEED, DEFAULT_SEED);
    }

    /** The service times' coefficient of variation, which only the lognormal law leaves free. */
    static double variation(Scenario scenario) {
        return switch (law(scenario)) {
            case EXPONENTIAL -> 1;
            case DETERMINISTIC -> 0;
            case LOGNORMAL -> scenario.get(SERVICE_CV);
        };
    }

    public static Service service(Scenario scenario) {
        return switch (law(scenario)) {
            case EXPONENTIAL -> Service.exponential();
            case DETERMINISTIC -> Service.deterministic();
            case LOGNORMAL -> Service.lognormal(variation(scenario));
        };
    }

    public static boolean isLognormal(Scenario scenario) {
        return law(scenario) == Law.LOGNORMAL;
    }

    private static Law law(Scenario scenario) {
        return scenario.get(SERVICE, scenario.find(SERVICE_CV) == null ? Law.EXPONENTIAL : Law.LOGNORMAL);
    }

    private static Schedule schedule(Scenario scenario) {
        WrittenSchedule levels = scenario.find(SCHEDULE);
        Double servers = scenario.find(SERVERS);
        if (levels != null && servers != null) {
            throw scenario.badCell(SCHEDULE, "is another form of servers; keep one");
        } else if (levels != null) {
            return with(levels.schedule(), scenario.find(SCHEDULE_PERIOD), (s, time) -> s.repeatingEvery(time.value()));
        } else if (servers == null) {
            throw scenario.missing(SERVERS, SCHEDULE);
        } else if (servers > Schedule.MAX_SERVERS) {
            throw scenario.badCell(
                    SERVERS,
                    "must be at most " + Schedule.MAX_SERVERS + " in a simulation, not "
                            + Precision.FULL.value(servers));
        }
        return Schedule.constant(servers.intValue());
    }

    private static <T, V> T with(T target, @Nullable V value, BiFunction<T, V, T> change) {
        return value == null ? target : change.apply(target, value);
    }

    private static boolean hasUnit(Scenario scenario) {
        try {
            WrittenSchedule levels = scenario.find(SCHEDULE);
            Rate rate = scenario.find(INITIAL_RATE);
            return (levels != null && levels.hasUnit())
                    || (rate != null && rate.hasUnit())
                    || Stream.of(HORIZON, WARM_UP, TIME_STEP, SCHEDULE_PERIOD)
                            .anyMatch(input ->
                                    scenario.get(input, new Time(0, false)).hasUnit());
        } catch (IllegalArgumentException e) {
            // The row reports its own bad cell when it is simulated.
            return false;
        }
    }
}
