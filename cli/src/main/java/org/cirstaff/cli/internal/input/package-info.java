/** From flags, ranges and files to a lazy stream of scenarios. */
@NullMarked
package org.cirstaff.cli.internal.input;

import org.jspecify.annotations.NullMarked;
