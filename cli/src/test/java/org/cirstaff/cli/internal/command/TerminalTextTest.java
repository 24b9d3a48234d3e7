package org.cirstaff.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.input.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a person sees: the answer first, and nothing past 80 columns. */
class TerminalTextTest {
    private static final String ARRIVALS = "src/test/resources/release/inputs/arrivals.csv";
    private static final String TERMS = " --aht 3m --patience 2m --service-level 80/20 --shrinkage 30%";

    @TempDir
    Path folder;

    private static String fitting(Run run) {
        assertThat(run.out().lines()).as(run.err()).isNotEmpty().allMatch(line -> line.length() <= 80);
        return run.out();
    }

    private static String text(String line) {
        Run run = Run.onTerminal(line);
        assertThat(run.exit()).as(run.err()).isZero();
        return fitting(run);
    }

    private static String prose(String text) {
        return text.replace('\n', ' ');
    }

    @Test
    void everyHelpFits() {
        text("--help");
        text("validate conjecture --help");
        for (Commands command : Commands.values()) {
            assertThat(text(Input.word(command) + " --help")).contains("\nOptions:\n", "  -h, --help");
        }
    }

    @Test
    void theExamplesInTheHelpRun() {
        for (String command : List.of("solve", "staff", "table", "evaluate", "capacity")) {
            String example = text(command + " --help").split("Example:\n  cirstaff |\n\nOptions", -1)[1];
            assertThat(Run.of(example).exit()).as(example).isZero();
        }
    }

    @Test
    void aWeeklyPlanOpensWithTheSumsOfItsTable() {
        String line = "plan ../examples/model.json --interval 12h --tolerance 0.01 --aht 1m --service-level 80/20";
        Run csv = Run.of(line);
        List<String> servers = csv.column("servers");
        List<String> minutes = csv.column("open_minutes");
        double hours = 0;
        for (int i = 0; i < servers.size(); i++) {
            hours += Long.parseLong(servers.get(i)) * Double.parseDouble(minutes.get(i)) / 60;
        }
        long peak = servers.stream().mapToLong(Long::parseLong).max().orElseThrow();
        assertThat(prose(text(line)))
                .startsWith(String.format(Locale.ROOT, "Plan: %,d", (long) hours))
                .contains("peak of " + peak + " servers", "Erlang would staff", "  Monday ", "Numerical error")
                .doesNotContain("_", "status");
    }

    @Test
    void theComingDaysFit() {
        assertThat(text("forecast " + ARRIVALS + " --days 2"))
                .startsWith("Forecast: ")
                .contains("low  high");
        assertThat(text("plan " + ARRIVALS + " --days 2 --interval 4h --tolerance 0.01 --aht 1m --service-level 80/20"))
                .startsWith("Plan: ");
    }

    @Test
    void aForecastIsPlannedAndEvaluated() throws IOException {
        Path file = Files.writeString(
                folder.resolve("f.csv"), "timestamp,calls,servers\n2024-03-04 08:00,40.26,9\n2024-03-04 08:30,60,4\n");
        assertThat(text("plan --forecast " + file + TERMS + " --max-occupancy 90% --delay 0.5 --asa 30s"))
                .contains("\nMonday 2024-03-04\n", "\n08:00    40 ");
        assertThat(prose(text("evaluate --forecast " + file + TERMS)))
                .contains("missed in 1 of 2 intervals", "6.5 staffed hours", "9 servers at 08:00");
    }

    @Test
    void fixedInputsAreStatedOnce() {
        assertThat(text("evaluate --calls 100/30m --aht 3m --wait 20s --servers 14,15"))
                .contains("Given: calls 100/30m, aht 3m, wait 20s.\n")
                .containsPattern("\n +14 +17.41% +88.84% +7.84 s +71.43%\n")
                .doesNotContain("status", "abandon");
    }

    @Test
    void aPipedTableShowsItsInputsFirst() {
        String table = Run.of("table --calls 100:200:100/30m --aht 3m --service-level 80/20")
                .out();
        assertThat(fitting(Run.withInput(table, "evaluate --format text")))
                .containsPattern("\\ncalls +servers +in time +delayed +mean wait +occupancy\\n");
    }

    @Test
    void aFailedRowSaysWhy() {
        Run run = Run.withInput("calls\n100/30m\nmany\n", "table --aht 3m --service-level 80/20 --format text");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(fitting(run))
                .startsWith("2 scenarios: 14 servers. 1 failed.")
                .contains("status", "failed\n  line 3, column calls");
    }

    @Test
    void aSettingThatChangesLateIsNotLost() {
        String rows = "mu\n" + "1\n".repeat(1500) + "2\n";
        String text = fitting(Run.withInput(rows, "table --sigma 0 --delay 0.3 --method srs --format text"));
        assertThat(text)
                .startsWith("The first 1,000 scenarios")
                .contains("otherwise: mu 1, sigma 0", "from here on: sigma 0", "\n 2  ", "All 1,501 scenarios");
    }

    @Test
    void aWideTableKeepsEveryInput() {
        String rows = "site,remark,calls,aht,patience,kappa,sigma,servers,wait,shrinkage\n"
                + "north".repeat(30) + ",x,100/30m,180s,00:02:00,0.123456789,0.223456789,14,20s,30%\n"
                + "south,y,110/30m,190s,00:03:00,0.234567891,0.334567891,15,30s,35%\n";
        assertThat(fitting(Run.withInput(rows, "evaluate --format text")))
                .contains("north", "…", "0.234567891", "0.334567891", "35%", "abandon", "No room for");
    }

    @Test
    void notesWrapOnlyOnATerminal() {
        String note = "a long note ".repeat(20).strip();
        for (boolean terminal : List.of(true, false)) {
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            new Terminal(
                            InputStream.nullInputStream(),
                            OutputStream.nullOutputStream(),
                            new PrintStream(err, true, UTF_8),
                            false,
                            terminal)
                    .note(note);
            String text = err.toString(UTF_8);
            assertThat(text).isEqualToNormalizingWhitespace("cirstaff: " + note).hasLineCount(terminal ? 4 : 1);
            assertThat(text.lines().allMatch(line -> line.length() <= 80)).isEqualTo(terminal);
        }
    }
}
