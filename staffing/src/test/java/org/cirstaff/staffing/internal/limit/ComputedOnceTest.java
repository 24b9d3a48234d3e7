package org.cirstaff.staffing.internal.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Progress;
import org.junit.jupiter.api.Test;

class ComputedOnceTest {
    private final AtomicInteger attempts = new AtomicInteger();

    @Test
    void aFailureIsKept() {
        ComputedOnce<String> once = new ComputedOnce<>(() -> {
            throw new ConvergenceException("attempt " + attempts.incrementAndGet());
        });
        assertThatThrownBy(once::get).hasMessage("attempt 1");
        assertThatThrownBy(once::get).hasMessage("attempt 1");
    }

    @Test
    void aWaiterMayLeaveAndAnotherTakesOverFromACancelledThread() throws Exception {
        CountDownLatch begun = new CountDownLatch(1);
        ComputedOnce<String> once = new ComputedOnce<>(() -> {
            if (attempts.incrementAndGet() == 1) {
                begun.countDown();
                while (true) {
                    Progress.checkInterrupt();
                }
            }
            return "value";
        });
        FutureTask<String> first = new FutureTask<>(once::get);
        Thread owner = new Thread(first);
        owner.start();
        begun.await();

        Thread.currentThread().interrupt();
        assertThatThrownBy(once::get).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();

        FutureTask<String> second = new FutureTask<>(once::get);
        Thread waiter = new Thread(second);
        waiter.start();
        while (waiter.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }
        owner.interrupt();
        assertThat(second.get()).isEqualTo("value");
        assertThatThrownBy(first::get).hasCauseInstanceOf(CancellationException.class);
    }
}
