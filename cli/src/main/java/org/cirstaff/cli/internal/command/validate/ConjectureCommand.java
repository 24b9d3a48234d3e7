package org.cirstaff.cli.internal.command.validate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BatchOptions;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.Exit;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.command.shared.ModelInputs;
import org.cirstaff.cli.internal.command.shared.QueueReader;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.ScenarioLayout;
import org.cirstaff.io.ScenarioFile;
import org.cirstaff.io.output.Destination;
import org.cirstaff.report.ConjectureReport;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.Rates;
import org.cirstaff.validation.ConjectureGrid;
import org.cirstaff.validation.ConjectureSurvey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code validate conjecture}: the closed form (32) against the solver, on the default grid or the user's. */
final class ConjectureCommand implements Command<ConjectureCommand.ConjectureRequest> {
    private static final String PICTURE = "--picture";
    private static final List<Input<?>> MODEL = List.of(
            ModelInputs.C,
            TargetInputs.DELAY,
            ModelInputs.MU,
            ModelInputs.AHT,
            ModelInputs.THETA,
            ModelInputs.PATIENCE,
            ModelInputs.KAPPA,
            ModelInputs.SIGMA);
    private static final List<Input<?>> INPUTS = Stream.concat(
                    MODEL.stream(), Stream.<Input<?>>of(ModelInputs.ALPHA, ModelInputs.CALLS))
            .toList();

    record ConjectureRequest(
            BatchOptions batch,
            boolean onDefaultGrid,
            @Nullable String picture) {}

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .description(
                        "Compare the closed form (32) with the Fokker-Planck equation, at --c or at the c that (32)",
                        "chooses for --delay. With no scenario, a default grid spans the supported range. The gap",
                        "is priced in servers at --alpha, by default 1000 erlangs.");
        BatchOptions.declare(spec, INPUTS, true);
        FlagSpecs.addText(spec, "FILE", "Draw the default grid's largest gaps as SVG.", PICTURE);
    }

    @Override
    public ConjectureRequest parse(Arguments arguments) {
        boolean own = arguments.has("--input") || !arguments.lists(MODEL).isEmpty();
        String picture = arguments.text(PICTURE);
        if (own && picture != null) {
            throw new UsageException(PICTURE + " draws the default grid; leave out the scenarios");
        }
        return new ConjectureRequest(BatchOptions.of(arguments, INPUTS), !own, picture);
    }

    @Override
    public int run(ConjectureRequest request, Terminal terminal) throws IOException {
        try (BatchRun run = new BatchRun(request.batch(), terminal, request.onDefaultGrid() ? defaultGrid() : null)) {
            Destination picture = run.outputs.openIfNamed(PICTURE, request.picture());
            run.scenarios.layout().refuseBoth(ModelInputs.C, TargetInputs.DELAY);
            run.scenarios.layout().require("", ModelInputs.C, TargetInputs.DELAY);
            QueueReader queue = new QueueReader(run.scenarios, run.notes);
            ConjectureSurvey survey = picture == null ? ConjectureSurvey.create() : ConjectureSurvey.keepingGaps();
            int exit = run.run(queue.statingUnit(new ConjectureJob(run.staffing, queue, survey)));
            if (picture != null && exit == Exit.DONE) {
                picture.write(out -> out.write(ConjectureReport.svg(survey).getBytes(UTF_8)));
                picture.commit();
            }
            terminal.note(ConjectureReport.summary(survey));
            return exit;
        }
    }

    /** The default grid, in the guise of an input file. */
    private static ScenarioFile defaultGrid() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("delay", "mu", "theta", "kappa", "sigma"));
        for (ConjectureGrid.Point point : ConjectureGrid.points()) {
            Rates rates = point.rates();
            rows.add(DoubleStream.of(point.delay(), rates.mu(), rates.theta(), rates.kappa(), rates.sigma())
                    .mapToObj(Checks::show)
                    .toList());
        }
        return ScenarioFile.of("the default grid", rows, ScenarioLayout.columns(INPUTS, List.of()));
    }
}
