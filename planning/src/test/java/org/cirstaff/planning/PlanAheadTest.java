package org.cirstaff.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Forecaster;
import org.cirstaff.staffing.Targets;
import org.junit.jupiter.api.Test;

class PlanAheadTest {
    private static final ZonedDateTime FIRST = ZonedDateTime.of(2024, 1, 1, 0, 0, 0, 0, ZoneOffset.UTC);
    private static final int HOURS = 42 * 24;
    private static final ZonedDateTime ORIGIN = FIRST.plusHours(HOURS);
    private static final Planner PLANNER =
            Planner.of(Duration.ofHours(2), Targets.serviceLevel(0.8, 0.1)).withTolerance(1e-3);

    /** About five calls an hour, for six weeks and two days. */
    private static long[] calls() {
        Random random = new Random(1);
        return IntStream.range(0, HOURS + 48)
                .mapToLong(hour -> random.doubles(500).filter(u -> u < 0.01).count())
                .toArray();
    }

    private static ArrivalCounts counts(long[] calls, IntPredicate open) {
        int[] hours = IntStream.range(0, calls.length).filter(open).toArray();
        return ArrivalCounts.of(
                Duration.ofHours(1),
                ZoneOffset.UTC,
                IntStream.of(hours)
                        .mapToLong(h -> FIRST.plusHours(h).toEpochSecond())
                        .toArray(),
                IntStream.of(hours).mapToLong(h -> calls[h]).toArray());
    }

    private static PlanAhead ahead(ArrivalCounts counts) {
        return PlanAhead.of(PLANNER, Forecaster.of(counts), counts);
    }

    private static DatedPlan twoHours(PlanAhead ahead, ZonedDateTime from) {
        return ahead.plan(ORIGIN, from, from.plusHours(2)).orElseThrow();
    }

    @Test
    void aQueueThatNeverClosesStartsFullEvenAfterAnHourWithoutCalls() {
        long[] calls = calls();
        calls[HOURS - 1] = 0;
        PlanAhead ahead = ahead(counts(calls, hour -> true));
        DatedPlan plan = twoHours(ahead, ORIGIN);
        assertThat(plan.rows()).extracting(DatedPlan.Row::start).containsExactly(ORIGIN, ORIGIN.plusHours(1));
        assertThat(plan.queue().inSystem()).isBetween(4L, 12L);
        assertThat(plan.servers()[0])
                .isGreaterThan(twoHours(ahead.withInSystem(0), ORIGIN).servers()[0] + 2);
        assertThat(twoHours(ahead, ORIGIN.plusHours(20)).queue().inSystem()).isBetween(8L, 13L);
    }

    @Test
    void laterCountsChangeNothing() {
        long[] changed = calls();
        IntStream.range(HOURS, changed.length).forEach(hour -> changed[hour] *= 9);
        ZonedDateTime from = ORIGIN.plusHours(3);
        assertThat(twoHours(ahead(counts(changed, hour -> true)), from).rows())
                .isEqualTo(twoHours(ahead(counts(calls(), hour -> true)), from).rows());
    }

    @Test
    void anOfficeOpensEmptyAndItsDaysStartWhileItIsOpen() {
        ArrivalCounts counts = counts(calls(), hour -> hour % 24 >= 8 && hour % 24 < 17);
        assertThat(twoHours(ahead(counts), ORIGIN.plusHours(8)).queue().inSystem())
                .isZero();
        assertThat(ahead(counts).plan(ORIGIN, ORIGIN, ORIGIN.plusHours(8))).isEmpty();

        Forecaster forecaster = Forecaster.of(counts);
        ZonedDateTime noon = ORIGIN.plusHours(12);
        assertThat(DaysAhead.of(forecaster, noon, 1)).isEqualTo(new DaysAhead(noon, noon, ORIGIN.plusDays(1)));
        assertThat(DaysAhead.of(forecaster, forecaster.end(), 1))
                .isEqualTo(new DaysAhead(ORIGIN.plusDays(2), ORIGIN.plusDays(2), ORIGIN.plusDays(3)));
    }
}
