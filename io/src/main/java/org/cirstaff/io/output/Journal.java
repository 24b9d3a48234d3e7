package org.cirstaff.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.cirstaff.io.InputException;
import org.cirstaff.io.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Records how far a job has come, and takes it up from there. Nothing is forced to disk: an entry counts only if the
 * draft's bytes still have its checksum, so after a power cut the job falls back to an earlier one.
 */
public final class Journal {
    private static final String VERSION = "the program's version";

    private final PendingFile draft;
    private final String version;
    private final Map<String, String> settings;
    private final Set<String> savedNotes = new HashSet<>();
    private final List<String> earlierNotes = new ArrayList<>();
    private ResumePoint start = new ResumePoint(RowTally.NONE, 0);

    /**
     * Keeps the checkpoint of a destination that {@link Destination#isFile is a file}. Changes no file.
     *
     * @param version the program's; a job goes on under another if its columns are the same
     * @param settings all else that decides the output, by the names that a refusal shows
     */
    public Journal(Destination destination, String version, Map<String, String> settings) {
        draft = destination.draft();
        this.version = version;
        this.settings = new LinkedHashMap<>(settings);
    }

    /**
     * Moves past the rows that an earlier run finished, if there was one. Changes no file.
     *
     * @param skipInput moves the input on to a point, and tells whether it was the same up to there
     * @throws InputException if the checkpoint is of another job, or in an unknown format
     */
    public void resume(TableFormat format, List<OutputColumn> columns, Predicate<ResumePoint> skipInput)
            throws IOException {
        Checkpoint earlier = Checkpoint.read(draft.checkpoint());
        if (earlier == null) {
            return;
        }
        refuseChanges(earlier.settings());
        long length = 0;
        for (Checkpoint.SavedPoint entry : earlier.entries()) {
            draft.keep(entry.length());
            if (draft.length() == entry.length() && draft.checksum() == entry.checksum()) {
                start = entry.point();
                length = entry.length();
            }
        }
        draft.keep(length);
        if (start.tally().rows() == 0) {
            return;
        }
        String begunBy = earlier.settings().get(VERSION);
        if (!version.equals(begunBy)) {
            if (!format.startsWith(draft.reread(), columns)) {
                throw refusal(VERSION + " changed from " + show(begunBy) + " to " + show(version)
                        + ", and the columns with it");
            }
            earlierNotes.add("version " + begunBy + " began this job and version " + version
                    + " went on with it, so last digits may differ from those of an unbroken run");
        }
        if (!skipInput.test(start)) {
            throw refusal("the rows of --input changed");
        }
        earlierNotes.addAll(earlier.notes());
        savedNotes.addAll(earlier.notes());
    }

    /** Where this run starts: with no rows, unless it was resumed. */
    public ResumePoint start() {
        return start;
    }

    /** The notes on the rows that were resumed, including one on a change of version. */
    public List<String> notes() {
        return List.copyOf(earlierNotes);
    }

    /** Drops all beyond the start. Call it before the first row is written. */
    public void begin() throws IOException {
        draft.begin();
        if (start.tally().rows() > 0) {
            // Ends a line that may have been torn.
            append("\n");
        } else {
            Map<String, String> job = new LinkedHashMap<>(Map.of(VERSION, version));
            job.putAll(settings);
            draft.matchPermissions(Files.createFile(draft.checkpoint()));
            append(Checkpoint.head(job));
        }
    }

    /** Records a point and the notes so far. Exactly the rows up to it must have been written and flushed. */
    public void save(ResumePoint point, Collection<String> notes) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (String note : notes) {
            if (savedNotes.add(note)) {
                lines.append(Checkpoint.note(note));
            }
        }
        lines.append(Checkpoint.entry(new Checkpoint.SavedPoint(point, draft.length(), draft.checksum())));
        append(lines.toString());
    }

    /** Gives up a job whose input is broken, unless that would lose the work of an earlier run. */
    public void discard() throws IOException {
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
        names.remove(VERSION);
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

    private InputException refusal(String change) {
        return new InputException(
                "cannot resume: " + change + "; undo that, or leave out --resume to start again",
                draft.checkpoint().toString());
    }
}
