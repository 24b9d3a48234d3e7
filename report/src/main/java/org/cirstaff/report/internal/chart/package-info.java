/** Self-contained HTML pages with tables and SVG charts. */
@NullMarked
package org.cirstaff.report.internal.chart;

import org.jspecify.annotations.NullMarked;
