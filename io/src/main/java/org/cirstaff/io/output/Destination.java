package org.cirstaff.io.output;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.cirstaff.io.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Where output goes. A regular file is written beside its final place and renamed by {@link #commit}, so it is never
 * seen half written and a failed run leaves an older file alone. Pipes and devices are written directly.
 */
public final class Destination implements Closeable {
    private static final int MOST_LINKS = 40;

    private final String name;
    private final OutputStream buffer;
    private final @Nullable FileChannel channel;
    private final @Nullable PendingFile draft;

    /** Writes to a stream. */
    public interface Content {
        /** Leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private Destination(String name, OutputStream out, @Nullable FileChannel channel, @Nullable PendingFile draft) {
        this.name = name;
        this.buffer = new BufferedOutputStream(out, 1 << 16);
        this.channel = channel;
        this.draft = draft;
    }

    /** Opens a file, or standard output for {@code -}. Open it before the work, so that a bad path costs no time. */
    public static Destination open(String file, OutputStream standardOutput) {
        if (isStandardOutput(file)) {
            return new Destination("standard output", standardOutput, null, null);
        }
        try {
            Path target = followLinks(Path.of(file).toAbsolutePath());
            if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
                FileChannel channel = FileChannel.open(target, WRITE, APPEND);
                return new Destination(file, Channels.newOutputStream(channel), channel, null);
            }
            PendingFile draft = PendingFile.open(target);
            return new Destination(file, draft.stream(), null, draft);
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot write " + file + ": " + Messages.reason(e), e);
        }
    }

    /** Whether this name stands for standard output. */
    public static boolean isStandardOutput(String file) {
        return file.equals("-") || file.equals("/dev/stdout");
    }

    /** The same for any two names that lead to one place, where one output would spoil the other. */
    public static String place(String file) {
        try {
            return isStandardOutput(file)
                    ? "-"
                    : followLinks(Path.of(file).toAbsolutePath()).toString();
        } catch (IOException e) {
            // Opening it reports this.
            return file;
        }
    }

    /** False for standard output, a pipe or a device, which can keep no {@link Journal}. */
    public boolean isFile() {
        return draft != null;
    }

    PendingFile draft() {
        if (draft == null) {
            throw new IllegalArgumentException(name + " is not a regular file, so it can keep no checkpoint");
        }
        return draft;
    }

    /** Writes the content through to the disk or pipe; a failure names this destination. */
    public void write(Content content) throws IOException {
        try {
            content.writeTo(buffer);
            buffer.flush();
            if (draft != null) {
                draft.force();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Makes what was written visible under the final name. */
    public void commit() throws IOException {
        if (draft != null) {
            try {
                draft.commit();
            } catch (IOException e) {
                throw failure(e);
            }
        }
    }

    /** Discards a file that was not committed, unless it has a checkpoint. */
    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
        if (draft != null) {
            draft.close();
        }
    }

    private IOException failure(IOException cause) {
        return new IOException("cannot write " + name + ": " + Messages.reason(cause), cause);
    }

    /** The file that a path leads to, which need not exist yet; renaming onto a link would cut the link. */
    private static Path followLinks(Path start) throws IOException {
        Path path = start;
        for (int links = 0; links < MOST_LINKS; links++) {
            Path parent = Objects.requireNonNullElse(path.getParent(), path);
            path = parent.toRealPath().resolve(parent.relativize(path));
            if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new IOException("too many levels of symbolic links");
    }

    /** Such a path may lead to a regular file, but it means the descriptor that a shell already holds open. */
    private static boolean isDescriptor(Path path) {
        return path.startsWith("/proc") || path.startsWith("/dev/fd");
    }
}
