package org.cirstaff.cli.internal.batch;

/**
 * A point between two rows at which a job can go on.
 *
 * @param inputDigest stands for the input that had been read when the last of these rows was made
 */
record Mark(Tally tally, long inputDigest) {
    static final Mark START = new Mark(Tally.NONE, 0);
}
