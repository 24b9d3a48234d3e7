/** The pipeline that answers scenarios on all cores and writes them in order. */
@NullMarked
package org.cirstaff.cli.internal.batch;

import org.jspecify.annotations.NullMarked;
