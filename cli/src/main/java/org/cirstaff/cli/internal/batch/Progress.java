package org.cirstaff.cli.internal.batch;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.LongSupplier;
import org.cirstaff.cli.internal.Terminal;

/** A one-line bar on standard error, drawn only on a terminal and only once a job has proved slow. */
public final class Progress {
    private static final long FIRST_NANOS = 500_000_000;
    private static final long EVERY_NANOS = 100_000_000;
    private static final int WIDTH = 30;

    private final Terminal terminal;
    private final LongSupplier clock;
    private long due;
    private int drawn;
    private boolean midLine;

    /** The clock counts nanoseconds. */
    public Progress(Terminal terminal, LongSupplier clock) {
        this.terminal = terminal;
        this.clock = clock;
        due = clock.getAsLong() + FIRST_NANOS;
    }

    /** A stream for output that shares the terminal: each write takes the bar away first and ends up on screen. */
    public OutputStream around(OutputStream out) {
        return new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                clear();
                out.write(bytes, from, length);
                out.flush();
                midLine = length > 0 ? bytes[from + length - 1] != '\n' : midLine;
            }
        };
    }

    /** Shows a bar, or only the count when {@code expected} is 0 for unknown. */
    void update(long done, double expected) {
        if (!terminal.errIsTerminal() || midLine) {
            return;
        }
        long now = clock.getAsLong();
        if (now - due < 0) {
            return;
        }
        due = now + EVERY_NANOS;
        String line = done + " rows";
        if (expected > 0) {
            double share = Math.min(1, (double) done / expected);
            int full = (int) (share * WIDTH);
            line = "[" + "#".repeat(full) + "-".repeat(WIDTH - full) + "] " + (int) (100 * share) + "%  " + line;
        }
        drawn = Math.max(drawn, line.length());
        terminal.err().print("\r" + line + " ".repeat(drawn - line.length()));
        terminal.err().flush();
    }

    void clear() {
        if (drawn > 0) {
            terminal.err().print("\r" + " ".repeat(drawn) + "\r");
            terminal.err().flush();
            drawn = 0;
        }
    }
}
