/** The checks and figures behind the validate command. Not part of the public API. */
@NullMarked
package org.cirstaff.validation.internal;

import org.jspecify.annotations.NullMarked;
