/** What all commands use: flags, the model's inputs, outputs and the batch run. */
@NullMarked
package org.cirstaff.cli.internal.command.shared;

import org.jspecify.annotations.NullMarked;
