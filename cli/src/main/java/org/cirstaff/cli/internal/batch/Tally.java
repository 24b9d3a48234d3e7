package org.cirstaff.cli.internal.batch;

import java.util.List;

/**
 * How a run of rows went.
 *
 * @param firstReason the status of the first row that failed; empty if none did
 */
public record Tally(long rows, long failed, String firstReason) {
    static final Tally NONE = new Tally(0, 0, "");

    static Tally of(List<Answer> answers) {
        Tally tally = NONE;
        for (Answer answer : answers) {
            tally = tally.plus(answer.failure == null ? new Tally(1, 0, "") : new Tally(1, 1, answer.status()));
        }
        return tally;
    }

    Tally plus(Tally later) {
        return new Tally(rows + later.rows, failed + later.failed, failed > 0 ? firstReason : later.firstReason);
    }
}
