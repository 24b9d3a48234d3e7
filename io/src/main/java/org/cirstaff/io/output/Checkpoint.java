package org.cirstaff.io.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.cirstaff.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The stored format that docs/batch.md describes: lines that are only ever appended, each with its own checksum, so a
 * torn write costs the last line and nothing else.
 */
record Checkpoint(Map<String, String> settings, List<String> notes, List<SavedPoint> entries) {
    private static final String MAGIC = "cirstaff-checkpoint";
    private static final String VERSION = "1";

    /** A resume point, with the length and the CRC-32 of the output up to it. */
    record SavedPoint(ResumePoint point, long length, long checksum) {}

    static String head(Map<String, String> settings) {
        List<String> fields = new ArrayList<>(List.of("job"));
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            fields.add(setting.getKey());
            fields.add(setting.getValue());
        }
        return line(List.of(MAGIC, VERSION)) + line(fields);
    }

    static String note(String note) {
        return line(List.of("note", note));
    }

    static String entry(SavedPoint entry) {
        RowTally tally = entry.point.tally();
        return line(List.of(
                "done",
                Long.toString(tally.rows()),
                Long.toString(tally.failed()),
                tally.firstReason(),
                Long.toHexString(entry.point.inputDigest()),
                Long.toString(entry.length),
                Long.toHexString(entry.checksum)));
    }

    /** Null if there is no file, or too little of it to tell which job it was for. */
    static @Nullable Checkpoint read(Path file) throws IOException {
        if (!Files.exists(file)) {
            return null;
        }
        try (BufferedReader in = Files.newBufferedReader(file, ISO_8859_1)) {
            List<String> first = fields(in.readLine());
            if (first.size() < 2 || !first.get(0).equals(MAGIC)) {
                return null;
            } else if (!first.get(1).equals(VERSION)) {
                throw new InputException(
                        "cannot resume: " + file + " has format version " + first.get(1) + ", and this program reads "
                                + VERSION + "; leave out --resume to start again",
                        file.toString());
            }
            List<String> job = fields(in.readLine());
            if (job.isEmpty()) {
                return null;
            }
            Checkpoint read = new Checkpoint(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
            for (int i = 1; i + 1 < job.size(); i += 2) {
                read.settings.put(job.get(i), job.get(i + 1));
            }
            for (String line; (line = in.readLine()) != null; ) {
                read.add(fields(line));
            }
            return read;
        }
    }

    private void add(List<String> fields) {
        if (fields.size() == 2 && fields.get(0).equals("note")) {
            notes.add(fields.get(1));
        } else if (fields.size() == 7 && fields.get(0).equals("done")) {
            RowTally tally = new RowTally(Long.parseLong(fields.get(1)), Long.parseLong(fields.get(2)), fields.get(3));
            ResumePoint point = new ResumePoint(tally, Long.parseUnsignedLong(fields.get(4), 16));
            entries.add(new SavedPoint(point, Long.parseLong(fields.get(5)), Long.parseLong(fields.get(6), 16)));
        }
    }

    private static String line(List<String> fields) {
        StringBuilder text = new StringBuilder();
        for (String field : fields) {
            text.append(URLEncoder.encode(field, UTF_8)).append(' ');
        }
        return text.append(checksum(text.toString())).append('\n').toString();
    }

    /** Empty for a line that is missing or damaged. */
    private static List<String> fields(@Nullable String line) {
        List<String> fields = new ArrayList<>();
        int end = line == null ? -1 : line.lastIndexOf(' ');
        if (line != null && end > 0 && line.substring(end + 1).equals(checksum(line.substring(0, end + 1)))) {
            for (String field : line.substring(0, end).split(" ", -1)) {
                fields.add(URLDecoder.decode(field, UTF_8));
            }
        }
        return fields;
    }

    private static String checksum(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(ISO_8859_1));
        return Long.toHexString(crc.getValue());
    }
}
