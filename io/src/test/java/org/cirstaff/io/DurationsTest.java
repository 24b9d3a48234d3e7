package org.cirstaff.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({
        "3m,180",
        "180s,180",
        "00:03:00,180",
        "0:12:30.5,750.5",
        "1m30s,90",
        "3 Min,180",
        "1h 30m,5400",
        ".5h,1800",
        "1e2s,100",
        "250ms,0.25"
    })
    void durations(String text, double seconds) {
        assertThat(Durations.seconds(text)).isEqualTo(seconds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "3", "-3m", "m", "3:00", "00:61:00", "1m30", "1m30m", "30s1m", "3 months", "1e999s"})
    void notDurations(String text) {
        assertThatThrownBy(() -> Durations.seconds(text)).isExactlyInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource({"100/30m,200", "2300/h,2300", "2300/1h,2300", "5 / min,300", "48/day,2", "0/15m,0", "9/00:30:00,18"})
    void rates(String text, double perHour) {
        assertThat(Durations.perHour(text)).isEqualTo(perHour);
    }

    @ParameterizedTest
    @ValueSource(strings = {"100", "100/30", "100/", "/h", "-1/h", "1/0m", "0/0m", "1/h/h", "30m", "1/1e999h"})
    void notRates(String text) {
        assertThatThrownBy(() -> Durations.perHour(text)).isExactlyInstanceOf(IllegalArgumentException.class);
    }
}
