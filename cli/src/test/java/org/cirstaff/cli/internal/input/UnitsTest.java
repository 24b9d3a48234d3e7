package org.cirstaff.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.LongStream;
import org.cirstaff.io.Durations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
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

    @ParameterizedTest
    @CsvSource({"80/20,0.8,20", "80%/20s,0.8,20", "80/0.5m,0.8,30", "0.8/20,0.8,20", "99.9/0,0.999,0"})
    void serviceLevels(String text, double share, double seconds) {
        assertThat(ServiceLevel.parse(text)).isEqualTo(new ServiceLevel(share, new Time(seconds / 3600, true)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UNITS | 100:300:100/30m      | 100/30m 200/30m 300/30m
            UNITS | 1:2:1/00:30:00       | 1/00:30:00 2/00:30:00
            UNITS | 1m:2m:0.5m,0:12:30   | 1m 1.5m 2m 0:12:30
            MIXED | 10:30:10%            | 10% 20% 30%
            MIXED | 0:20:10,00:00:20     | 0 10 20 00:00:20
            MIXED | 70:80:10/20          | 70/20 80/20
            MIXED | 80/0:10:20           | 80/0:10:20
            """)
    void rangesKeepTheirUnitAndClockTimesAreNotRanges(Input.Form form, String text, String values) {
        FlagValues sweep = new FlagValues(new Input<>("x", "X", "", form, item -> item), text);
        assertThat(LongStream.range(0, sweep.size()).mapToObj(sweep::get)).containsExactly(values.split(" ", -1));
    }
}
