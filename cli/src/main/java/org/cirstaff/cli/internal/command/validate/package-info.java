/** The validate command and its study of the conjecture. */
@NullMarked
package org.cirstaff.cli.internal.command.validate;

import org.jspecify.annotations.NullMarked;
