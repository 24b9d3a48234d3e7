/** The commands that start from arrivals: fit, plan and backtest. */
@NullMarked
package org.cirstaff.cli.internal.command.planning;

import org.jspecify.annotations.NullMarked;
