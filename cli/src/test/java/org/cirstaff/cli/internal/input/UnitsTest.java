package org.cirstaff.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {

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
