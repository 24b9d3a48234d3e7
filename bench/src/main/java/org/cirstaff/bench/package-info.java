/** Benchmarks. Not API. */
@NullMarked
package org.cirstaff.bench;

import org.jspecify.annotations.NullMarked;
