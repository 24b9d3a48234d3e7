package org.cirstaff.cli.internal.command.planning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.cirstaff.calibration.Fit;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.EngineOptions;
import org.cirstaff.cli.internal.command.shared.Exit;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.command.shared.OutputOptions;
import org.cirstaff.cli.internal.command.shared.Outputs;
import org.cirstaff.io.ModelFile;
import org.cirstaff.io.output.Destination;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.report.internal.chart.HtmlPage;
import picocli.CommandLine.Model.CommandSpec;

/** {@code fit}: prints the fitted parameters, and writes the model file and the report. */
public final class FitCommand implements Command<Arguments> {
    private static final String REPORT = "--report";

    @Override
    public void declare(CommandSpec spec) {
        FlagSpecs.addText(spec, "FILE", "Write the model as JSON, for plan and simulate.", "-o", "--output");
        FlagSpecs.addText(spec, "FILE", "Write an HTML page with the profile and the diagnostics.", REPORT);
        FlagSpecs.addValues(spec, List.of(OutputOptions.FORMAT));
        FlagSpecs.addValues(
                spec,
                EngineOptions.FLAGS.stream()
                        .filter(flag -> flag.name().equals("threads"))
                        .toList());
        Fitting.declare(spec);
    }

    @Override
    public Arguments parse(Arguments arguments) {
        return arguments;
    }

    @Override
    public int run(Arguments flags, Terminal terminal) throws IOException {
        EngineOptions engine = EngineOptions.of(flags);
        engine.start();
        int threads = engine.threads();
        TableFormat format =
                flags.get(OutputOptions.FORMAT, terminal.outIsTerminal() ? TableFormat.TEXT : TableFormat.CSV);
        try (Outputs outputs = new Outputs(OutputOptions.of(flags), terminal)) {
            Destination model = outputs.openIfNamed(Outputs.MAIN, flags.text(Outputs.MAIN));
            Destination report = outputs.openIfNamed(REPORT, flags.text(REPORT));
            Fit fit = Fitting.fit(Fitting.read(flags, terminal), flags, threads, terminal);
            if (model != null) {
                model.write(out -> ModelFile.write(fit, out));
            }
            if (report != null) {
                HtmlPage page = HtmlPage.titled("Arrivals in " + Fitting.title(flags));
                FitReport.addWarnings(page, FitReport.warnings(fit));
                FitReport.addFit(page, fit);
                report.write(out -> out.write(page.html().getBytes(UTF_8)));
            }
            if (!outputs.takesStandardOutput()) {
                outputs.open("the summary", "-").write(out -> print(fit, format, out));
            }
            outputs.commit();
        }
        return Exit.DONE;
    }

    private static void print(Fit fit, TableFormat format, OutputStream out) throws IOException {
        if (format != TableFormat.TEXT) {
            FitFields fields = new FitFields(fit);
            format.write(fields.columns, List.<String[]>of(fields.row()), out);
            return;
        }
        out.write((FitFields.summary(fit) + "\n" + FitFields.agreement(fit) + "\n").getBytes(UTF_8));
        table(FitFields.PARAMETER_HEADER, FitFields.parameters(fit), out);
        table(FitFields.DISPERSION_HEADER, FitFields.comparisons(fit.dispersion(), "1"), out);
        table(FitFields.CORRELATION_HEADER, FitFields.comparisons(fit.autocorrelation(), "0"), out);
    }

    private static void table(List<String> header, List<List<String>> rows, OutputStream out) throws IOException {
        out.write('\n');
        List<OutputColumn> columns = header.stream()
                .map(name -> new OutputColumn(name, !name.equals("parameter") && !name.equals("meaning")))
                .toList();
        TableFormat.TEXT.write(
                columns, rows.stream().map(row -> row.toArray(String[]::new)).toList(), out);
    }
}
