/** The commands that compute: solve, staff, table and evaluate. */
@NullMarked
package org.cirstaff.cli.internal.command.queue;

import org.jspecify.annotations.NullMarked;
