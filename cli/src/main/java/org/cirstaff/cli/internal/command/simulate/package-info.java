/** The simulate command, and the inputs and fields that backtest borrows from it. */
@NullMarked
package org.cirstaff.cli.internal.command.simulate;

import org.jspecify.annotations.NullMarked;
