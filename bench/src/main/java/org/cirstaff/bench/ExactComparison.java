package org.cirstaff.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Exact tables against the limit's, and the exact queue's slow cases against another build. */
public final class ExactComparison {
    private static final List<String> PARTS = List.of("table", "patience", "week", "rows");
    private static final String OWN = "./cirstaff";
    private static final String TABLE =
            "table --calls 20:5000:1/h --aht 3m,4m,5m,6m,8m --kappa 0.1 --sigma 1.5 --service-level 80/20,90/10";
    private static final int ROWS = 3000;

    private final List<String> parts = new ArrayList<>();
    private final Path output = Path.of("bench/target/exact-output.csv");
    private String against = OWN;
    private String counts = "examples/arrivals.csv";
    private int rounds = 1;

    private ExactComparison() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        ExactComparison comparison = new ExactComparison();
        if (!comparison.read(args)) {
            System.err.println("give any of " + String.join(", ", PARTS)
                    + ", and [--against LAUNCHER] [--rounds N] [--counts FILE]");
            System.exit(2);
        }
        for (String part : comparison.parts.isEmpty() ? PARTS : comparison.parts) {
            comparison.run(part);
        }
    }

    private boolean read(String[] args) {
        for (int i = 0; i < args.length; i++) {
            boolean more = i + 1 < args.length;
            if (args[i].equals("--against") && more) {
                against = args[++i];
            } else if (args[i].equals("--counts") && more) {
                counts = args[++i];
            } else if (args[i].equals("--rounds") && more && args[i + 1].matches("[1-9]\\d?")) {
                rounds = Integer.parseInt(args[++i]);
            } else {
                parts.add(args[i]);
            }
        }
        return PARTS.containsAll(parts);
    }

    private void run(String part) throws IOException, InterruptedException {
        switch (part) {
            case "table" -> {
                String limit = TABLE + " --method pde";
                compare("Exact table over pde's (target 2 at most)", TABLE, OWN, limit);
                compare("The same with patience", TABLE + " --patience 5m", OWN, limit);
            }
            case "patience" -> {
                String staff = "staff --alpha 20000 --mu 1 --theta 0.02 --kappa 0.002 --sigma 0.316 --delay 0.3";
                compare("Long patience over the other build (target 0.1)", staff, against, staff);
            }
            case "week" -> {
                String plan = "plan " + counts + " --aht 4m --patience 60m --interval 5m --service-level 80/20";
                compare("A patient week over the other build (target 0.1)", plan, against, plan);
            }
            default -> {
                String table = "table --method exact --input " + unrelatedRows();
                compare("Unrelated rows over the other build (target 0.5)", table, against, table);
            }
        }
    }

    private void compare(String title, String own, String launcher, String other)
            throws IOException, InterruptedException {
        double[] seconds = new double[rounds];
        double[] ratios = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            seconds[round] = seconds(OWN, own);
            ratios[round] = seconds[round] / seconds(launcher, other);
        }
        Arrays.sort(ratios);
        Comparison.print("%s: %.3f, at %s s", title, ratios[rounds / 2], Comparison.spread(Arrays.stream(seconds)));
    }

    private double seconds(String launcher, String arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(launcher));
        command.addAll(List.of(arguments.split(" ", -1)));
        return Processes.run(command, output).seconds();
    }

    /** Log-uniform over the supported range and up to 500 erlangs, half of them without abandonment. */
    private static Path unrelatedRows() throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("alpha,delay,mu,theta,kappa,sigma"));
        for (int i = 0; i < ROWS; i++) {
            lines.add(Comparison.logUniform(random, 1, 500) + "," + Comparison.logUniform(random, 0.05, 0.5) + ","
                    + Comparison.parameterSet(random, i % 2 == 1));
        }
        return Files.write(Path.of("bench/target/exact-rows.csv"), lines);
    }
}
