package org.cirstaff.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.report.Paragraphs;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The help, at a terminal's width: what a command does, an example, its own flags, and then those that many share. */
final class HelpText {
    /** Where the descriptions of flags start. A longer flag has its description on the next line. */
    private static final int FLAG_COLUMNS = 26;

    private static final int COMMAND_COLUMNS = 12;
    private static final String OWN = "Options";

    /** The flags under each later heading. Any other flag is the command's own. */
    private static final List<Map.Entry<String, String>> SHARED = List.of(
            Map.entry(
                    "Reading files",
                    "--(sheet|encoding|delimiter|decimal|unit|layout|date-order|stamp|timezone|bin|\\w+-column|where"
                            + "|add-repeats|fill-zeros)"),
            Map.entry("Output", "--(output|format|report|resume|help)"),
            Map.entry("Computing", "--(tolerance|threads|kernels|blas|backend)"));

    private static final Map<String, String> EXAMPLES = Map.ofEntries(
            Map.entry("solve", "--c 1 --mu 1 --kappa 1 --sigma 2"),
            Map.entry("staff", "--calls 100/30m --aht 3m --service-level 80/20"),
            Map.entry("table", "--calls 100:500:100/h --aht 3m --service-level 80/20"),
            Map.entry("evaluate", "--calls 100/30m --aht 3m --servers 12:16:1 --wait 20s"),
            Map.entry("capacity", "--servers 10 --aht 5m --service-level 80/20"),
            Map.entry("fit", "arrivals.csv -o model.json"),
            Map.entry("forecast", "arrivals.csv --days 7"),
            Map.entry("plan", "arrivals.csv --days 7 --aht 4m --service-level 80/20"),
            Map.entry("backtest", "arrivals.csv --aht 4m --service-level 80/20"));

    private HelpText() {}

    static String overview() {
        StringBuilder text = new StringBuilder("Usage: cirstaff COMMAND [OPTIONS]\n")
                .append("Staffing for queues whose arrival rate follows a CIR process.\n\n");
        for (Commands entry : Commands.values()) {
            text.append(entry(Input.word(entry), entry.summary, COMMAND_COLUMNS));
        }
        return text.append("""

                Example: cirstaff staff --alpha 100 --mu 1 --kappa 1 --sigma 2 --delay 0.3

                cirstaff COMMAND --help lists a command's flags.
                cirstaff --version shows the fast paths.
                """).toString();
    }

    static String of(CommandSpec spec) {
        StringBuilder text = new StringBuilder("Usage: " + spec.name() + " [OPTIONS]");
        List<String> headings = new ArrayList<>(List.of(OWN));
        SHARED.forEach(shared -> headings.add(shared.getKey()));
        StringBuilder files = new StringBuilder();
        for (PositionalParamSpec file : spec.positionalParameters()) {
            text.append(' ').append(file.arity().min() == 0 ? "[" + file.paramLabel() + "]" : file.paramLabel());
            files.append(entry(file.paramLabel(), String.join(" ", file.description()), FLAG_COLUMNS));
        }
        text.append('\n').append(paragraphs(spec.usageMessage().description()));
        String example = EXAMPLES.get(spec.name().replace("cirstaff ", ""));
        if (example != null) {
            text.append("\nExample:\n  ")
                    .append(spec.name())
                    .append(' ')
                    .append(example)
                    .append('\n');
        }
        text.append(files.isEmpty() ? "" : "\n" + files);
        headings.forEach(heading -> {
            StringBuilder lines = new StringBuilder();
            spec.options().stream()
                    .filter(option -> headingOf(option).equals(heading))
                    .forEach(option -> lines.append(entry(option)));
            text.append(lines.isEmpty() ? "" : "\n" + heading + ":\n" + lines);
        });
        String footer = paragraphs(spec.usageMessage().footer());
        return text.append(footer.isEmpty() ? "" : "\n" + footer).toString();
    }

    private static String headingOf(OptionSpec option) {
        return SHARED.stream()
                .filter(shared -> option.longestName().matches(shared.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(OWN);
    }

    private static String entry(OptionSpec option) {
        String value = option.arity().max() == 0 ? "" : "=" + option.paramLabel();
        return entry(String.join(", ", option.names()) + value, String.join(" ", option.description()), FLAG_COLUMNS);
    }

    private static String entry(String name, String description, int columns) {
        String indent = " ".repeat(columns);
        String lead = "  " + name + "  ";
        return lead.length() > columns
                ? lead.stripTrailing() + "\n" + Paragraphs.wrap(indent, indent, description)
                : Paragraphs.wrap(lead + indent.substring(lead.length()), indent, description);
    }

    /** An empty line parts paragraphs; other lines run on. */
    private static String paragraphs(String[] lines) {
        return Paragraphs.wrap(String.join("\n", lines).strip().replaceAll("(?<!\n)\n(?!\n)", " "));
    }
}
