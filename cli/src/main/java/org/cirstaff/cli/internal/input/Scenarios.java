package org.cirstaff.cli.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.io.ScenarioFile;
import org.jspecify.annotations.Nullable;

/** Every row of a file crossed with every combination of the flags, made one at a time. For one thread. */
public final class Scenarios {
    /** How many scenarios are read ahead, so that choices can depend on the input and on nothing else. */
    public static final int PREVIEW = 100;

    private final @Nullable ScenarioFile file;
    private final List<FlagValues> flags;
    private final ScenarioLayout layout;
    private final long combinations;
    private final List<Scenario> preview = new ArrayList<>();
    private ScenarioFile.@Nullable ScenarioRow row;
    private long combination;
    private long rowsRead;
    private int replayed;
    private long digest;

    /** The combinations of the flags alone. */
    public Scenarios(List<Input<?>> accepted, List<FlagValues> flags) {
        this(accepted, flags, null, note -> {});
    }

    /** With no file, the flags alone make the scenarios. The caller closes the file; unused columns are noted. */
    public Scenarios(
            List<Input<?>> accepted, List<FlagValues> flags, @Nullable ScenarioFile source, Consumer<String> notes) {
        this.flags = List.copyOf(flags);
        combinations = count(flags);
        if (source == null) {
            file = null;
            layout = new ScenarioLayout(null, accepted, flags);
            row = new ScenarioFile.ScenarioRow(0, List.of(), null);
        } else {
            file = source;
            layout = new ScenarioLayout(source, accepted, flags);
            layout.unusedColumns().forEach(note -> notes.accept(source.name() + ": " + note));
            absorb(file.headings());
            row = file.next();
        }
        for (Scenario next; preview.size() < PREVIEW && (next = make()) != null; ) {
            preview.add(next);
        }
    }

    public ScenarioLayout layout() {
        return layout;
    }

    /** The first {@link #PREVIEW} scenarios, or all if there are fewer. {@link #next} still returns them. */
    public List<Scenario> preview() {
        return List.copyOf(preview);
    }

    /** The next scenario, or null at the end. */
    public @Nullable Scenario next() {
        return replayed < preview.size() ? preview.get(replayed++) : make();
    }

    /** Passes over scenarios that need no answer; false if there are not that many. */
    public boolean skip(long count) {
        for (long i = 0; i < count; i++) {
            if (next() == null) {
                return false;
            }
        }
        return true;
    }

    /** A hash of the file's rows behind the scenarios made so far, to recognise input that can be read only once. */
    public long digest() {
        return digest;
    }

    /** The number of scenarios, estimated while a file is still being read; 0 when it is unknown. */
    public double expectedCount() {
        double share = file == null || row == null ? 1 : file.shareRead();
        return share > 0 ? (double) Math.max(rowsRead, 1) * combinations / share : 0;
    }

    /** The scenarios that are certain to come, however the file goes on. */
    public long leastCount() {
        return (rowsRead + (row == null ? 0 : 1)) * combinations;
    }

    private @Nullable Scenario make() {
        if (row == null) {
            return null;
        }
        if (combination == 0) {
            absorb(row.line());
            absorb(row.fault() == null ? 0 : row.fault().hashCode());
            absorb(row.cells());
        }
        Scenario scenario = new Scenario(layout, row, flags, combination++);
        if (combination == combinations) {
            combination = 0;
            rowsRead++;
            row = file == null ? null : file.next();
        }
        return scenario;
    }

    private void absorb(List<String> cells) {
        for (String cell : cells) {
            absorb(cell.length());
            for (int i = 0; i < cell.length(); i++) {
                absorb(cell.charAt(i));
            }
        }
    }

    /** A step of FNV-1a. Checkpoints store the result, so a change here needs a new version of their format. */
    private void absorb(long value) {
        digest = (digest ^ value) * 0x100000001b3L;
    }

    private static long count(List<FlagValues> flags) {
        double count = 1;
        List<String> sizes = new ArrayList<>();
        for (FlagValues flag : flags) {
            count *= (double) flag.size();
            if (flag.size() > 1) {
                sizes.add(flag.size() + " values of " + flag.input().flag());
            }
        }
        if (count > FlagValues.MOST_ROWS) {
            throw new UsageException(String.join(" by ", sizes) + " make " + FlagValues.tooManyRows());
        }
        return (long) count;
    }
}
