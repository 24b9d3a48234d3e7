/** Reads the user's files into values. */
@NullMarked
package org.cirstaff.io;

import org.jspecify.annotations.NullMarked;
