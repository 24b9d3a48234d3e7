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
import java.util.stream.Stream;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.validate.ValidateCommand;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.sim.Arrivals;
import org.cirstaff.sim.Simulation;
import org.cirstaff.solver.Density;
import org.cirstaff.staffing.LimitSolution;
import org.cirstaff.staffing.Measures;
import org.cirstaff.staffing.Rates;
import org.cirstaff.validation.internal.Check;
import org.cirstaff.validation.internal.Subject;
import org.cirstaff.validation.internal.Survey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The random checks are seeded. At a fresh seed, the sound build would fail one of them about once in 200 runs. */
class ValidateTest {
    /** Engines whose drift κ or noise σ is off by a factor. */
    private static final class Faulty extends Subject {
        private final double drift;
        private final double noise;

        Faulty(double drift, double noise) {
            this.drift = drift;
            this.noise = noise;
        }

        private Rates wrong(Rates rates) {
            return new Rates(rates.mu(), rates.theta(), rates.kappa() * drift, rates.sigma() * noise);
        }

        @Override
        public LimitSolution solve(double c, Rates rates) {
            return super.solve(c, wrong(rates));
        }

        @Override
        public Density density(double c, Rates rates) {
            return super.density(c, wrong(rates));
        }

        @Override
        public Measures evaluate(double alpha, int servers, Rates rates, double wait) {
            return super.evaluate(alpha, servers, wrong(rates), wait);
        }

        @Override
        public Arrivals arrivals(double alpha, double kappa, double sigma) {
            return super.arrivals(alpha, kappa * drift, sigma * noise);
        }
    }

    private static Run validate(Subject subject, String group) throws IOException {
        ValidateCommand command = new ValidateCommand(subject);
        CommandSpec spec = CommandSpec.create();
        command.declare(spec);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = command.run(
                command.parse(new Arguments(new CommandLine(spec).parseArgs("--only", group))),
                new Terminal(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false, false));
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    private static void assertFailsOnItsNumbers(Run run) {
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.column("status")).contains("failed");
        assertThat(run.err()).contains("checks failed");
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

    @ParameterizedTest
    @CsvSource({
        "closed_form, 1.01, 1",
        "closed_form, 1, 1.01",
        "density, 1.01, 1",
        "density, 1, 1.01",
        "order, 1, 1.01",
        "spectral, 1.01, 1",
        "exact_queue, 1.01, 1",
        "exact_queue, 1, 1.01",
        "arrivals, 1.1, 1",
        "arrivals, 1, 1.05"
    })
    void aWrongDriftOrNoiseFails(String group, double drift, double noise) throws IOException {
        assertFailsOnItsNumbers(validate(new Faulty(drift, noise), group));
    }

    @Test
    void aSimulatedQueueWithTheWrongNoiseFails() throws IOException {
        Subject subject = new Subject() {
            @Override
            public Simulation simulation(double alpha, int servers, Rates rates) {
                return super.simulation(alpha, servers, new Faulty(1, 1.05).wrong(rates));
            }
        };
        assertFailsOnItsNumbers(validate(subject, "simulation"));
    }

    @Test
    void anEngineThatThrowsIsAFailedCheck() throws IOException {
        Run run = validate(new Faulty(-1, 1), "closed_form");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.column("status")).contains("ok", "failed: kappa must be positive, not -1");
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
        assertThat(run.column("status")).hasSize(Survey.points().size()).containsOnly("ok");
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
