/** Second methods, which share no numerical code with what they check. Not part of the public API. */
@NullMarked
package org.cirstaff.validation.internal.reference;

import org.jspecify.annotations.NullMarked;
