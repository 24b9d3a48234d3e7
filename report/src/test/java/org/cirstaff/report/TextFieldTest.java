package org.cirstaff.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.cirstaff.io.output.OutputColumn;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFieldTest {
    @ParameterizedTest
    @CsvSource({
        "redial_probability, 0.00585123, redial, 0.59%",
        "hold_seconds, 12.3456, hold, 12.3 s",
        "servers_fractional, 13.04987, servers fractional, 13.05",
        "desks, 120, desks, 120",
        "calls, 316.42242, calls, 316",
        "calls, 0.42, calls, 0.4",
        "mean_wait, 1e-9, mean wait, <0.01 s"
    })
    void aFieldReadsWellByItsName(String name, String cell, String heading, String shown) {
        TextField field = TextField.result(OutputColumn.number(name), true);
        assertThat(field.heading()).isEqualTo(heading);
        assertThat(field.format().apply(cell)).isEqualTo(shown);
    }
}
