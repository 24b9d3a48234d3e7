/** Results as self-contained HTML pages. */
@NullMarked
package org.cirstaff.report;

import org.jspecify.annotations.NullMarked;
