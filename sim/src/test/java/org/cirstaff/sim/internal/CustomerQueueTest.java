package org.cirstaff.sim.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import org.cirstaff.staffing.QueueRules;
import org.junit.jupiter.api.Test;

class CustomerQueueTest {
    private static CustomerQueue queue(double[] arrivals, double duration, double patience, StaffingSteps shifts) {
        PrimitiveIterator.OfDouble times = Arrays.stream(arrivals).iterator();
        return new CustomerQueue(
                () -> times.hasNext() ? times.nextDouble() : Double.POSITIVE_INFINITY,
                shifts,
                () -> duration,
                () -> patience,
                1,
                QueueRules.NONE);
    }

    @Test
    void aServerWhoGoesOffDutyFinishesTheCall() {
        // Calls of length 10 start at 1 and 2. From 5 one may be in progress, so the caller at 6 waits until 12.
        StaffingSteps shifts = new StaffingSteps(new double[] {0, 5}, new int[] {2, 1}, Double.POSITIVE_INFINITY);
        PeriodTally tally = queue(new double[] {1, 2, 6}, 10, 99, shifts).runUntil(30, new double[0]);
        assertThat(tally.waiting).isEqualTo(6);
        assertThat(tally.allBusyTime).isEqualTo(20);
        assertThat(tally.staffedTime).isEqualTo(35);
        assertThat(tally.answeredInTime).isEqualTo(2);
    }

    @Test
    void closedHoursRepeatAndImpatientCallersLeave() {
        // Open for the first 2 of every 10. The caller at 3 gives up at 8; the one at 7 is served at 10.
        StaffingSteps shifts = new StaffingSteps(new double[] {0, 2}, new int[] {1, 0}, 10);
        PeriodTally tally = queue(new double[] {3, 7}, 1, 5, shifts).runUntil(20, new double[] {4});
        assertThat(tally.abandoned).isEqualTo(1);
        assertThat(tally.waiting).isEqualTo(5 + 3);
        assertThat(tally.allBusyTime).isEqualTo(8 + 1 + 8);
        assertThat(tally.staffedTime).isEqualTo(4);
        assertThat(tally.histogram).containsExactly(1, 1);
    }
}
