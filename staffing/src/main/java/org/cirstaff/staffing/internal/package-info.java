/** The mathematics behind the public classes. Not API: anything here may change in any release. */
@NullMarked
package org.cirstaff.staffing.internal;

import org.jspecify.annotations.NullMarked;
