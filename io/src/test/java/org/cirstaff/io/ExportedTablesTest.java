package org.cirstaff.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files with made-up values, in the forms that spreadsheets and phone systems write. */
class ExportedTablesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iso_dates.xlsx     | 221,629   | 1,499
            midnight_as_1.xlsx | 150 calls | 1 as 24:00:00
            clid_quotes.csv    | 150 calls | not doubled
            """)
    void everyArrivalIsCounted(String name, String arrivals, String also) {
        ArrivalsFile file = ArrivalsFile.read(Path.of("src/test/resources/tables", name));
        assertThat(String.join("\n", file.notes())).contains(arrivals, also);
    }
}
