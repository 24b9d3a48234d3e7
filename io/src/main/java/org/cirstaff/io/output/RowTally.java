package org.cirstaff.io.output;

/**
 * How a run of rows went.
 *
 * @param rows how many were written
 * @param failed how many of those have no answer
 * @param firstReason the status of the first row that failed; empty if none did
 */
public record RowTally(long rows, long failed, String firstReason) {
    /** No rows. */
    public static final RowTally NONE = new RowTally(0, 0, "");

    /** These rows, followed by the later ones. */
    public RowTally plus(RowTally later) {
        return new RowTally(rows + later.rows, failed + later.failed, failed > 0 ? firstReason : later.firstReason);
    }
}
