/** What the stored forms share. */
@NullMarked
package org.cirstaff.io.internal;

import org.jspecify.annotations.NullMarked;
