package org.cirstaff.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import org.cirstaff.solver.Progress;
import org.jspecify.annotations.Nullable;

/**
 * One line on standard error that shows the stage a command is in. A thread of its own draws it, so that it keeps moving
 * while the work has nothing to report.
 */
public final class ProgressBar implements Progress.Listener, AutoCloseable {
    private static final long FIRST_MILLIS = 1000;
    private static final long EVERY_MILLIS = 100;
    private static final int WIDTH = 20;
    private static final String SPINNER = "|/-\\";

    private final Terminal screen;
    private final Thread painter = new Thread("cirstaff-progress") {
        @Override
        public void run() {
            paintUntilClosed();
        }
    };

    /** The latest stage. It stays on show after its end, until the next one begins or something is written. */
    private @Nullable String stage;

    private boolean inStage;
    private long done;
    private long total;
    private int drawn;
    private boolean midLine;
    private volatile boolean awaitingInput;

    ProgressBar(Terminal screen) {
        this.screen = screen;
    }

    /** A bar that appears a second from now, unless it is closed first. */
    public static ProgressBar start(Terminal screen) {
        ProgressBar bar = new ProgressBar(screen);
        bar.painter.setDaemon(true);
        bar.painter.start();
        return bar;
    }

    /** The streams for the command to use, which take the bar out of the way. */
    public Terminal terminal() {
        return new Terminal(
                yielding(screen.in()),
                clearing(screen.out(), screen.outIsTerminal()),
                new PrintStream(clearing(screen.err(), true), true, UTF_8),
                screen.outIsTerminal(),
                screen.errIsTerminal());
    }

    @Override
    public synchronized void advanced(String name, long unitsDone, long units) {
        stage = name;
        inStage = true;
        done = unitsDone;
        total = units;
    }

    @Override
    public synchronized void ended(String name) {
        inStage = false;
    }

    @Override
    public synchronized void close() {
        painter.interrupt();
        stage = null;
        clear();
    }

    private void paintUntilClosed() {
        long started = System.nanoTime();
        try {
            while (true) {
                Thread.sleep(EVERY_MILLIS);
                paint(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started));
            }
        } catch (InterruptedException closed) {
            // Closing has cleared the line.
        }
    }

    /** Draws the line as it should be this long after the start. */
    synchronized void paint(long millis) {
        if (stage == null || millis < FIRST_MILLIS || midLine || awaitingInput) {
            clear();
            return;
        }
        char spinner = SPINNER.charAt((int) (millis / EVERY_MILLIS % SPINNER.length()));
        String line = spinner + " " + stage + extent() + "  " + millis / 1000 + " s";
        drawn = Math.max(drawn, line.length());
        screen.err().print("\r" + line + " ".repeat(drawn - line.length()));
        screen.err().flush();
    }

    private String extent() {
        if (total == Progress.UNKNOWN) {
            return done > 0 && inStage ? " (" + done + ")" : "";
        }
        double share = Math.min(1, (double) done / total);
        int full = (int) (share * WIDTH);
        return " [" + "#".repeat(full) + "-".repeat(WIDTH - full) + "] " + (int) (100 * share) + "%";
    }

    private void clear() {
        if (drawn > 0) {
            screen.err().print("\r" + " ".repeat(drawn) + "\r");
            screen.err().flush();
            drawn = 0;
        }
    }

    /**
     * Rows that stream into a file or a pipe leave the bar alone. A result that comes after the work clears it wherever
     * it goes, since a pipe may well end on this screen.
     */
    private OutputStream clearing(OutputStream stream, boolean onScreen) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(int one) throws IOException {
                write(new byte[] {(byte) one}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                synchronized (ProgressBar.this) {
                    if (!inStage) {
                        stage = null;
                        clear();
                    }
                    if (onScreen) {
                        clear();
                        out.write(bytes, from, length);
                        out.flush();
                        midLine = length > 0 ? bytes[from + length - 1] != '\n' : midLine;
                        return;
                    }
                }
                out.write(bytes, from, length);
            }
        };
    }

    /** Somebody may be typing the input. */
    private InputStream yielding(InputStream stream) {
        return new FilterInputStream(stream) {
            @Override
            public int read(byte[] bytes, int from, int length) throws IOException {
                awaitingInput = true;
                try {
                    return in.read(bytes, from, length);
                } finally {
                    awaitingInput = false;
                }
            }
        };
    }
}
