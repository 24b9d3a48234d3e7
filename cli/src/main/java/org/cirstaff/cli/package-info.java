/** The entry point of the command line. */
@NullMarked
package org.cirstaff.cli;

import org.jspecify.annotations.NullMarked;
