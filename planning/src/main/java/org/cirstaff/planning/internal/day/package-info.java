/** The search for the least levels that meet the targets over each day. Not part of the API. */
@NullMarked
package org.cirstaff.planning.internal.day;

import org.jspecify.annotations.NullMarked;
