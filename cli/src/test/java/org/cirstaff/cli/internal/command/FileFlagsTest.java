package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileFlagsTest {
    private static final String QUICK = "table --method srs --sigma 0";

    @TempDir
    Path folder;

    private Run fit(String text, String flags) throws IOException {
        Path file = Files.writeString(folder.resolve("calls.csv"), text.replace('|', '\n'));
        return Run.of("fit " + flags, file);
    }

    /** The files are too short to fit, but what was read is noted first. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            t,a,b|2024-03-14 7:00,5,1|2024-03-14 8:00,9,4                # --count-column b            # 5 arrivals
            a,b,n|2024-03-14 7:00,2024-03-15 7:00,1|2024-03-14 8:00,2024-03-15 8:00,4 # --time-column b # from 2024-03-15
            a,b,t,n|2024-03-14,2024-03-15,7:00,1|2024-03-14,2024-03-15,8:00,4 # --date-column b        # from 2024-03-15
            t,n|03/04/2024 7:00,5|03/04/2024 8:00,9                      # --date-order mdy            # from 2024-03-04
            t,n|2024-03-14 7:00,5|2024-03-14 8:00,9                      # --stamp end                 # from 2024-03-14 06:00
            t,n|2024-03-14 7:00,5|2024-03-14 8:00,9                      # --timezone america/new_york # in America/New_York
            t,n|2024-03-14 7:00,5|2024-03-14 8:00,9                      # --layout calls --bin 1h     # 2 calls timed by column 't'; 2 arrivals in 2 intervals of 1h
            t,n|2024-03-14 7:00,5|2024-03-14 7:00,1|2024-03-14 8:00,9    # --add-repeats               # 15 arrivals in 2
            t,n|2024-03-14 7:00,5|2024-03-14 8:00,1|2024-03-14 10:00,9   # --fill-zeros                # 15 arrivals in 4
            t,q,n|2024-03-14 7:00,a,5|2024-03-14 8:00,a,9|2024-03-14 9:00,b,1 # --where q=a --where n!=7 # is 'a' and column 'n' is not '7'
            t!n|2024-03-14 7:00!5|2024-03-14 8:00!9                      # --delimiter !               # 14 arrivals
            """)
    void eachFlagReachesTheReader(String text, String flags, String note) throws IOException {
        assertThat(fit(text, flags).err()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            --bin 7m        # --bin must be
            --timezone Mars # --timezone must be
            --where queue   # --where must be COLUMN=VALUE
            --sheet 2       # is not a workbook
            """)
    void aBadFlagIsNamed(String flags, String message) throws IOException {
        fit("t,n|2024-03-14 7:00,5|2024-03-14 8:00,9", flags).refused(message);
    }

    @Test
    void aBadRowFailsAloneAndSkippedRowsAreNoted() {
        Run run = Run.withInput("mu,note\n# first\n1,a\n2,b\n1,5,c\n", QUICK + " --alpha 9 --delay 0.9");
        assertThat(run.column("status"))
                .startsWith("ok", "ok")
                .last()
                .asString()
                .contains("line 5", "3 cells");
        assertThat(run.err()).contains("a comment (line 2)");
    }

    @Test
    void aFlagSettlesADoubtfulNumber() {
        String input = "alpha;mu\n1.200;1\n";
        Run.withInput(input, QUICK + " --delay 0.3").refused("--decimal");
        assertThat(Run.withInput(input, QUICK + " --delay 0.3 --decimal comma")
                        .succeeded()
                        .number("alpha"))
                .isEqualTo(1200);
        assertThat(Run.withInput(input, QUICK + " --delay 0.3 --decimal point")
                        .succeeded()
                        .number("alpha"))
                .isEqualTo(1.2);
    }

    @Test
    void historyTooShortToFitMayBeAForecast(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("day.csv"), "timestamp,calls\n2025-03-17 09:00,5\n2025-03-17 09:30,7\n");
        Run run = Run.of("fit", file);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("--forecast");
    }
}
