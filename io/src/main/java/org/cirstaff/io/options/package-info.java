/** What a caller can say of a file, where the file itself leaves it open. */
@NullMarked
package org.cirstaff.io.options;

import org.jspecify.annotations.NullMarked;
