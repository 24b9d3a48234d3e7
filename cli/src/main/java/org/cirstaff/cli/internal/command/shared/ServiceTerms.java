package org.cirstaff.cli.internal.command.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.batch.Notes;
import org.cirstaff.cli.internal.input.FlagValues;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.Scenarios;
import org.cirstaff.staffing.QueueRules;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Targets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What a plan assumes of its calls and must achieve for them. Rates are per hour, and times in hours.
 *
 * @param threshold the waiting time at which measures are taken, if there is one
 * @param scenario holds the values of the command's own inputs
 * @param remarks for {@link Notes#add}, such as the warning of a time without a unit
 */
public record ServiceTerms(
        double mu,
        double theta,
        QueueRules rules,
        Targets targets,
        @Nullable Double threshold,
        double shrinkage,
        Scenario scenario,
        List<String> remarks) {
    private static final List<Input<?>> INPUTS = Stream.concat(
                    Stream.<Input<?>>of(
                            ModelInputs.AHT.withHelp("Mean handle time: 4m, 240s or 00:04:00."),
                            ModelInputs.PATIENCE.withHelp("Mean time before a caller gives up (default: never)."),
                            RuleInputs.QUEUE_LIMIT,
                            RuleInputs.SHORT_ABANDON),
                    TargetInputs.ALL.stream())
            .toList();

    public static void declare(CommandSpec spec) {
        FlagSpecs.addLists(spec, INPUTS);
    }

    /** The command's {@code own} inputs, declared by {@link FlagSpecs#addLists}, are held to one value too. */
    public static ServiceTerms of(Arguments arguments, List<Input<?>> own) {
        List<Input<?>> inputs = new ArrayList<>(INPUTS);
        inputs.addAll(own);
        List<FlagValues> lists = arguments.lists(inputs);
        FlagValues several = BatchOptions.firstList(lists);
        if (several != null) {
            throw new UsageException(
                    "a plan takes one value of " + several.input().flag());
        }
        // The model supplies the volatility, so the reader must not remark that none was given.
        inputs.add(ModelInputs.SIGMA);
        lists.add(new FlagValues(ModelInputs.SIGMA, "0"));
        Scenarios scenarios = new Scenarios(inputs, lists);
        scenarios.layout().require(", the mean handle time, such as 4m", ModelInputs.AHT);
        TargetInputs.require(scenarios.layout());
        Scenario only = scenarios.preview().get(0);
        Notes notes = new Notes();
        RosterFields.note(scenarios.layout(), notes);
        Rates rates = new QueueReader(scenarios, notes).rates(only);
        return new ServiceTerms(
                rates.mu(),
                rates.theta(),
                RuleInputs.read(only, rates.theta(), notes),
                TargetInputs.read(only),
                TargetInputs.threshold(only),
                only.get(TargetInputs.SHRINKAGE, 0.0),
                only,
                List.copyOf(notes.all()));
    }
}
