package org.cirstaff.solver;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * How long work tells its caller where it stands, and how the caller stops it.
 *
 * <pre>{@code
 * try (Progress.Watch watch = Progress.watch((stage, done, total) -> System.err.println(stage + " " + done))) {
 *     Calibration.fit(counts);
 * }
 * }</pre>
 *
 * <p>Work is divided into stages, and only the outermost one that is open is reported: a plan shows its intervals, not
 * the search within each. So a caller who opens a stage around a loop of calls hears of that loop alone.
 *
 * <p>To stop a call, interrupt its thread. The call soon throws {@link CancellationException} and leaves the thread
 * interrupted. Objects that it used stay valid, for this thread and for others.
 */
public final class Progress {
    /** The total of a stage whose length is not known. */
    public static final long UNKNOWN = 0;

    private static final ThreadLocal<@Nullable Watch> WATCH = new ThreadLocal<>();
    private static final Stage UNREPORTED = new Stage(null, "", UNKNOWN);

    private Progress() {}

    /** Hears of the work, on any of its threads but one call at a time. The work waits for it, so it must be quick. */
    @FunctionalInterface
    public interface Listener {
        /**
         * Called when a stage opens, and whenever it advances.
         *
         * @param stage a few words for people, such as "simulating"; they may change between versions
         * @param done the units so far, which never fall within a stage
         * @param total the units expected, or {@link #UNKNOWN}. It may be an estimate that changes
         */
        void advanced(String stage, long done, long total);

        /** Called when a stage closes, whether or not its work succeeded. */
        default void ended(String stage) {}
    }

    /** Reports the work of this thread and its {@link Workers} until closed. It hides any watch that is already open. */
    public static Watch watch(Listener listener) {
        Watch watch = new Watch(listener, WATCH.get());
        WATCH.set(watch);
        return watch;
    }

    /**
     * Opens a stage of this many units, or of {@link #UNKNOWN} length. One that nobody hears of allocates nothing.
     *
     * @throws CancellationException if this thread is interrupted
     */
    public static Stage stage(String name, long total) {
        checkInterrupt();
        Watch watch = WATCH.get();
        if (watch == null || !watch.inStage.compareAndSet(false, true)) {
            return UNREPORTED;
        }
        Stage stage = new Stage(watch, name, total);
        try {
            stage.advance(0);
        } catch (RuntimeException | Error e) {
            stage.close();
            throw e;
        }
        return stage;
    }

    /**
     * A point at which work may stop. It costs one read of memory.
     *
     * @throws CancellationException if this thread is interrupted
     */
    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    /** The task, set to run on a new thread under the watch of this one. */
    static Runnable underThisWatch(Runnable task) {
        Watch watch = WATCH.get();
        return () -> {
            WATCH.set(watch);
            task.run();
        };
    }

    /** A listener at work. Close it on the thread that opened it. */
    public static final class Watch implements AutoCloseable {
        private final Listener listener;
        private final @Nullable Watch hidden;
        private final AtomicBoolean inStage = new AtomicBoolean();

        private Watch(Listener listener, @Nullable Watch hidden) {
            this.listener = listener;
            this.hidden = hidden;
        }

        @Override
        public void close() {
            if (WATCH.get() == this) {
                WATCH.set(hidden);
            }
        }
    }

    /** A stretch of work. Any thread may advance it, and each advance is a {@link #checkInterrupt} too. */
    public static final class Stage implements AutoCloseable {
        private final @Nullable Watch watch;
        private final String name;
        private long total;
        private long done;
        private boolean closed;

        private Stage(@Nullable Watch watch, String name, long total) {
            this.watch = watch;
            this.name = name;
            this.total = total;
        }

        /** Counts more units as done. */
        public void advance(long units) {
            checkInterrupt();
            if (watch != null) {
                synchronized (this) {
                    done += units;
                    if (!closed) {
                        watch.listener.advanced(name, done, total);
                    }
                }
            }
        }

        /** Revises the total, from the next advance on. */
        public void expect(long newTotal) {
            if (watch != null) {
                synchronized (this) {
                    total = newTotal;
                }
            }
        }

        @Override
        public void close() {
            if (watch != null) {
                synchronized (this) {
                    if (!closed) {
                        closed = true;
                        try {
                            watch.listener.ended(name);
                        } finally {
                            watch.inStage.set(false);
                        }
                    }
                }
            }
        }
    }
}
