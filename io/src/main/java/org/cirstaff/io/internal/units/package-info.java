/** Units that a heading or an option gives to the bare numbers of a column. */
@NullMarked
package org.cirstaff.io.internal.units;

import org.jspecify.annotations.NullMarked;
