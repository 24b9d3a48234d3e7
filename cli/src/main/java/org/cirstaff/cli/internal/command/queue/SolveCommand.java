package org.cirstaff.cli.internal.command.queue;

import static org.cirstaff.cli.internal.command.shared.ModelInputs.C;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.KAPPA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.MU;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.SIGMA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.THETA;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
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
import org.cirstaff.cli.internal.command.shared.Outputs;
import org.cirstaff.cli.internal.command.shared.QueueReader;
import org.cirstaff.cli.internal.command.shared.ResumeOptions;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.io.output.Destination;
import org.cirstaff.io.output.MatrixMarket;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.io.output.TableWriter;
import org.cirstaff.solver.Density;
import org.cirstaff.solver.GridStep;
import org.cirstaff.staffing.Staffing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code solve}: the limit at given safety factors, and for one scenario its density, matrix and convergence record. */
public final class SolveCommand implements Command<SolveCommand.SolveRequest> {
    private static final List<Input<?>> INPUTS =
            List.of(C, MU, ModelInputs.AHT, THETA, ModelInputs.PATIENCE, KAPPA, SIGMA);
    private static final String DENSITY = "--density";
    private static final String MATRIX = "--matrix";
    private static final String DELAY_ONLY = "--delay-only";
    private static final String CONVERGENCE = "--convergence";

    /** The scenarios, and what else to show of a single one. */
    public record SolveRequest(
            BatchOptions batch,
            @Nullable String densityFile,
            @Nullable String matrixFile,
            boolean convergence,
            boolean delayOnly) {}

    @Override
    public void declare(CommandSpec spec) {
        BatchOptions.declare(spec, INPUTS, true);
        ResumeOptions.declare(spec);
        FlagSpecs.addText(spec, "FILE", "Write p(x, y) of one scenario as CSV.", DENSITY);
        FlagSpecs.addText(spec, "FILE", "Write the operator of one scenario in Matrix Market form.", MATRIX);
        FlagSpecs.addSwitch(spec, "Leave out the mean queue, which takes half the time.", DELAY_ONLY);
        FlagSpecs.addSwitch(spec, "Show the grids of one scenario on standard error.", CONVERGENCE);
    }

    @Override
    public SolveRequest parse(Arguments arguments) {
        if (arguments.has(DELAY_ONLY) && arguments.has(CONVERGENCE)) {
            throw new UsageException(CONVERGENCE + " shows the grids of the full solve, so leave out " + DELAY_ONLY);
        }
        return new SolveRequest(
                BatchOptions.of(arguments, INPUTS),
                arguments.text(DENSITY),
                arguments.text(MATRIX),
                arguments.has(CONVERGENCE),
                arguments.has(DELAY_ONLY));
    }

    @Override
    public int run(SolveRequest request, Terminal terminal) throws IOException {
        try (BatchRun run = new BatchRun(request.batch(), terminal)) {
            run.scenarios.layout().require("", C);
            QueueReader queue = new QueueReader(run.scenarios, run.notes);
            Staffing staffing = run.staffing;
            if (request.convergence()) {
                Scenario only = run.only(CONVERGENCE);
                writeConvergence(staffing.solve(only.get(C), queue.rates(only)).convergence(), terminal.err());
            }
            return request.densityFile() == null && request.matrixFile() == null
                    ? run.run(queue.statingUnit(new SolveJob(staffing, queue, null, request.delayOnly())))
                    : runWithFiles(run, queue, request);
        }
    }

    private static int runWithFiles(BatchRun run, QueueReader queue, SolveRequest request) throws IOException {
        String densityFile = request.densityFile();
        String matrixFile = request.matrixFile();
        Scenario only = run.only(densityFile == null ? MATRIX : DENSITY);
        Destination values = densityFile == null ? null : run.outputs.open(DENSITY, densityFile);
        Destination matrix = matrixFile == null ? null : run.outputs.open(MATRIX, matrixFile);
        Density density = run.staffing.density(only.get(C), queue.rates(only));
        List<Destination> written = new ArrayList<>();
        if (values != null) {
            TableFormat format =
                    densityFile != null && Outputs.isWorkbook(densityFile) ? TableFormat.XLSX : TableFormat.CSV;
            values.write(out -> writeDensity(density, format, out));
            written.add(values);
        }
        if (matrix != null) {
            matrix.write(out -> MatrixMarket.write(density, out));
            written.add(matrix);
        }
        int exit = run.run(queue.statingUnit(
                new SolveJob(run.staffing, queue, values == null ? null : density, request.delayOnly())));
        if (exit == Exit.DONE) {
            for (Destination destination : written) {
                destination.commit();
            }
        }
        return exit;
    }

    private static void writeDensity(Density density, TableFormat format, OutputStream out) throws IOException {
        TableWriter writer = format.open(numbers("x", "y", "density", "weight"), out);
        for (int i = 0; i < density.xNodes(); i++) {
            List<String[]> rows = new ArrayList<>();
            for (int j = 0; j < density.yNodes(); j++) {
                rows.add(new String[] {
                    Double.toString(density.x(i)),
                    Double.toString(density.y(j)),
                    Double.toString(density.value(i, j)),
                    Double.toString(density.xWeight(i) * density.yWeight(j))
                });
            }
            writer.prepare(rows).write();
        }
        writer.finish();
    }

    private static void writeConvergence(List<GridStep> steps, OutputStream out) throws IOException {
        List<String[]> rows = new ArrayList<>();
        for (GridStep step : steps) {
            rows.add(new String[] {
                Integer.toString(step.xNodes()),
                Integer.toString(step.yNodes()),
                Integer.toString(step.iterations()),
                new Precision(2).value(step.residual()),
                Precision.FULL.value(step.value()),
                Precision.FULL.value(step.extrapolated())
            });
        }
        TableFormat.TEXT.write(
                numbers("x_nodes", "y_nodes", "iterations", "residual", "value", "extrapolated"), rows, out);
    }

    private static List<OutputColumn> numbers(String... names) {
        return Stream.of(names).map(OutputColumn::number).toList();
    }
}
