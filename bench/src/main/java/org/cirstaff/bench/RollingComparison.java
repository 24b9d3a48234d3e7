package org.cirstaff.bench;

import static org.cirstaff.bench.Comparison.print;
import static org.cirstaff.bench.Comparison.spread;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.io.ArrivalsFile;

/** A week planned ahead, and half a year of such weeks, against the steady weekly plan of the same file. */
public final class RollingComparison {
    private static final String USAGE =
            "give [COUNTS] [--against LAUNCHER] [--rounds N], and after -- any flags of plan in place of the usual ones";
    private static final String OWN = "./cirstaff";
    private static final int WEEKS = 26;

    /** The least that a forecast needs. */
    private static final int WEEKS_OF_HISTORY = 4;

    private String counts = "examples/arrivals.csv";
    private String against = OWN;
    private int rounds = 1;
    private List<String> flags = List.of("--aht", "4m", "--patience", "5m", "--service-level", "80/20");

    private RollingComparison() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        RollingComparison comparison = new RollingComparison();
        if (!comparison.read(List.of(args))) {
            System.err.println(USAGE);
            System.exit(2);
        }
        comparison.run();
    }

    private boolean read(List<String> args) {
        for (int i = 0; i < args.size(); i++) {
            String arg = args.get(i);
            boolean more = i + 1 < args.size();
            if (arg.equals("--")) {
                flags = args.subList(i + 1, args.size());
                break;
            } else if (arg.equals("--against") && more) {
                against = args.get(++i);
            } else if (arg.equals("--rounds") && more && args.get(i + 1).matches("[1-9]\\d?")) {
                rounds = Integer.parseInt(args.get(++i));
            } else if (arg.startsWith("-")) {
                return false;
            } else {
                counts = arg;
            }
        }
        return Files.isRegularFile(Path.of(counts));
    }

    private void run() throws IOException, InterruptedException {
        ArrivalCounts history = ArrivalsFile.read(Path.of(counts)).counts();
        LocalDate sunday =
                history.start(history.size() - 1).toLocalDate().with(TemporalAdjusters.nextOrSame(DayOfWeek.SUNDAY));
        long weeks =
                Math.min(WEEKS, ChronoUnit.WEEKS.between(history.start(0).toLocalDate(), sunday) - WEEKS_OF_HISTORY);
        if (weeks < 1) {
            throw new IOException(counts + " has too few weeks to roll");
        }
        String until = sunday.minusWeeks(weeks).toString();
        // The first release has no --carry-over: all its plans are steady.
        String[] steadily = against.equals(OWN) ? new String[] {"--carry-over", "off"} : new String[0];
        double[] steady = new double[rounds];
        double[] ahead = new double[rounds];
        double[] rolled = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            steady[round] = seconds(against, "plan", steadily);
            ahead[round] = seconds(OWN, "plan", "--days", "7");
            rolled[round] = seconds(OWN, "backtest", "--train-until", until, "--lead", "week");
        }
        print(
                "%s %s: the weekly plan by %s takes %s s",
                Path.of(counts).getFileName(), String.join(" ", flags), against, spread(Arrays.stream(steady)));
        compare("A week's forecast and plan", ahead, steady, "at most 2");
        compare(weeks + " rolling weeks", rolled, steady, "at most 15 for " + WEEKS);
    }

    private void compare(String name, double[] times, double[] steady, String target) {
        print(
                "%s: %s s, %s times as long (target %s)",
                name,
                spread(Arrays.stream(times)),
                spread(IntStream.range(0, rounds).mapToDouble(i -> times[i] / steady[i])),
                target);
    }

    private double seconds(String launcher, String name, String... own) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(launcher, name, counts));
        Stream.concat(flags.stream(), Stream.of(own)).forEach(command::add);
        Path output = Files.createTempFile(Path.of("bench/target"), "run", ".csv");
        try {
            return Processes.run(command, output).seconds();
        } finally {
            Files.delete(output);
        }
    }
}
