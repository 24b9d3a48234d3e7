/** The commands, their flags, and the mapping of failures to exit codes. */
@NullMarked
package org.cirstaff.cli.internal.command;

import org.jspecify.annotations.NullMarked;
