package org.cirstaff.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cirstaff.planning.BacktestResult;
import org.cirstaff.planning.Delivery;
import org.cirstaff.staffing.Targets.Kind;
import org.cirstaff.staffing.Targets.Target;

/** Whether each plan of a back-test met its targets, taken over all the replayed calls. */
record BacktestVerdict(BacktestResult backtest) {
    /** A result within this many standard errors of its target may lie on the other side of it on other days. */
    private static final double CLOSE = 2;

    String sentence() {
        Delivery exact = backtest.exact();
        Delivery erlang = backtest.erlang();
        String noun = targets().size() == 1 ? "the target" : "the targets";
        return "The exact plan " + outcome(exact, noun) + "; Erlang's "
                + outcome(erlang, targets().size() == 1 ? "it" : "them")
                + cost(erlang.total().staffedTime(), exact.total().staffedTime()) + ".";
    }

    /** What the verdict cannot settle, a sentence each. */
    List<String> doubts() {
        return Stream.of(
                        doubt("The exact plan's", backtest.exact()),
                        doubt("Erlang's", backtest.erlang()),
                        targets().stream()
                                .filter(target -> !isMeasured(target))
                                .map(target -> "The target of " + PlanWords.HOURS.target(target)
                                        + " counts in the days on target, but not in the verdict."))
                .flatMap(sentences -> sentences)
                .toList();
    }

    String daysOnTarget(Delivery trial) {
        int days = backtest.days().size();
        return trial.daysOnTarget() + " of " + days + (days == 1 ? " day" : " days") + " on target";
    }

    private String outcome(Delivery trial, String noun) {
        long missed = measured().filter(target -> margin(trial, target) < 0).count();
        String verb = missed == 0 ? "met " : missed == targets().size() ? "missed " : "missed " + missed + " of ";
        return verb + noun + ", with "
                + Headlines.measures(
                        backtest.planner(),
                        kind -> trial.total().measures().of(kind).mean())
                + " (" + daysOnTarget(trial) + ")";
    }

    private static String cost(double hours, double against) {
        if (against == 0 || hours == against) {
            return "";
        }
        double percent = 100 * Math.abs(hours / against - 1);
        return ", on " + (percent < 0.1 ? "under 0.1%" : String.format(Locale.ROOT, "%.1f%%", percent))
                + (hours < against ? " fewer" : " more") + " staffed hours";
    }

    private Stream<String> doubt(String whose, Delivery trial) {
        return measured().anyMatch(target -> Math.abs(margin(trial, target)) < CLOSE * error(trial, target.kind()))
                ? Stream.of(whose + " result is within two standard errors of a target, so other days could reverse"
                        + " its verdict.")
                : Stream.empty();
    }

    /** The spread between days holds the replays' noise too; a single day has only that noise to go by. */
    private static double error(Delivery trial, Kind kind) {
        long days = Arrays.stream(trial.byDay(kind)).filter(Double::isFinite).count();
        return days < 2
                ? trial.total().measures().of(kind).standardError()
                : trial.spread(kind) / Math.sqrt((double) days);
    }

    /** Negative for a miss. */
    private static double margin(Delivery trial, Target target) {
        double above = trial.total().measures().of(target.kind()).mean() - target.bound();
        return target.kind() == Kind.SERVICE_LEVEL ? above : -above;
    }

    private Stream<Target> measured() {
        return targets().stream().filter(this::isMeasured);
    }

    /** The totals are taken at one waiting time, so they say nothing of a target at another. */
    boolean isMeasured(Target target) {
        return (target.kind() != Kind.SERVICE_LEVEL && target.kind() != Kind.TAIL)
                || target.within() == backtest.planner().threshold().orElse(0.0);
    }

    private List<Target> targets() {
        return backtest.planner().targets().asList();
    }
}
