package org.cirstaff.cli.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.cirstaff.cli.internal.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * A zip file that holds a workbook within the size limits. A zip's index is at its end, so a pipe is copied first.
 *
 * @param styled whether the workbook has cell formats, which some programs leave out
 */
record Archive(Path path, boolean temporary, boolean styled) implements Closeable {
    private static final long MEGABYTE = 1_000_000;
    private static final long LARGEST_FILE = 200 * MEGABYTE;
    private static final long LARGEST_UNPACKED = 1000 * MEGABYTE;
    /** Real sheets pack some ten to one. Below {@link #HARMLESS} the ratio does not matter. */
    private static final long LARGEST_RATIO = 200;

    private static final long HARMLESS = 20 * MEGABYTE;

    static Archive open(String name, InputStream in, @Nullable Path file) throws IOException {
        Path path = file == null ? Files.createTempFile("cirstaff", ".xlsx") : file;
        try (in) {
            if (file == null) {
                path.toFile().deleteOnExit();
                try (OutputStream out = Files.newOutputStream(path)) {
                    copy(in, out, LARGEST_FILE);
                }
            }
            if (Files.size(path) > LARGEST_FILE) {
                throw tooLarge(name, "is over 200 MB");
            }
            return new Archive(path, file == null, check(name, path));
        } catch (ZipException e) {
            throw new UsageException(name + " is a damaged or cut-off workbook; save or copy it again");
        }
    }

    private static boolean check(String name, Path path) throws IOException {
        long allowed = Math.min(LARGEST_UNPACKED, Math.max(HARMLESS, LARGEST_RATIO * Files.size(path)));
        boolean workbook = false;
        boolean styled = false;
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            long left = allowed;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String part = entry.getName().toLowerCase(Locale.ROOT);
                workbook |= part.matches("xl/workbook\\d*\\.xml");
                styled |= part.endsWith("styles.xml");
                left -= Math.min(Math.max(entry.getSize(), 0), allowed + 1);
            }
            if (!workbook) {
                throw new UsageException(
                        name + " is a zip file but no .xlsx workbook; unpack it, or save the table as .xlsx or CSV");
            }
            if (left < 0) {
                throw tooLarge(name, "unpacks to more than " + allowed / MEGABYTE + " MB");
            }
            // The stated sizes bind nobody, so hold each part to its word.
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    if (copy(part, OutputStream.nullOutputStream(), entry.getSize()) != entry.getSize()) {
                        throw new ZipException();
                    }
                }
            }
        }
        return styled;
    }

    /** Stops soon after {@code limit} bytes. */
    private static long copy(InputStream in, OutputStream out, long limit) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count; total <= limit && (count = in.read(buffer)) >= 0; total += count) {
            out.write(buffer, 0, count);
        }
        return total;
    }

    private static UsageException tooLarge(String name, String how) {
        return new UsageException(name + " " + how + ", too much for a workbook; save the sheet as CSV");
    }

    @Override
    public void close() throws IOException {
        if (temporary) {
            Files.deleteIfExists(path);
        }
    }
}
