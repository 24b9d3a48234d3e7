package org.cirstaff.solver.internal.blas;

import java.util.concurrent.Semaphore;

/**
 * Bounds the threads that are inside OpenBLAS at once. Each call takes a buffer from a table whose size was fixed when
 * the library was built, and overrunning that table can abort the process.
 *
 * <p>A caller past the bound waits. Sending it to Java instead would make its rounding depend on timing.
 */
final class NativeCalls {
    /**
     * The bundled build is for 64 threads, and has 128 buffers. Its own pool may hold 64 of them, even when idle, and a
     * call holds one. That leaves 16 for an application that calls the same library itself.
     */
    static final int MOST_CALLERS = 48;

    private static final Semaphore PLACES = new Semaphore(MOST_CALLERS);

    private NativeCalls() {}

    /** Makes the call once there is room. An interrupt is kept for the caller, since BLAS has no way to report one. */
    static void run(Runnable call) {
        PLACES.acquireUninterruptibly();
        try {
            call.run();
        } finally {
            PLACES.release();
        }
    }

    /** The threads that are waiting for room. */
    static int waiting() {
        return PLACES.getQueueLength();
    }
}
