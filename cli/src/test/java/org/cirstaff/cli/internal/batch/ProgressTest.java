package org.cirstaff.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicLong;
import org.cirstaff.cli.internal.Terminal;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static String shown(boolean terminal, long elapsedNanos) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream printer = new PrintStream(err, true, UTF_8);
        AtomicLong clock = new AtomicLong();
        Progress progress = new Progress(
                new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), printer, false, terminal),
                clock::get);
        clock.set(elapsedNanos);
        progress.update(50, 200);
        progress.clear();
        return err.toString(UTF_8);
    }

    @Test
    void appearsOnlyForASlowJobOnATerminalAndIsErased() {
        assertThat(shown(true, 1_000_000_000)).contains("25%  50 rows").endsWith(" \r");
        assertThat(shown(true, 1_000)).isEmpty();
        assertThat(shown(false, 1_000_000_000)).isEmpty();
    }
}
