/** The paper's conjecture, put to the test. See {@link org.cirstaff.validation.Conjecture}. */
@NullMarked
package org.cirstaff.validation;

import org.jspecify.annotations.NullMarked;
