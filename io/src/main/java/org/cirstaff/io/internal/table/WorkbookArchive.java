package org.cirstaff.io.internal.table;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.cirstaff.io.internal.FileFault;
import org.jspecify.annotations.Nullable;

/** A zip file that holds a workbook within the size limits. A zip's index is at its end, so a pipe is copied first. */
final class WorkbookArchive implements Closeable {
    private static final long MEGABYTE = 1_000_000;
    private static final long LARGEST_FILE = 200 * MEGABYTE;
    private static final long LARGEST_UNPACKED = 1000 * MEGABYTE;
    /** Real sheets pack some ten to one. Below {@link #HARMLESS} the ratio does not matter. */
    private static final long LARGEST_RATIO = 200;

    private static final long HARMLESS = 20 * MEGABYTE;

    private final ZipFile zip;
    private final @Nullable Path temporary;
    private final Map<String, ZipEntry> parts = new HashMap<>();

    private WorkbookArchive(Path path, boolean temporary) throws IOException {
        zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
        this.temporary = temporary ? path : null;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            parts.put(key(entry.getName()), entry);
        }
    }

    static WorkbookArchive open(String name, InputStream in, @Nullable Path file) throws IOException {
        Path path = file == null ? Files.createTempFile("cirstaff", ".xlsx") : file;
        WorkbookArchive unchecked = null;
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
            WorkbookArchive archive = new WorkbookArchive(path, file == null);
            unchecked = archive;
            archive.check(name, Files.size(path));
            unchecked = null;
            return archive;
        } catch (ZipException | EOFException e) {
            throw FileFault.unreadable(name, "is a damaged or cut-off workbook; save or copy it again");
        } finally {
            FileFault.abandon(unchecked);
        }
    }

    private void check(String name, long size) throws IOException {
        if (workbookPart() == null) {
            throw FileFault.unreadable(
                    name, "is a zip file but no .xlsx workbook; unpack it, or save the table as .xlsx or CSV");
        }
        long allowed = Math.min(LARGEST_UNPACKED, Math.max(HARMLESS, LARGEST_RATIO * size));
        long left = allowed;
        for (ZipEntry entry : parts.values()) {
            left -= Math.min(Math.max(entry.getSize(), 0), allowed + 1);
        }
        if (left < 0) {
            throw tooLarge(name, "unpacks to more than " + allowed / MEGABYTE + " MB");
        }
        // The stated sizes bind nobody, so hold each part to its word.
        for (ZipEntry entry : parts.values()) {
            try (InputStream part = zip.getInputStream(entry)) {
                if (copy(part, OutputStream.nullOutputStream(), entry.getSize()) != entry.getSize()) {
                    throw new ZipException();
                }
            }
        }
    }

    /** The part that lists the sheets. */
    @Nullable
    String workbookPart() {
        return find("(xl/)?workbook\\d*\\.xml");
    }

    /** The first part, in alphabetical order, whose lower-case name matches. */
    @Nullable
    String find(String pattern) {
        return parts.keySet().stream()
                .filter(Pattern.compile(pattern).asMatchPredicate())
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    XmlPart read(String part) throws IOException, XMLStreamException {
        ZipEntry entry = parts.get(key(part));
        if (entry == null) {
            throw new NoSuchFileException(part);
        }
        return new XmlPart(zip.getInputStream(entry));
    }

    /** Letter case does not matter in a part's name, and some writers on Windows use backslashes. */
    private static String key(String part) {
        return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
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

    private static FileFault tooLarge(String name, String how) {
        return FileFault.unreadable(name, how + ", too much for a workbook; save the sheet as CSV");
    }

    @Override
    public void close() throws IOException {
        zip.close();
        if (temporary != null) {
            Files.deleteIfExists(temporary);
        }
    }
}
