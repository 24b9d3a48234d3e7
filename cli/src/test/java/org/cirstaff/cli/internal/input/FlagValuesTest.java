package org.cirstaff.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlagValuesTest {
    private static final Input<Double> X = Input.number("x", "X", "", "a number", value -> true);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.1:0.3:0.1    | 0.1 0.2 0.3
            -1:1:0.5       | -1 -0.5 0 0.5 1
            3:1:-1         | 3 2 1
            0:1:0.4        | 0 0.4 0.8
            5:5:1          | 5
            1e-9:3e-9:1e-9 | 1e-9 2e-9 3e-9
            7,100:200:100  | 7 100 200
            """)
    void rangesAreExact(String text, String values) {
        FlagValues sweep = new FlagValues(X, text);
        assertThat(LongStream.range(0, sweep.size()).mapToObj(sweep::get)).containsExactly(values.split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1:2", "1:2:0", "2:1:1", "1:2:x", "0:1:1e-300", "0:1:1e-999999999", "1e-30:5:1", "1,", "."})
    void nonsenseNamesTheFlag(String text) {
        assertThatThrownBy(() -> new FlagValues(X, text)).hasMessageStartingWith("--x ");
    }
}
