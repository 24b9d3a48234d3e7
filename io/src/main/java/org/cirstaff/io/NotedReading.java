package org.cirstaff.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cirstaff.io.internal.table.TableFile;
import org.cirstaff.io.options.ReadOptions;
import org.cirstaff.solver.Progress;

/** What a long table held, and the notes that its reading gave. The options' listener hears those as they come. */
record NotedReading<T>(T value, List<String> notes) {
    /** Reads as one stage of {@link Progress}. The reader is given the table, and where to send its notes. */
    static <T> NotedReading<T> of(
            String activity,
            Function<ReadOptions, TableFile> opener,
            ReadOptions options,
            BiFunction<TableFile, Consumer<String>, T> reader) {
        List<String> heard = new ArrayList<>();
        Consumer<String> listener = options.noteListener().andThen(heard::add);
        T value = InputExceptions.from(() -> {
            try (Progress.Stage rows = Progress.stage(activity, Progress.UNKNOWN);
                    TableFile table = opener.apply(options.withNoteListener(listener))) {
                table.reportTo(rows);
                return reader.apply(table, listener);
            }
        });
        return new NotedReading<>(value, List.copyOf(heard));
    }
}
