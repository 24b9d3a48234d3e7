/** From cells to bytes: numbers, table formats and files that appear whole or not at all. */
@NullMarked
package org.cirstaff.io.output;

import org.jspecify.annotations.NullMarked;
