/** Picks a command. Each sub-package depends only on {@code shared}, but {@code planning} also on {@code simulate}. */
@NullMarked
package org.cirstaff.cli.internal.command;

import org.jspecify.annotations.NullMarked;
