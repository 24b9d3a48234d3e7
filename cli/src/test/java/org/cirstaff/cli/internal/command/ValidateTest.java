package org.cirstaff.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.validate.ValidateCommand;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.validation.Check;
import org.cirstaff.validation.ConjectureGrid;
import org.cirstaff.validation.ValidationResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The random checks are seeded. At a fresh seed, the sound build would fail one of them about once in 160 runs. */
class ValidateTest {
    private static Run validateFinding(Check... checks) throws IOException {
        ValidateCommand command = new ValidateCommand(unused -> new ValidationResult(List.of(checks), List.of()));
        CommandSpec spec = CommandSpec.create();
        command.declare(spec);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = command.run(
                command.parse(new Arguments(new CommandLine(spec).parseArgs())),
                new Terminal(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false, false));
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    @Test
    void aSoundBuildPassesEveryGroupAndWritesTheReport(@TempDir Path folder) throws IOException {
        Path report = folder.resolve("report.html");
        Run run = Run.of("validate --report", report);
        assertThat(run.column("status")).containsOnly("ok");
        assertThat(run.column("group"))
                .containsAll(Stream.of(Check.Group.values()).map(Input::word).toList());
        assertThat(run.err()).contains("checks passed", "% of seeds");
        assertThat(run.exit()).isZero();
        assertThat(Files.readString(report))
                .contains("Table 1", "0.4836", "0.4348", "Figure 1.", "Figure 6b.", "the worst is")
                .doesNotContain("<script", "src=", "NaN");
    }

    @Test
    void aFailedCheckIsNamedAndSetsTheExitCode() throws IOException {
        Run run = validateFinding(
                new Check(Check.Group.ORDER, "c=1", "order", 2, 2.05, 0.1, 0, ""),
                new Check(Check.Group.ORDER, "c=2", "order", 2, 1, 0.1, 0, ""),
                new Check(Check.Group.DENSITY, "c=3", "", Double.NaN, Double.NaN, Double.NaN, 0, "no grid"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.column("status")).containsExactly("ok", "failed", "failed: no grid");
        assertThat(run.err()).contains("2 of 3 checks failed, the first in order at c=2");
    }

    @Test
    void theConjectureIsComparedOnAUsersGrid() {
        Run run = Run.of("validate conjecture --c 3 --mu 1 --theta 0,1,5 --kappa 0.05 --sigma 1 --alpha 400");
        assertThat(run.exit()).isZero();
        assertThat(run.number("gap")).isCloseTo(0.312519132 - 0.254856840, within(run.number("error") + 2e-9));
        assertThat(run.number("servers_short")).isPositive();
        assertThat(run.column("servers_short").get(1)).isEqualTo("0");
        assertThat(run.err()).contains("2 of 3 scenarios", "the worst is 0.058", "theta=0 ");
    }

    @Test
    void theDefaultGridIsDrawn(@TempDir Path folder) throws IOException {
        Path picture = folder.resolve("gaps.svg");
        Run run = Run.of("validate conjecture --tolerance 1e-2 --picture", picture);
        assertThat(run.column("status")).hasSize(ConjectureGrid.points().size()).containsOnly("ok");
        assertThat(Files.readString(picture)).contains("<svg", "v = 25");
    }

    @Test
    void badUsageIsRefusedBeforeAnyWork(@TempDir Path folder) {
        Path file = folder.resolve("both");
        Run.of("validate --only everything").refused("closed_form");
        Run.of("validate --report", file, "-o", file).refused("--report");
        Run.of("validate conjecture --mu 1 --sigma 0").refused("--c or --delay");
        Run.of("validate conjecture --c 1 --picture", file).refused("default grid");
        assertThat(file).doesNotExist();
    }
}
