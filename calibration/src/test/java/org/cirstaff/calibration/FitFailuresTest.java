package org.cirstaff.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.cirstaff.solver.Progress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("try") // a watch works by being open
class FitFailuresTest {
    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    private static ArrivalCounts counts(Duration interval, long[] starts, long... counts) {
        return ArrivalCounts.of(interval, ZoneOffset.UTC, starts, counts);
    }

    private static Fit fit(int days, Profile profile) {
        return Calibration.fit(MadeUpCentre.of(600, 30, days, 1).counts(), profile);
    }

    @Test
    void badCountsAndOptionsAreNamed() {
        Duration minute = Duration.ofMinutes(1);
        assertThatThrownBy(() -> counts(Duration.ofMillis(1500), new long[] {0}, 1))
                .hasMessageContaining("whole number of seconds");
        assertThatThrownBy(() -> counts(minute, new long[] {0}, 1, 2)).hasMessage("there are 1 starts and 2 counts");
        assertThatThrownBy(() -> counts(minute, new long[] {0, 0}, 1, 2)).hasMessageContaining("must ascend");
        assertThatThrownBy(() -> counts(minute, new long[] {0, 60}, 1, -2))
                .hasMessageContaining("must not be negative");
        assertThatThrownBy(() -> FitOptions.defaults().withThreads(0)).hasMessageContaining("threads must be positive");
    }

    @Test
    void anIntervalThatDoesNotDivideADayGetsNoProfile() {
        long[] starts = LongStream.range(0, 400).map(i -> 420 * i).toArray();
        ArrivalCounts counts = counts(
                Duration.ofMinutes(7),
                starts,
                LongStream.range(0, 400).map(i -> 20 + i % 3).toArray());
        assertThatThrownBy(() -> Calibration.fit(counts, Profile.DAILY))
                .hasMessageContaining("divides a day, not 420 seconds");
        Fit fit = Calibration.fit(counts);
        assertThat(fit.profile()).isEqualTo(Profile.NONE);
        assertThat(fit.notes()).anyMatch(note -> note.contains("does not divide a day"));
    }

    @ParameterizedTest
    @CsvSource({
        "1,AUTO,NONE,none was fitted",
        "1,DAILY,DAILY,smoothed over an hour",
        "5,AUTO,DAILY,share one profile",
        "5,WEEKLY,WEEKLY,sigma may be too low"
    })
    void aShortRecordSaysWhatItCannotTell(int days, Profile asked, Profile fitted, String words) {
        Fit fit = fit(days, asked);
        assertThat(fit.profile()).isEqualTo(fitted);
        assertThat(fit.notes()).anyMatch(note -> note.contains(words));
    }

    @Test
    void aFitCanBeStoppedInEachOfItsStages() {
        List<String> stages = new ArrayList<>();
        try (Progress.Watch watch = Progress.watch((stage, done, total) -> stages.add(stage))) {
            fit(21, Profile.AUTO);
        }
        assertThat(Set.copyOf(stages)).hasSizeGreaterThan(3);
        for (String last : Set.copyOf(stages)) {
            try (Progress.Watch watch = Progress.watch((stage, done, total) -> {
                if (stage.equals(last)) {
                    Thread.currentThread().interrupt();
                }
            })) {
                assertThatThrownBy(() -> fit(21, Profile.AUTO)).as(last).isInstanceOf(CancellationException.class);
            }
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
