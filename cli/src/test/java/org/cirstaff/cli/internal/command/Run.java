package org.cirstaff.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.cirstaff.cli.internal.Terminal;

/** One run of the command line in this process. The words of {@code line} come first, then {@code more}. */
record Run(int exit, String out, String err) {
    static Run of(String line, Object... more) {
        return run("", false, line, more);
    }

    static Run withInput(String input, String line, Object... more) {
        return run(input, false, line.replaceFirst(" |$", " --input -$0"), more);
    }

    static Run onTerminal(String line) {
        return run("", true, line);
    }

    private static Run run(String input, boolean terminal, String line, Object... more) {
        List<String> args = new ArrayList<>(List.of(line.split(" ", -1)));
        for (Object arg : more) {
            args.add(arg.toString());
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal streams = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                new PrintStream(err, true, UTF_8),
                terminal,
                false);
        int exit = Cli.run(streams, args.toArray(String[]::new));
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Allows only the note on the default method, which {@link CautionsTest} covers. */
    Run succeeded() {
        assertThat(err.replaceFirst("cirstaff: note: the default method pde .*\\R", ""))
                .isEmpty();
        assertThat(exit).isZero();
        return this;
    }

    void refused(String naming) {
        assertThat(err).contains(naming).hasLineCount(1).doesNotContain("Exception");
        assertThat(exit).isEqualTo(2);
        assertThat(out).isEmpty();
    }

    List<String> column(String name) {
        return CsvReader.builder().ofNamedCsvRecord(out).stream()
                .map(row -> row.getField(name))
                .toList();
    }

    double number(String name) {
        return Double.parseDouble(column(name).get(0));
    }
}
