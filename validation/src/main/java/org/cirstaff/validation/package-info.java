/**
 * {@link org.cirstaff.validation.Validation} checks this build, and {@link org.cirstaff.validation.Conjecture} puts the
 * paper's closed form to the test.
 */
@NullMarked
package org.cirstaff.validation;

import org.jspecify.annotations.NullMarked;
