/** Finds the heading of a table of scenarios, and the rows that are none. */
@NullMarked
package org.cirstaff.io.internal.scenarios;

import org.jspecify.annotations.NullMarked;
