/** Self-contained HTML pages with tables and SVG charts. */
@NullMarked
package org.cirstaff.cli.internal.report;

import org.jspecify.annotations.NullMarked;
