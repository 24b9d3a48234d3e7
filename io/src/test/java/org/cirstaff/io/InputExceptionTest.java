package org.cirstaff.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.cirstaff.io.options.ArrivalOptions;
import org.cirstaff.io.options.ReadOptions;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputExceptionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            time,calls|2024-03-14 7:00,5|2024-03-14 8:00,-3|                    # false # 3 # calls
            2024-03-14 7:00,5|2024-03-14 8:00,4|2024-03-14 9:00,x|              # false # 3 # 2
            d,t,n|2024-03-14,7:00,5|2024-03-14,8:00,4|2024-03-14,25:00,3|       # false # 4 # t
            d,t,n|2024-03-14,7:00,5|2024-03-14,8:00,4|2024-02-30,9:00,3|        # false # 4 # d
            Date,12:00,13:00|2024-03-14,5,9|2024-03-15,0,-7|                    # false # 3 # 13:00
            time,calls|2024-03-14 7:00,5|2024-03-14 8:00,4|2024-03-14 8:00,4|   # false # 4 #
            time,calls|2024-03-14 7:00,5|"2024-03-14 8:00,4|                    # false # 3 #
            time,calls|                                                         # false #   #
            when,calls|03/04/2024 7:00,5|03/04/2024 8:00,4|                     # true  # 2 # when
            time;calls|2024-03-14 7:00;1.000|2024-03-14 8:00;2.000|             # true  # 2 # calls
            time,a,b|2024-03-14 7:00,5,1|2024-03-14 8:00,9,4|                   # true  #   #
            """)
    void aFaultInArrivalsCarriesItsPlace(String text, boolean ambiguous, @Nullable Long line, @Nullable String column)
            throws IOException {
        Path file = Files.writeString(folder.resolve("calls.csv"), text.replace('|', '\n'));
        InputException fault = catchThrowableOfType(InputException.class, () -> ArrivalsFile.read(file));
        assertThat(fault).isExactlyInstanceOf(ambiguous ? AmbiguousInputException.class : InputException.class);
        assertThat(fault.file()).isEqualTo(file.toString());
        assertThat(fault.line()).isEqualTo(line == null ? OptionalLong.empty() : OptionalLong.of(line));
        assertThat(fault.column()).isEqualTo(Optional.ofNullable(column));
    }

    @Test
    void aMissingFileKeepsItsCause() {
        Path file = folder.resolve("absent.csv");
        InputException fault = catchThrowableOfType(UnreadableFileException.class, () -> ArrivalsFile.read(file));
        assertThat(fault)
                .hasMessage("cannot read " + file + ": no such file or directory")
                .hasCauseInstanceOf(NoSuchFileException.class);
        assertThat(fault.file()).isEqualTo(file.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"%PDF-1.7", "<html><table>", "PK\3\4 cut off", "time,calls\n2024-03-14 7:00,5\0\n"})
    void otherKindsOfFileAreUnreadable(String text) {
        InputStream in = new ByteArrayInputStream(text.getBytes(UTF_8));
        InputException fault = catchThrowableOfType(
                UnreadableFileException.class, () -> ArrivalsFile.read(in, "upload", ArrivalOptions.DETECT));
        assertThat(fault.file()).isEqualTo("upload");
    }

    @Test
    void notesReachTheListenerBeforeAFailure() {
        List<String> notes = new ArrayList<>();
        ArrivalOptions options = ArrivalOptions.DETECT.withReadOptions(ReadOptions.DETECT.withNoteListener(notes::add));
        InputStream in = new ByteArrayInputStream("d\u00e9but,calls\n".getBytes(Charset.forName("windows-1252")));
        assertThatThrownBy(() -> ArrivalsFile.read(in, "upload", options)).hasMessageContaining("no rows");
        assertThat(notes).singleElement().asString().contains("windows-1252");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PT7M", "PT0S", "PT-5M", "PT1.5S", "P2D"})
    void aBinMustDivideADay(Duration bin) {
        assertThatThrownBy(() -> ArrivalOptions.DETECT.withBin(bin))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("bin must");
    }
}
