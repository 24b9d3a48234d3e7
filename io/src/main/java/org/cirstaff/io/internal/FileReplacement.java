package org.cirstaff.io.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a small file beside its place and renames it, so that a failure leaves an older file as it was. */
public final class FileReplacement {
    private FileReplacement() {}

    /** A link keeps pointing at the file, and the file keeps its permissions. */
    public static void write(Path file, byte[] bytes) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file;
        if (exists && !(Files.isRegularFile(target) && Files.isWritable(target))) {
            throw new AccessDeniedException(file.toString(), null, "not a regular file that may be written");
        }
        Path draft = Files.createFile(target.resolveSibling("." + UUID.randomUUID() + ".partial"));
        try {
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.write(draft, bytes, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
