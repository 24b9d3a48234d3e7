package org.cirstaff.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cirstaff.sim.DemandSimulation;
import org.cirstaff.sim.SimulatedPerformance;
import org.cirstaff.staffing.Demand;
import org.cirstaff.staffing.DemandInterval;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Targets;
import org.cirstaff.validation.internal.reference.PoissonHeadCount;

/** The queue over time against the steady exact queue, the Poisson head count and the simulator. */
record OverTimeTrials(EnginesUnderTest engines, CheckEffort effort) {
    /** What the solver is asked for beside a closed form, and beside the simulator. */
    private static final double FINE = 1e-6;

    private static final double COARSE = 1e-4;

    /** Lower than that of the other groups, because every measure of every interval is a check. */
    private static final double FALSE_ALARM = 1e-5;

    /** The customers that a quick run simulates for each scenario. */
    private static final double CUSTOMERS = 3e6;

    /** One interval of length 1, in which the rate has this spread relative to its mean. */
    private record Hour(double alpha, double relativeSpread, double kappa, double mu, int servers) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Day(Demand demand, long[] servers) {
        static Day of(double theta, Hour... hours) {
            List<DemandInterval> intervals = new ArrayList<>();
            for (Hour hour : hours) {
                intervals.add(new DemandInterval(
                        intervals.size(), 1, hour.alpha, hour.relativeSpread * hour.alpha, hour.kappa, hour.mu));
            }
            return new Day(
                    Demand.of(intervals, theta),
                    Arrays.stream(hours).mapToLong(Hour::servers).toArray());
        }

        Day with(UnaryOperator<Demand> change) {
            return new Day(change.apply(demand), servers);
        }
    }

    List<Trial> all() {
        return List.of(
                settles(20, 22, new Rates(1, 0.5, 1, 2)),
                settles(5, 10, Rates.of(1, 1, 1)),
                poisson(),
                simulated(
                        "waits span a rise and a drop",
                        Day.of(
                                0.4,
                                new Hour(12, 0.3, 0.5, 0.5, 5),
                                new Hour(10, 0.3, 0.5, 0.5, 14),
                                new Hour(8, 0.3, 0.5, 0.5, 18),
                                new Hour(6, 0.3, 0.5, 0.5, 12)),
                        0.7),
                simulated(
                        "handle time, spread and kappa change",
                        Day.of(
                                1,
                                new Hour(30, 0.2, 0.3, 4, 7),
                                new Hour(24, 0.4, 2, 1.5, 13),
                                new Hour(36, 0.1, 0.5, 6, 7)),
                        0.15),
                simulated(
                        "30 present at the start",
                        Day.of(0.5, new Hour(10, 0.3, 1, 2, 12), new Hour(15, 0.3, 1, 2, 8))
                                .with(demand -> demand.withInSystem(30)),
                        0.25),
                simulated(
                        "the queue builds for hours",
                        Day.of(
                                0,
                                new Hour(30, 0.2, 0.3, 4, 6),
                                new Hour(36, 0.2, 0.3, 4, 7),
                                new Hour(36, 0.2, 0.3, 4, 8),
                                new Hour(15, 0.2, 0.3, 4, 10)),
                        0.4),
                simulated(
                        "a day that repeats, with an hour unstaffed",
                        Day.of(0.8, new Hour(9, 0.3, 1, 2, 6), new Hour(3, 0.3, 1, 2, 0))
                                .with(demand -> demand.repeatingEvery(2)),
                        0.5));
    }

    /** These queues forget their start at a rate of 0.3 or more, so after 70 service times nothing of it shows. */
    private Trial settles(double alpha, int servers, Rates rates) {
        return new Trial(Check.Group.OVER_TIME, ScenarioLabels.queue(alpha, servers, rates) + " settled", findings -> {
            double wait = 0.1;
            Demand demand = Demand.of(
                    List.of(DemandInterval.of(0, 70, alpha, rates), DemandInterval.of(70, 1, alpha, rates)),
                    rates.theta());
            Performance last = engines.overTime(demand, new long[] {servers, servers}, wait, FINE)
                    .get(1);
            Performance steady = engines.evaluate(alpha, servers, rates, wait);
            double tolerance = Math.min(FINE, last.error()) + EnginesUnderTest.TOLERANCE;
            findings.compare("all_busy_probability", steady.allBusyProbability(), last.allBusyProbability(), tolerance);
            for (Targets.Kind kind : kinds(demand)) {
                findings.compare(kind.field(), steady.of(kind), last.of(kind), tolerance);
            }
        });
    }

    private Trial poisson() {
        Day day = Day.of(
                2,
                new Hour(40, 0, 0, 2, 14),
                new Hour(90, 0, 0, 2, 40),
                new Hour(30, 0, 0, 2, 20),
                new Hour(10, 0, 0, 2, 9));
        return new Trial(Check.Group.OVER_TIME, "sigma=0 theta=mu", findings -> {
            List<Performance> solved = engines.overTime(day.demand, day.servers, 0, FINE);
            double mean = 0;
            for (int i = 0; i < solved.size(); i++) {
                PoissonHeadCount known =
                        new PoissonHeadCount(day.demand.intervals().get(i), mean);
                Performance one = solved.get(i);
                int servers = (int) day.servers[i];
                double busy = known.allBusy(servers);
                double tolerance = Math.min(FINE, one.error());
                findings.compare("delay_probability" + in(i), busy, one.delayProbability(), tolerance);
                findings.compare("all_busy_probability" + in(i), busy, one.allBusyProbability(), tolerance);
                findings.compare("occupancy" + in(i), known.occupancy(servers), one.occupancy(), tolerance);
                mean = known.after();
            }
        });
    }

    private Trial simulated(String scenario, Day day, double wait) {
        return new Trial(Check.Group.OVER_TIME, scenario, findings -> {
            List<Performance> solved = engines.overTime(day.demand, day.servers, wait, COARSE);
            double calls = day.demand.intervals().stream()
                    .mapToDouble(DemandInterval::calls)
                    .sum();
            // A repeating day is simulated many times over in each replication.
            boolean endless = day.demand.openings(day.servers).get(0).endless();
            int runs = effort.scale() * (int) (endless ? 4000 : Math.min(40_000, CUSTOMERS / calls));
            List<SimulatedPerformance> seen = DemandSimulation.of(day.demand, day.servers)
                    .withWait(wait)
                    .withSeed(effort.seedFor(scenario))
                    .withReplications(runs)
                    .withThreads(1)
                    .run();
            for (int i = 0; i < solved.size(); i++) {
                for (Targets.Kind kind : kinds(day.demand)) {
                    double result = solved.get(i).of(kind);
                    findings.testAgainst(
                            kind.field() + in(i),
                            seen.get(i).of(kind),
                            runs,
                            FALSE_ALARM,
                            result,
                            COARSE * Math.max(1, result));
                }
            }
        });
    }

    private static List<Targets.Kind> kinds(Demand demand) {
        return Arrays.stream(Targets.Kind.values())
                .filter(kind -> kind != Targets.Kind.BLOCKED)
                .filter(kind -> kind != Targets.Kind.ABANDONMENT || demand.theta() > 0)
                .toList();
    }

    private static String in(int interval) {
        return "_in_" + (interval + 1);
    }
}
