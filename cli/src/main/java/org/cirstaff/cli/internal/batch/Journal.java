package org.cirstaff.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.input.Scenarios;
import org.cirstaff.io.Messages;
import org.cirstaff.io.output.PendingFile;
import org.jspecify.annotations.Nullable;

/**
 * Records how far a job has come, and takes it up from there. Nothing is forced to disk: an entry counts only if the
 * draft's bytes still have its checksum, so after a power cut the job falls back to an earlier one.
 */
public final class Journal {
    private final PendingFile draft;
    private final Map<String, String> settings;
    private final Notes notes;
    private final Set<String> savedNotes = new HashSet<>();
    private Mark start = Mark.START;

    /** The settings are all that decides the output, by the names that a refusal shows. */
    public Journal(PendingFile draft, Map<String, String> settings, Notes notes) {
        this.draft = draft;
        this.settings = settings;
        this.notes = notes;
    }

    /** Moves the scenarios and the draft past the finished rows, and returns their number. Changes no file. */
    public long resume(Scenarios scenarios) throws IOException {
        Checkpoint earlier = Checkpoint.read(draft.checkpoint());
        if (earlier == null) {
            return 0;
        }
        refuseChanges(earlier.settings());
        long length = 0;
        for (Checkpoint.Entry entry : earlier.entries()) {
            draft.keep(entry.length());
            if (draft.length() == entry.length() && draft.checksum() == entry.checksum()) {
                start = entry.mark();
                length = entry.length();
            }
        }
        draft.keep(length);
        long rows = start.tally().rows();
        if (rows > 0) {
            if (!scenarios.skip(rows) || scenarios.digest() != start.inputDigest()) {
                throw refusal("the rows of --input changed");
            }
            earlier.notes().forEach(notes::add);
            savedNotes.addAll(earlier.notes());
        }
        return rows;
    }

    Mark start() {
        return start;
    }

    void begin() throws IOException {
        draft.begin();
        if (start.tally().rows() > 0) {
            // Ends a line that may have been torn.
            append("\n");
        } else {
            draft.matchPermissions(Files.createFile(draft.checkpoint()));
            append(Checkpoint.head(settings));
        }
    }

    /** The draft must hold exactly the rows up to the mark. */
    void save(Mark mark) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (String note : notes.all()) {
            if (savedNotes.add(note)) {
                lines.append(Checkpoint.note(note));
            }
        }
        lines.append(Checkpoint.entry(new Checkpoint.Entry(mark, draft.length(), draft.checksum())));
        append(lines.toString());
    }

    /** Gives up a job whose input is broken, unless that would lose the work of an earlier run. */
    void discard() throws IOException {
        if (start.tally().rows() == 0) {
            Files.deleteIfExists(draft.checkpoint());
        }
    }

    private void append(String lines) throws IOException {
        Files.write(draft.checkpoint(), lines.getBytes(UTF_8), APPEND);
    }

    private void refuseChanges(Map<String, String> earlier) {
        Set<String> names = new LinkedHashSet<>(settings.keySet());
        names.addAll(earlier.keySet());
        for (String name : names) {
            String was = earlier.get(name);
            String now = settings.get(name);
            if (!Objects.equals(was, now)) {
                throw refusal(name + " changed from " + show(was) + " to " + show(now));
            }
        }
    }

    private static String show(@Nullable String value) {
        return value == null ? "not given" : Messages.quote(value);
    }

    private static UsageException refusal(String change) {
        return new UsageException("cannot resume: " + change + "; undo that, or leave out --resume to start again");
    }
}
