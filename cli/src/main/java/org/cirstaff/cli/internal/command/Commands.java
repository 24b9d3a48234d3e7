package org.cirstaff.cli.internal.command;

import org.cirstaff.cli.internal.command.planning.BacktestCommand;
import org.cirstaff.cli.internal.command.planning.EvaluateForecastCommand;
import org.cirstaff.cli.internal.command.planning.FitCommand;
import org.cirstaff.cli.internal.command.planning.ForecastCommand;
import org.cirstaff.cli.internal.command.planning.ForecastSwitch;
import org.cirstaff.cli.internal.command.planning.PlanCommand;
import org.cirstaff.cli.internal.command.planning.PlanDaysCommand;
import org.cirstaff.cli.internal.command.planning.PlanForecastCommand;
import org.cirstaff.cli.internal.command.planning.ShiftsCommand;
import org.cirstaff.cli.internal.command.planning.SimulateForecastCommand;
import org.cirstaff.cli.internal.command.queue.CapacityCommand;
import org.cirstaff.cli.internal.command.queue.EvaluateCommand;
import org.cirstaff.cli.internal.command.queue.SolveCommand;
import org.cirstaff.cli.internal.command.queue.StaffCommand;
import org.cirstaff.cli.internal.command.queue.TableCommand;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.simulate.SimulateCommand;
import org.cirstaff.cli.internal.command.validate.ValidateCommand;
import org.cirstaff.validation.Validation;

/** The list of commands, in the order of the help. */
enum Commands {
    SOLVE("Solve the Fokker-Planck equation at a safety factor c."),
    STAFF("Find how many servers one scenario needs, by each method."),
    TABLE("Find safety factors and servers for many scenarios."),
    CAPACITY("Find the most calls that a number of servers can take."),
    EVALUATE("Find what a number of servers delivers, exactly."),
    SIMULATE("Simulate the queue, or export arrivals."),
    FIT("Fit a weekly profile, kappa and sigma to an arrivals file."),
    FORECAST("Forecast the coming days from an arrivals file."),
    PLAN("Staff each interval of the coming days, of a forecast, or of a typical week."),
    SHIFTS("Find the cheapest numbers of people on shifts for a plan."),
    BACKTEST("Plan on the earlier days of an arrivals file, and replay the later ones."),
    VALIDATE("Check this build against closed forms, a second method, simulation and the paper.");

    final String summary;

    Commands(String summary) {
        this.summary = summary;
    }

    Command<?> create() {
        return switch (this) {
            case SOLVE -> new SolveCommand();
            case STAFF -> new StaffCommand();
            case TABLE -> new TableCommand();
            case CAPACITY -> new CapacityCommand();
            case EVALUATE -> new ForecastSwitch(new EvaluateCommand(), new EvaluateForecastCommand());
            case SIMULATE -> new ForecastSwitch(new SimulateCommand(), new SimulateForecastCommand());
            case FIT -> new FitCommand();
            case FORECAST -> new ForecastCommand();
            case PLAN ->
                new ForecastSwitch(
                        ForecastSwitch.onDays(new PlanCommand(), new PlanDaysCommand()), new PlanForecastCommand());
            case SHIFTS -> new ShiftsCommand();
            case BACKTEST -> new BacktestCommand();
            case VALIDATE -> new ValidateCommand(Validation::run);
        };
    }
}
