package org.cirstaff.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The hidden file beside an output that becomes the output once it is complete. Its name follows from the output's, so
 * a later run finds it and drafts cannot pile up. A lock, which ends with the process, keeps other jobs out. What an
 * earlier run left is untouched until the first write.
 */
final class PendingFile implements Closeable {
    private static final int LONGEST_NAME = 200;
    private static final String BUSY = "another job is writing it";

    private final Path target;
    private final Path path;
    private final FileChannel channel;
    private final Thread onSignal = new Thread() {
        @Override
        public void run() {
            try {
                abandon();
            } catch (IOException e) {
                // The next run on this output takes the draft over.
            }
        }
    };
    private CRC32 checksum = new CRC32();
    private long length;
    private boolean begun;
    private boolean ended;

    private PendingFile(Path target, Path path, FileChannel channel) {
        this.target = target;
        this.path = path;
        this.channel = channel;
    }

    static PendingFile open(Path target) throws IOException {
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path path = hidden(target, ".partial");
        boolean fresh = true;
        try {
            Files.createFile(path);
        } catch (FileAlreadyExistsException e) {
            fresh = false;
        }
        PendingFile draft = new PendingFile(target, path, lock(path));
        Runtime.getRuntime().addShutdownHook(draft.onSignal);
        try {
            if (fresh) {
                Files.deleteIfExists(draft.checkpoint());
            }
            draft.matchPermissions(path);
        } catch (IOException e) {
            draft.close();
            throw e;
        }
        return draft;
    }

    /** The draft outlives a failed run exactly when this file exists. */
    Path checkpoint() {
        return hidden(target, ".checkpoint");
    }

    /** Makes a file as private as the output that is being replaced. */
    void matchPermissions(Path file) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (posix != null && Files.exists(target)) {
            posix.setPermissions(Files.getPosixFilePermissions(target));
        }
    }

    /** The bytes written or kept so far. */
    long length() {
        return length;
    }

    /** The CRC-32 of the first {@link #length} bytes. */
    long checksum() {
        return checksum.getValue();
    }

    /** Reads an earlier run's bytes on to {@code end}, or as far as they go, and counts them as written. */
    void keep(long end) throws IOException {
        if (end < length) {
            length = 0;
            checksum = new CRC32();
        }
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        while (length < end) {
            buffer.clear().limit((int) Math.min(buffer.capacity(), end - length));
            if (channel.read(buffer, length) < 0) {
                return;
            }
            length += buffer.position();
            checksum.update(buffer.flip());
        }
    }

    /** The draft from its start. Never close this: closing any descriptor of a file ends the lock on it. */
    InputStream reread() throws IOException {
        return Channels.newInputStream(channel.position(0));
    }

    /** Drops whatever an earlier run left beyond the bytes that were kept. */
    void begin() throws IOException {
        if (!begun) {
            begun = true;
            if (length == 0) {
                Files.deleteIfExists(checkpoint());
            }
            channel.truncate(length);
        }
    }

    OutputStream stream() {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int count) throws IOException {
                begin();
                ByteBuffer buffer = ByteBuffer.wrap(bytes, from, count);
                while (buffer.hasRemaining()) {
                    length += channel.write(buffer, length);
                }
                checksum.update(bytes, from, count);
            }
        };
    }

    void force() throws IOException {
        begin();
        channel.force(false);
    }

    /** Renames while the lock is held, so that no other job can get at the bytes in between. */
    synchronized void commit() throws IOException {
        if (ended) {
            throw new IOException("interrupted");
        }
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        ended = true;
        Files.deleteIfExists(checkpoint());
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            abandon();
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException shuttingDown) {
            // The hook has nothing left to do.
        }
    }

    private synchronized void abandon() throws IOException {
        if (!ended && !Files.exists(checkpoint())) {
            Files.deleteIfExists(path);
        }
        ended = true;
    }

    /** The owner may rename the draft between our opening and locking it, so the name is checked on both sides. */
    private static FileChannel lock(Path path) throws IOException {
        FileChannel channel = null;
        try {
            Object before = identity(path);
            channel = FileChannel.open(path, READ, WRITE, NOFOLLOW_LINKS);
            if (channel.tryLock() == null || !Objects.equals(before, identity(path))) {
                throw new IOException(BUSY);
            }
            return channel;
        } catch (IOException | OverlappingFileLockException e) {
            if (channel != null) {
                channel.close();
            }
            throw e instanceof IOException io && !(e instanceof NoSuchFileException) ? io : new IOException(BUSY, e);
        }
    }

    private static @Nullable Object identity(Path path) throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS)
                .fileKey();
    }

    private static Path hidden(Path target, String suffix) {
        String name = String.valueOf(target.getFileName());
        byte[] bytes = name.getBytes(UTF_8);
        return target.resolveSibling(
                "." + (bytes.length > LONGEST_NAME ? UUID.nameUUIDFromBytes(bytes) : name) + suffix);
    }
}
