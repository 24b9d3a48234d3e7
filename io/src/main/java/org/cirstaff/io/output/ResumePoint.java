package org.cirstaff.io.output;

/**
 * A point between two rows at which a job can go on.
 *
 * @param tally the rows before it
 * @param inputDigest stands for the input that had been read when the last of these rows was made
 */
public record ResumePoint(RowTally tally, long inputDigest) {}
