package org.cirstaff.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import org.cirstaff.io.Messages;
import org.cirstaff.report.Paragraphs;

/**
 * The standard streams, passed in so that a test can run a command in its own process.
 *
 * @param out a raw stream, because a {@link PrintStream} would hide a full disk or a closed pipe
 */
public record Terminal(
        InputStream in, OutputStream out, PrintStream err, boolean outIsTerminal, boolean errIsTerminal) {
    /** Java cannot tell which single stream is a terminal, so the launcher says it in two properties. */
    public static Terminal ofProcess() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(standardError()), true, UTF_8),
                Boolean.getBoolean("cirstaff.stdout.terminal"),
                Boolean.getBoolean("cirstaff.stderr.terminal"));
    }

    /** Writes a message to standard error, on exactly one line whatever it quotes, unless a terminal shows it. */
    public void note(String message) {
        String line = Messages.oneLine(message);
        err.println(errIsTerminal ? Paragraphs.wrap("cirstaff: ", "  ", line).stripTrailing() : "cirstaff: " + line);
    }

    /**
     * The launcher filters descriptor 2 and hands the real standard error on under another number. Reopening that as
     * /dev/fd/N would fail for a socket and lose a file's offset, hence the reflection, which the manifest allows.
     */
    private static FileDescriptor standardError() {
        Integer number = Integer.getInteger("cirstaff.stderr.descriptor");
        if (number == null) {
            return FileDescriptor.err;
        }
        try {
            FileDescriptor descriptor = new FileDescriptor();
            Field field = FileDescriptor.class.getDeclaredField("fd");
            field.setAccessible(true);
            field.setInt(descriptor, number);
            return descriptor;
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            // The filter passes whole lines on, so only the progress bar suffers.
            return FileDescriptor.err;
        }
    }
}
