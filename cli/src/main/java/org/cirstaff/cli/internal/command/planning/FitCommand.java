package org.cirstaff.cli.internal.command.planning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.cirstaff.calibration.Fit;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.EngineOptions;
import org.cirstaff.cli.internal.command.shared.Exit;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.command.shared.OutputOptions;
import org.cirstaff.cli.internal.command.shared.Outputs;
import org.cirstaff.io.ModelFile;
import org.cirstaff.io.output.Destination;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.report.Pages;
import org.cirstaff.report.Summaries;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code fit}: prints the fitted parameters, and writes the model file and the report. */
public final class FitCommand implements Command<FitCommand.Request> {
    /** The file of {@code output} is the model's; the summary goes to standard output. */
    record Request(
            HistoryOptions history,
            OutputOptions output,
            @Nullable String report) {}

    @Override
    public void declare(CommandSpec spec) {
        FlagSpecs.addText(spec, "FILE", "Write the model as JSON, for plan and simulate.", "-o", "--output");
        FlagSpecs.addText(spec, "FILE", "Write an HTML page with the profile and the diagnostics.", PlanOptions.REPORT);
        FlagSpecs.addValues(spec, List.of(OutputOptions.FORMAT, EngineOptions.THREADS));
        HistoryOptions.declare(spec);
    }

    @Override
    public Request parse(Arguments arguments) {
        if (Outputs.isWorkbook(String.valueOf(arguments.text("--output")))) {
            throw new UsageException(
                    "-o names the model, which is JSON; for a workbook of the summary, redirect --format xlsx");
        }
        return new Request(
                HistoryOptions.of(arguments), OutputOptions.of(arguments), arguments.text(PlanOptions.REPORT));
    }

    @Override
    public int run(Request request, Terminal terminal) throws IOException {
        try (Outputs outputs = new Outputs(request.output, terminal)) {
            Destination model = outputs.openIfNamed(Outputs.MAIN, request.output.file());
            Destination report = outputs.openIfNamed(PlanOptions.REPORT, request.report);
            Fit fit = request.history.fit(request.history.read(terminal), terminal);
            if (model != null) {
                model.write(out -> ModelFile.write(fit, out));
            }
            if (report != null) {
                report.write(out -> out.write(
                        Pages.fit("Arrivals in " + request.history.title(), fit).getBytes(UTF_8)));
            }
            if (!outputs.takesStandardOutput()) {
                outputs.open("the summary", "-").write(out -> print(fit, outputs.format("-"), out));
            }
            outputs.commit();
        }
        return Exit.DONE;
    }

    private static void print(Fit fit, TableFormat format, OutputStream out) throws IOException {
        if (format == TableFormat.TEXT) {
            out.write(Summaries.of(fit).getBytes(UTF_8));
        } else {
            FitFields fields = new FitFields(fit);
            format.write(fields.columns, List.<String[]>of(fields.row()), out);
        }
    }
}
