package org.cirstaff.cli.internal.command;

import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.cirstaff.cli.internal.Streams;

/** Remarks for standard error: each once a run, after the rows, and in an order that does not depend on threads. */
final class Notes {
    private final Map<String, String> notes = new ConcurrentHashMap<>();

    /** Safe on any thread, and free of locks when the note is already there. */
    void add(String note) {
        addOnce(note, note);
    }

    /** Keeps only the first note on a topic. */
    void addOnce(String topic, String note) {
        if (!notes.containsKey(topic)) {
            notes.putIfAbsent(topic, note);
        }
    }

    void print(Streams streams) {
        for (String note : new TreeSet<>(notes.values())) {
            streams.note("note: " + note);
        }
    }
}
