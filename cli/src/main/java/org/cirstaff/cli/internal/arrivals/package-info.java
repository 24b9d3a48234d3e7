/** From a phone system's export, in whatever layout and spelling, to arrival counts. */
@NullMarked
package org.cirstaff.cli.internal.arrivals;

import org.jspecify.annotations.NullMarked;
