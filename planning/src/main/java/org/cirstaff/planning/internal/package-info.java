/** The workings of plans and back-tests. */
@NullMarked
package org.cirstaff.planning.internal;

import org.jspecify.annotations.NullMarked;
