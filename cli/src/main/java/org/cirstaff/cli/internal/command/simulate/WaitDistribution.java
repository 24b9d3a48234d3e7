package org.cirstaff.cli.internal.command.simulate;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.input.FlagValues;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.Scenarios;
import org.cirstaff.cli.internal.input.Time;
import org.cirstaff.io.Durations;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.sim.Simulation;
import org.cirstaff.sim.Statistic;

/**
 * The share of arrivals who would wait longer than each of a range of times. The scale of the waits is unknown until
 * they are simulated, so by default one run counts on round grids of every scale, and the finest that reaches far
 * enough is printed.
 */
record WaitDistribution(Simulation simulation, List<Time> given, double mu, boolean perHour) implements Detail {
    static final Input<Time> WAIT_TIMES = new Input<>(
            "wait_times",
            "TIMES",
            "List or range of times for --wait-distribution (default: to fit the waits).",
            Input.Form.MIXED,
            Time::parse);

    private static final int MOST_TIMES = 100_000;
    private static final int STEPS = 50;

    /** A default grid ends with at most this share of the waits beyond it. */
    private static final double LEFT_OUT = 1e-3;

    /** The times that the flag asks for, if any. */
    static List<Time> times(Arguments flags) {
        List<FlagValues> sweeps = flags.lists(List.of(WAIT_TIMES));
        if (sweeps.isEmpty()) {
            return List.of();
        } else if (sweeps.get(0).size() > MOST_TIMES) {
            throw new UsageException(WAIT_TIMES.flag() + " has more than the limit of " + MOST_TIMES + " times");
        }
        Scenarios values = new Scenarios(List.of(WAIT_TIMES), sweeps);
        List<Time> times = new ArrayList<>();
        for (Scenario next; (next = values.next()) != null; ) {
            times.add(next.get(WAIT_TIMES));
        }
        return times;
    }

    @Override
    public void write(TableFormat format, OutputStream out) throws IOException {
        List<double[]> grids = given.isEmpty()
                ? roundGrids()
                : List.of(given.stream().mapToDouble(Time::value).toArray());
        double[] all = grids.stream()
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        List<Statistic> tails = simulation.waitTail(all);
        DoubleFunction<Statistic> tail = time -> tails.get(Arrays.binarySearch(all, time));
        double[] times = grids.stream()
                .filter(grid -> tail.apply(grid[grid.length - 1]).mean()
                        <= LEFT_OUT * tails.get(0).mean())
                .findFirst()
                .orElse(grids.get(grids.size() - 1));
        List<String[]> rows = new ArrayList<>();
        for (double time : times) {
            List<String> share = SimulatedFields.cells(tail.apply(time), format);
            String wait = Precision.FULL.value(time);
            String seconds = Precision.FULL.value(time * Durations.SECONDS_PER_HOUR);
            rows.add(
                    perHour
                            ? new String[] {wait, seconds, share.get(0), share.get(1), "hour"}
                            : new String[] {wait, share.get(0), share.get(1)});
        }
        List<OutputColumn> columns = new ArrayList<>(List.of(
                OutputColumn.number("wait"),
                OutputColumn.number("tail_probability"),
                OutputColumn.number("tail_probability_se")));
        if (perHour) {
            columns.add(1, OutputColumn.number("wait_seconds"));
            columns.add(SimulatedFields.TIME_UNIT);
        }
        format.write(columns, rows, out);
    }

    /** Steps of 1, 2 and 5 times each power of ten around the mean service time; in seconds where those are known. */
    private List<double[]> roundGrids() {
        double unit = perHour ? Durations.SECONDS_PER_HOUR : 1;
        int middle = (int) Math.floor(StrictMath.log10(unit) - StrictMath.log10(mu));
        List<double[]> grids = new ArrayList<>();
        for (int exponent = middle - 6; exponent <= middle + 5; exponent++) {
            for (long digit : new long[] {1, 2, 5}) {
                BigDecimal step = BigDecimal.valueOf(digit, -exponent);
                grids.add(IntStream.rangeClosed(0, STEPS)
                        .mapToDouble(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue() / unit)
                        .toArray());
            }
        }
        return grids;
    }
}
