package org.cirstaff.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.planning.ArrivalFlags;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.io.ArrivalsFile;
import org.cirstaff.io.InputException;
import org.cirstaff.io.options.ArrivalOptions;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** An arrivals file read from standard input. In its text, a bar stands for a line break. */
record ReadArrivals(ArrivalCounts counts, String notes) {
    static ReadArrivals read(String text, String... flags) {
        return verbatim(text.replace('|', '\n'), flags);
    }

    /** The text of a file in the test resources. */
    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(ReadArrivals.class.getResourceAsStream("/arrivals/" + name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@link #read}, with bars left as they are. */
    static ReadArrivals verbatim(String text, String... flags) {
        CommandSpec spec = CommandSpec.create();
        ArrivalFlags.declare(spec);
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(text.getBytes(UTF_8)),
                OutputStream.nullOutputStream(),
                new PrintStream(err, true, UTF_8),
                false,
                false);
        ArrivalOptions options = ArrivalFlags.of(new Arguments(new CommandLine(spec).parseArgs(flags)));
        ArrivalCounts counts = ArrivalsFile.read(
                        terminal.in(),
                        "standard input",
                        options.withReadOptions(options.readOptions().withNoteListener(terminal::note)))
                .counts();
        return new ReadArrivals(counts, err.toString(UTF_8));
    }

    static void refused(String text, String naming, String... flags) {
        assertThatThrownBy(() -> read(text, flags))
                .isInstanceOfAny(InputException.class, UsageException.class, IllegalArgumentException.class)
                .hasMessageContaining(naming);
    }

    /** Each interval as {@code 2024-03-14T07:00Z=5}. */
    List<String> intervals() {
        return IntStream.range(0, counts.size())
                .mapToObj(i -> counts.start(i).toOffsetDateTime() + "=" + counts.count(i))
                .toList();
    }

    long total() {
        return values().stream().mapToLong(Long::longValue).sum();
    }

    List<Long> values() {
        return IntStream.range(0, counts.size()).mapToObj(counts::count).toList();
    }
}
