/** The parts of pages and summaries. */
@NullMarked
package org.cirstaff.report.internal;

import org.jspecify.annotations.NullMarked;
