package org.cirstaff.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cirstaff.io.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JournalTest {
    private static final String VERSION = "(unpackaged)";
    private static final Map<String, String> SETTINGS = Map.of(
            "the command",
            "cirstaff table",
            "--format",
            "csv",
            "the content of --input",
            "a stream",
            "--method",
            "srs",
            "--sigma",
            "0",
            "--delay",
            "0.3");
    private static final List<OutputColumn> COLUMNS = columns("site", "mu", "status");

    private Path out = Path.of("");
    private Path partial = out;
    private Path checkpoint = out;

    @BeforeEach
    void name(@TempDir Path folder) {
        out = folder.resolve("out");
        partial = folder.resolve(".out.partial");
        checkpoint = folder.resolve(".out.checkpoint");
    }

    @Test
    void version1KeepsItsFinishedRowsAndNotes() throws IOException {
        restoreFixture();
        Journal journal = finishFixture();
        assertThat(journal.start())
                .isEqualTo(new ResumePoint(
                        new RowTally(2, 1, "line 3, column mu: must be positive, not '-1'"), 0x8b332e2a833bf756L));
        assertThat(journal.notes()).containsExactly("an earlier note");
        assertThat(out).hasContent("site,mu,status\na,1,kept\nb,-1,failed\nrest");
        assertThat(checkpoint).doesNotExist();
    }

    @Test
    void aTornCheckpointOrDraftFallsBackToWhatIsSound() throws IOException {
        List<String> kept = List.of("", "site,mu,status\na,1,kept\n", "site,mu,status\na,1,kept\nb,-1,failed\n");
        byte[] whole = fixture("v1.checkpoint");
        Set<Long> starts = new HashSet<>();
        for (int length = 0; length < whole.length; length += 7) {
            restoreFixture();
            Files.write(checkpoint, Arrays.copyOf(whole, length));
            long rows = finishFixture().start().tally().rows();
            assertThat(out).hasContent(kept.get((int) rows) + "rest");
            starts.add(rows);
        }
        assertThat(starts).contains(0L, 1L);
        restoreFixture();
        Files.writeString(partial, Files.readString(partial).replace("failed", "fouled"));
        finishFixture();
        assertThat(out).hasContent(kept.get(1) + "rest");
        restoreFixture();
        Files.writeString(partial, "site");
        assertThat(finishFixture().notes()).isEmpty();
        assertThat(out).hasContent("rest");
    }

    @Test
    void otherInputOrAnotherFormatVersionIsRefused() throws IOException {
        restoreFixture();
        assertThatThrownBy(() -> finish(VERSION, TableFormat.CSV, COLUMNS, point -> false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("rows of --input changed");
        assertThat(partial).hasBinaryContent(fixture("v1.partial"));
        Files.writeString(checkpoint, "cirstaff-checkpoint 2 1847ee1a\n");
        assertThatThrownBy(this::finishFixture)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("format version 2");
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "JSON"})
    void anotherProgramVersionGoesOnOnlyWithTheSameColumns(TableFormat format) throws IOException {
        List<OutputColumn> columns = columns("=a, \"b\"\n", "c");
        try (Destination destination = open()) {
            Journal journal = new Journal(destination, "1", SETTINGS);
            journal.begin();
            destination.write(stream -> format.open(columns, stream)
                    .prepare(List.<String[]>of(new String[] {"x", ""}))
                    .write());
            journal.save(new ResumePoint(new RowTally(1, 0, ""), 7), List.of());
        }
        String begun = Files.readString(partial);
        String first = columns.get(0).name();
        for (List<OutputColumn> others :
                List.of(columns(first), columns(first, "c", "d"), columns("c", first), columns(first, "d"))) {
            assertThatThrownBy(() -> finish("2", format, others, point -> true))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("version changed from '1' to '2', and the columns");
        }
        assertThat(finish("2", format, columns, point -> point.inputDigest() == 7)
                        .notes())
                .singleElement()
                .asString()
                .contains("version 1 began", "last digits may differ");
        assertThat(out).hasContent(begun + "rest");
    }

    private Journal finishFixture() throws IOException {
        return finish(VERSION, TableFormat.CSV, COLUMNS, point -> true);
    }

    private Journal finish(String version, TableFormat format, List<OutputColumn> columns, Predicate<ResumePoint> input)
            throws IOException {
        try (Destination destination = open()) {
            Journal journal = new Journal(destination, version, SETTINGS);
            journal.resume(format, columns, input);
            journal.begin();
            destination.write(stream -> stream.write(new byte[] {'r', 'e', 's', 't'}));
            destination.commit();
            return journal;
        }
    }

    private Destination open() {
        return Destination.open(out.toString(), OutputStream.nullOutputStream());
    }

    private static List<OutputColumn> columns(String... names) {
        return Stream.of(names).map(OutputColumn::text).toList();
    }

    private void restoreFixture() throws IOException {
        Files.write(partial, fixture("v1.partial"));
        Files.write(checkpoint, fixture("v1.checkpoint"));
    }

    private static byte[] fixture(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(JournalTest.class.getResourceAsStream("/resume/" + name))) {
            return in.readAllBytes();
        }
    }
}
