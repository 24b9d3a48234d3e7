package org.cirstaff.cli.internal.batch;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.cirstaff.cli.internal.Terminal;

/** Remarks for standard error: each once a run, after the rows, and in an order that does not depend on threads. */
public final class Notes {
    private static final String WARNING = "warning: ";

    private final Map<String, String> notes = new ConcurrentHashMap<>();

    /** Safe on any thread, and free of locks when the note is already there. */
    public void add(String note) {
        addOnce(note, note);
    }

    /** Keeps only the first note on a topic. */
    public void addOnce(String topic, String note) {
        if (!notes.containsKey(topic)) {
            notes.putIfAbsent(topic, note);
        }
    }

    /** Says that the answer is probably not the one wanted. Keeps only the first warning on a topic. */
    public void warnOnce(String topic, String warning) {
        if (!notes.containsKey(topic)) {
            addOnce(topic, WARNING + warning);
        }
    }

    public Set<String> all() {
        return new TreeSet<>(notes.values());
    }

    public void print(Terminal terminal) {
        for (String note : all()) {
            terminal.note(note.startsWith(WARNING) ? note : "note: " + note);
        }
    }
}
