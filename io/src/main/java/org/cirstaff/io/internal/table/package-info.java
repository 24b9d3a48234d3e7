/** From the bytes of a text file or a workbook to rows of text, whatever the rows mean. */
@NullMarked
package org.cirstaff.io.internal.table;

import org.jspecify.annotations.NullMarked;
