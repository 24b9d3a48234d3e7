package org.cirstaff.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HolidayListsTest {
    @TempDir
    Path folder;

    private Set<LocalDate> read(String text) throws IOException {
        return Holidays.read(Files.writeString(folder.resolve("days.csv"), text));
    }

    @ParameterizedTest
    @CsvSource({
        "US, 2003-09-01, true",
        "US, 2003-09-02, false",
        "us, 2021-12-31, true",
        "US, 2022-01-01, true",
        "GB-ENG, 2024-08-26, true",
        "GB-SCT, 2024-08-26, false",
        "DE-BY, 2024-01-06, true",
        "DE, 2024-01-06, false"
    })
    void knowsCountriesRegionsAndObservedDays(String code, LocalDate date, boolean holiday) {
        assertThat(Holidays.ofCountry(code).test(date)).isEqualTo(holiday);
    }

    @Test
    void refusesUnknownPlaces() {
        assertThatThrownBy(() -> Holidays.ofCountry("QQ")).hasMessageContaining("no holidays are known");
        assertThatThrownBy(() -> Holidays.ofCountry("GB-XYZ")).hasMessageContaining("ENG, NIR, SCT, WLS");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-12-25\n2024-12-26",
                "2024-12-25,2024-12-26\n",
                "2024-12-25..2024-12-26\n",
                "date\n45651\n45652\n",
                "20241225\n20241226\n",
                "# closed\n2024-12-25 Christmas Day\n2024-12-26 Boxing Day\n",
                "Dec 25, 2024\nDec 26, 2024\n",
                "Feiertag;Datum\nWeihnachten;25.12.2024\nStephanstag;26.12.2024\n",
                "name,start,end\nChristmas,12/25/2024,12/26/2024\n",
                "date,observed,added\n2024-12-25,2024-12-26,2020-01-01\n"
            })
    void readsListsAsPeopleKeepThem(String text) throws IOException {
        assertThat(read(text)).containsExactly(LocalDate.of(2024, 12, 25), LocalDate.of(2024, 12, 26));
    }

    @Test
    void refusesWhatItCannotBeSureOf() {
        assertThatThrownBy(() -> read("date\n01/05/2024\n")).isInstanceOf(AmbiguousInputException.class);
        assertThatThrownBy(() -> read("2024-12-25\n2024-02-30\n")).hasMessageContaining("line 2");
        assertThatThrownBy(() -> read("2024-12-25\n2024-12\n")).hasMessageContaining("line 2");
        assertThatThrownBy(() -> read("name\nChristmas\n")).hasMessageContaining("no column holds dates");
    }
}
