/** What every part of the command line shares. Nothing here or below is API. */
@NullMarked
package org.cirstaff.cli.internal;

import org.jspecify.annotations.NullMarked;
