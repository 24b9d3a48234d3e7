package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files with made-up values, in the forms that spreadsheets and phone systems write. */
class ExportedTablesTest {
    private static Path file(String name) {
        return Path.of("src/test/resources/tables", name);
    }

    @Test
    void aLineBreakInAHeadingKeepsItsTarget() {
        Run run = Run.of("table --input", file("escaped_heading.xlsx"));
        assertThat(run.number("servers")).isEqualTo(17);
        assertThat(run.column("site")).containsExactly("North\r\nwing");
    }

    @Test
    void aConditionalFormatLeavesTheCellsOwnAlone() {
        Run run = Run.of("table --input", file("conditional_format.xlsx"));
        assertThat(run.column("aht")).containsExactly("00:03:00");
        assertThat(run.number("servers")).isEqualTo(14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iso_dates.xlsx     | 221,629   | 1,499
            midnight_as_1.xlsx | 150 calls | 1 as 24:00:00
            clid_quotes.csv    | 150 calls | not doubled
            """)
    void everyArrivalIsCounted(String name, String arrivals, String also) {
        Run run = Run.of("fit", file(name));
        assertThat(run.err()).contains(arrivals, also);
        assertThat(run.exit()).isZero();
    }
}
