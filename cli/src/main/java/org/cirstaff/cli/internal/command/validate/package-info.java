/** The validate command, its report and the study of the conjecture. */
@NullMarked
package org.cirstaff.cli.internal.command.validate;

import org.jspecify.annotations.NullMarked;
