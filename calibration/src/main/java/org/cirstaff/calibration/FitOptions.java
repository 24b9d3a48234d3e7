package org.cirstaff.calibration;

/** How to fit. Immutable; each {@code with} method returns a changed copy. */
public final class FitOptions {
    /** Which days a fit leaves out by itself. A day with no arrivals at all always counts as closed. */
    public enum LeaveOut {
        /** Days far below their neighbours, such as holidays, and days with an outage. Surges stay in. */
        QUIET_DAYS,
        /** Those, and every other unusual day, surges included. */
        UNUSUAL_DAYS,
        /** None. */
        NO_DAYS
    }

    private final Profile profile;
    private final LeaveOut leaveOut;
    private final int threads;

    private FitOptions(Profile profile, LeaveOut leaveOut, int threads) {
        this.profile = profile;
        this.leaveOut = leaveOut;
        this.threads = threads;
    }

    /** The profile chosen from the data, quiet days left out, and all cores. */
    public static FitOptions defaults() {
        return new FitOptions(
                Profile.AUTO, LeaveOut.QUIET_DAYS, Runtime.getRuntime().availableProcessors());
    }

    /** With this kind of profile. */
    public FitOptions withProfile(Profile kind) {
        return new FitOptions(kind, leaveOut, threads);
    }

    /** With these days left out. */
    public FitOptions withLeaveOut(LeaveOut days) {
        return new FitOptions(profile, days, threads);
    }

    /** On this many threads, which never changes a result. */
    public FitOptions withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("threads must be positive, not " + count);
        }
        return new FitOptions(profile, leaveOut, count);
    }

    /** The kind of profile asked for. */
    public Profile profile() {
        return profile;
    }

    /** The days to leave out. */
    public LeaveOut leaveOut() {
        return leaveOut;
    }

    /** The number of threads. */
    public int threads() {
        return threads;
    }
}
