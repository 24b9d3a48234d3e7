package org.cirstaff.cli.internal.input;

import java.util.List;
import org.cirstaff.io.Messages;
import org.cirstaff.io.ScenarioFile;
import org.jspecify.annotations.Nullable;

/** One row of a file with one combination of the flags. It stays text until a worker thread asks for a value. */
public final class Scenario {
    private final ScenarioLayout layout;
    private final ScenarioFile.ScenarioRow row;
    private final List<FlagValues> flags;
    private final long combination;

    /** A complaint that already says where it is. */
    private static final class BadCell extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        BadCell(String message) {
            super(message);
        }
    }

    Scenario(ScenarioLayout layout, ScenarioFile.ScenarioRow row, List<FlagValues> flags, long combination) {
        this.layout = layout;
        this.row = row;
        this.flags = flags;
        this.combination = combination;
    }

    /** The text at a position of the {@link ScenarioLayout}. The last flag varies fastest. */
    public String cell(int position) {
        int flag = position - layout.fileWidth();
        if (flag < 0) {
            return row.cells().get(position);
        }
        long index = combination;
        for (int later = flags.size() - 1; later > flag; later--) {
            index /= flags.get(later).size();
        }
        return flags.get(flag).get(index % flags.get(flag).size());
    }

    /** A text that is the same for scenarios whose rates and method are written alike, which so share a curve. */
    public String curve() {
        StringBuilder text = new StringBuilder();
        for (int position : layout.curvePositions()) {
            text.append(cell(position)).append(',');
        }
        return text.toString();
    }

    /** The value, or null if the input is not given or its cell is empty. */
    public <T> @Nullable T find(Input<T> input) {
        int position = layout.positionOf(input);
        if (position < 0) {
            return null;
        }
        String text = layout.withUnit(position, cell(position).strip());
        try {
            return text.isEmpty() ? null : input.parser().apply(text);
        } catch (IllegalArgumentException e) {
            throw badCell(input, Messages.reason(e));
        }
    }

    public <T> T get(Input<T> input, T otherwise) {
        T value = find(input);
        return value == null ? otherwise : value;
    }

    public <T> T get(Input<T> input) {
        T value = find(input);
        if (value == null) {
            throw badCell(input, "needs a value");
        }
        return value;
    }

    /** Refuses a row whose cells may have slipped into the wrong columns, as a decimal comma makes them do. */
    public void checkShape() {
        if (row.fault() != null) {
            throw new IllegalArgumentException(row.fault());
        }
    }

    /** Why this scenario failed, with its place in the file if it has one. */
    public String explain(RuntimeException failure) {
        boolean placed = row.line() == 0 || failure instanceof BadCell;
        return (placed ? "" : "line " + row.line() + ": ") + Messages.oneLine(Messages.reason(failure));
    }

    /** The complaint that neither form of an input has a value. */
    public IllegalArgumentException missing(Input<?> one, Input<?> other) {
        return badCell(layout.has(one) ? one : other, "needs a value");
    }

    /** A complaint that names the flag, or the column and its place in the file. */
    public IllegalArgumentException badCell(Input<?> input, String reason) {
        if (row.line() == 0 || layout.isFlag(input)) {
            return new IllegalArgumentException(input.flag() + " " + reason);
        }
        return new BadCell("line " + row.line() + ", column " + input.name() + ": " + reason);
    }
}
