package org.cirstaff.solver.internal.blas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.netlib.util.intW;

/** The time limit only ends a deadlock. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NativeCallsTest {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Semaphore leave = new Semaphore(0);
    private final AtomicInteger entered = new AtomicInteger();

    @AfterEach
    void release() {
        leave.release(1000);
        threads.shutdown();
        BlasRouting.setRoute(BlasRouting.Route.BY_SIZE);
    }

    @Test
    void callersPastTheBoundWaitTheirTurn() throws Exception {
        List<Future<?>> calls = occupy(100);
        while (entered.get() + NativeCalls.waiting() < calls.size()) {
            Thread.sleep(1);
        }
        assertThat(entered.get()).isEqualTo(NativeCalls.MOST_CALLERS).isLessThanOrEqualTo(64);
        finish(calls);
        assertThat(entered).hasValue(100);
    }

    @Test
    void everyNativeRoutineWaitsAndThenAnswers() throws Exception {
        assumeTrue(OpenBlas.binding().available(), OpenBlas.binding().detail());
        Netlib.install();
        BlasRouting.setRoute(BlasRouting.Route.NATIVE);
        LapackBridge lapack = new LapackBridge();
        double[] two = {2};
        double[] product = {0};
        double[] dense = {6};
        double[] banded = {8};
        List<Runnable> routines = List.of(
                () -> new BlasBridge().dgemm("N", "N", 1, 1, 1, 1, two, 1, two, 1, 0, product, 1),
                () -> lapack.dgetrf(1, 1, two.clone(), 1, new int[1], new intW(0)),
                () -> lapack.dgetrs("N", 1, 1, two, 1, new int[] {1}, dense, 1, new intW(0)),
                () -> lapack.dgbtrf(1, 1, 0, 0, two.clone(), 1, new int[1], new intW(0)),
                () -> lapack.dgbtrs("N", 1, 0, 0, 1, two, 1, new int[] {1}, banded, 1, new intW(0)));
        List<Future<?>> calls = occupy(NativeCalls.MOST_CALLERS);
        while (entered.get() < calls.size()) {
            Thread.sleep(1);
        }
        int waiting = 0;
        for (Runnable routine : routines) {
            Future<?> call = threads.submit(routine);
            calls.add(call);
            waiting++;
            while (NativeCalls.waiting() < waiting && !call.isDone()) {
                Thread.sleep(1);
            }
            assertThat(call.isDone())
                    .as("routine %d went past the bound", waiting)
                    .isFalse();
        }
        finish(calls);
        assertThat(new double[] {product[0], dense[0], banded[0]}).containsExactly(4, 3, 4);
    }

    @Test
    void aFailedCallGivesUpItsPlace() {
        for (int i = 0; i <= NativeCalls.MOST_CALLERS; i++) {
            assertThatThrownBy(() -> NativeCalls.run(() -> {
                        throw new IndexOutOfBoundsException();
                    }))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    private List<Future<?>> occupy(int callers) {
        List<Future<?>> calls = new ArrayList<>();
        for (int i = 0; i < callers; i++) {
            calls.add(threads.submit(() -> NativeCalls.run(() -> {
                entered.incrementAndGet();
                leave.acquireUninterruptibly();
            })));
        }
        return calls;
    }

    private void finish(List<Future<?>> calls) throws Exception {
        leave.release(calls.size());
        for (Future<?> call : calls) {
            call.get();
        }
    }
}
