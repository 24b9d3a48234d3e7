package org.cirstaff.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.io.options.ArrivalOptions;

/** An arrivals file read from text. In its text, a bar stands for a line break. */
record ReadArrivals(ArrivalCounts counts, String notes) {
    static ReadArrivals read(String text) {
        return read(text, ArrivalOptions.DETECT);
    }

    static ReadArrivals read(String text, ArrivalOptions options) {
        return verbatim(text.replace('|', '\n'), options);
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
    static ReadArrivals verbatim(String text) {
        return verbatim(text, ArrivalOptions.DETECT);
    }

    static ReadArrivals verbatim(String text, ArrivalOptions options) {
        ArrivalsFile file = ArrivalsFile.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "export", options);
        return new ReadArrivals(file.counts(), String.join("\n", file.notes()));
    }

    static void refused(String text, String naming) {
        refused(text, naming, ArrivalOptions.DETECT);
    }

    static void refused(String text, String naming, ArrivalOptions options) {
        assertThatThrownBy(() -> read(text, options))
                .isInstanceOf(InputException.class)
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
