package org.cirstaff.cli.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.io.Messages;
import org.cirstaff.io.ScenarioFile;
import org.jspecify.annotations.Nullable;

/** Where each input stands among a scenario's cells: the file's columns come first, then the flags. */
public final class ScenarioLayout {
    private static final Pattern RESULT =
            Pattern.compile("\\w+_(probability|error)|mean_\\w+|occupancy|agents|servers_fractional");

    /** The bare rate that each of the planners' forms stands for. */
    private static final Map<String, String> RATE_OF = Map.of("calls", "alpha", "aht", "mu", "patience", "theta");

    /** The inputs that decide which curve answers a row. The load and the target only pick a point on it. */
    private static final Set<String> OF_CURVE = Set.of("mu", "aht", "theta", "patience", "kappa", "sigma", "method");

    /** Exports often count blocked calls, so a column of that name is a target only where the queue has a limit. */
    private static final Map<String, String> ONLY_BESIDE = Map.of("blocked", "queue_limit");

    private final List<Integer> curvePositions = new ArrayList<>();
    private final @Nullable ScenarioFile source;
    private final @Nullable String file;
    private final int fileWidth;
    private final List<String> headings = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, Integer> inputPositions = new HashMap<>();
    private final Set<Integer> numeric = new HashSet<>();
    /** The columns that are no inputs but nearly name one. */
    private final Map<String, Input<?>> nearMisses = new LinkedHashMap<>();

    ScenarioLayout(@Nullable ScenarioFile source, List<Input<?>> accepted, List<FlagValues> flags) {
        this.source = source;
        file = source == null ? null : source.name();
        fileWidth = source == null ? 0 : source.headings().size();
        for (int column = 0; source != null && column < fileWidth; column++) {
            String heading = source.headings().get(column);
            String name = source.nameWithoutUnit(column);
            name = isGivenPlainly(name, source, flags) ? heading : name;
            if (!add(heading, name)) {
                throw new UsageException(file + " has the column " + Messages.quote(name) + " twice");
            }
        }
        for (FlagValues flag : flags) {
            if (!add(flag.input().name(), flag.input().name())) {
                throw new UsageException(flag.input().name() + " is given both by "
                        + flag.input().flag() + " and as a column of " + file + "; keep one");
            }
        }
        for (Input<?> input : accepted) {
            int position = position(input.name());
            if (position >= fileWidth || (position >= 0 && !lacksCompanion(input))) {
                inputPositions.put(input.name(), position);
                if (OF_CURVE.contains(input.name())) {
                    curvePositions.add(position);
                }
                if (input.numeric()) {
                    numeric.add(position);
                }
            }
        }
        for (int position = 0; position < fileWidth; position++) {
            Input<?> meant = inputPositions.containsValue(position) ? null : meant(headings.get(position), accepted);
            if (meant != null) {
                nearMisses.put(headings.get(position), meant);
            }
        }
    }

    /** The inputs as a file's reader is to know them, beside these flags. */
    public static List<ScenarioFile.InputColumn> columns(List<Input<?>> inputs, List<FlagValues> flags) {
        List<ScenarioFile.InputColumn> columns = new ArrayList<>();
        for (Input<?> input : inputs) {
            String other = ONLY_BESIDE.get(input.name());
            boolean given = flags.stream().anyMatch(flag -> flag.input().name().equals(other));
            columns.add(
                    new ScenarioFile.InputColumn(input.name(), input.form() != Input.Form.WORD, given ? null : other));
        }
        return columns;
    }

    private boolean lacksCompanion(Input<?> input) {
        String other = ONLY_BESIDE.get(input.name());
        return other != null && position(other) < 0;
    }

    /** A column with a unit in its heading gives way to a flag, or to a plainly named column, of either form of its input. */
    private static boolean isGivenPlainly(String name, ScenarioFile source, List<FlagValues> flags) {
        String rate = ScenarioFile.key(RATE_OF.getOrDefault(name, name));
        List<String> given = new ArrayList<>(source.headings());
        for (FlagValues flag : flags) {
            given.add(flag.input().name());
        }
        for (String other : given) {
            String key = ScenarioFile.key(other);
            if (RATE_OF.getOrDefault(key, key).equals(rate)) {
                return true;
            }
        }
        return false;
    }

    /** The text at a position, with the unit of its heading. */
    String withUnit(int position, String text) {
        return source != null && position < fileWidth ? source.withUnit(position, text) : text;
    }

    /** Whether a column of bare rates has a unit, which fixes the time unit as the hour. */
    public boolean hasRatesPerHour() {
        for (int position : inputPositions.values()) {
            if (source != null && position < fileWidth && source.hasRatesPerHour(position)) {
                return true;
            }
        }
        return false;
    }

    /** A note for each column that looks like an input and is not read as one. */
    List<String> unusedColumns() {
        List<String> notes = new ArrayList<>();
        nearMisses.forEach((heading, input) -> {
            if (!(isOurOutput() && RESULT.matcher(heading).matches())) {
                notes.add("the column " + shown(heading) + " is only carried along; " + advice(input));
            }
        });
        return notes;
    }

    private String advice(Input<?> input) {
        String rate = RATE_OF.get(input.name());
        if (has(input)) {
            return input.name() + " comes from "
                    + (isFlag(input) ? input.flag() : "the column " + shown(headings.get(positionOf(input))));
        } else if (lacksCompanion(input)) {
            return "a column called " + input.name() + " counts only beside " + ONLY_BESIDE.get(input.name());
        }
        return "to use it, call it " + input.name()
                + (rate != null && inputPositions.containsKey(rate)
                        ? " and leave " + rate + " out"
                        : " and write any unit in brackets or in its cells");
    }

    /** One command's results are often the next one's input, and nobody means those columns as inputs. */
    private boolean isOurOutput() {
        List<String> columns = headings.subList(0, fileWidth);
        return columns.indexOf("status") == fileWidth - 1
                && columns.stream().anyMatch(name -> name.matches("(c_|alpha_)?error"));
    }

    private static String shown(String heading) {
        return Messages.quote(Messages.oneLine(heading));
    }

    public List<String> headings() {
        return List.copyOf(headings);
    }

    /** The position of the column or flag with this name, or −1. */
    public int position(String name) {
        return positions.getOrDefault(ScenarioFile.key(name), -1);
    }

    /** Whether the cells at this position are meant as numbers, and not as labels such as 007. */
    public boolean isNumeric(int position) {
        return numeric.contains(position);
    }

    /** Whether the answers depend on the cells at this position. */
    public boolean isInput(int position) {
        return inputPositions.containsValue(position);
    }

    public boolean has(Input<?> input) {
        return positionOf(input) >= 0;
    }

    public boolean hasAny(Input<?>... inputs) {
        for (Input<?> input : inputs) {
            if (has(input)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a flag gives the input, so that every row has it. */
    public boolean isFlag(Input<?> input) {
        return positionOf(input) >= fileWidth;
    }

    /** Ends the run if a flag gives one of two forms of an input beside the other. Two columns may share the rows. */
    public void refuseBoth(Input<?> one, Input<?> other) {
        if (has(one) && has(other) && (isFlag(one) || isFlag(other))) {
            throw new UsageException(source(one) + " and " + source(other) + " are two forms of one input; keep one");
        }
    }

    private String source(Input<?> input) {
        return isFlag(input) ? input.flag() : "the column " + input.name() + " of " + file;
    }

    /** −1 also for an input that the command does not take: a column of that name is only carried along. */
    int positionOf(Input<?> input) {
        return inputPositions.getOrDefault(input.name(), -1);
    }

    /** Ends the run unless at least one of these inputs is given; {@code why} is empty or reads on from the names. */
    public void require(String why, Input<?>... alternatives) {
        List<String> names = new ArrayList<>();
        List<String> flags = new ArrayList<>();
        for (Input<?> input : alternatives) {
            if (has(input)) {
                return;
            }
            names.add(input.name());
            flags.add(input.flag());
        }
        String flag = String.join(" or ", flags);
        for (Map.Entry<String, Input<?>> column : nearMisses.entrySet()) {
            for (Input<?> input : alternatives) {
                if (column.getValue().name().equals(input.name())) {
                    throw new UsageException(file + " has no column " + String.join(" or ", names) + why + "; if "
                            + shown(column.getKey()) + " is meant, call it " + input.name() + ", or else give " + flag);
                }
            }
        }
        throw new UsageException(
                file == null
                        ? "missing " + flag + why
                        : file + " has no column " + String.join(" or ", names) + why + "; add it or give " + flag
                                + " (the heading is "
                                + Messages.quote(String.join(",", headings.subList(0, fileWidth))) + ")");
    }

    List<Integer> curvePositions() {
        return curvePositions;
    }

    int fileWidth() {
        return fileWidth;
    }

    private boolean add(String heading, String name) {
        headings.add(heading);
        return positions.putIfAbsent(ScenarioFile.key(name), headings.size() - 1) == null;
    }

    private static @Nullable Input<?> meant(String heading, List<Input<?>> inputs) {
        List<String> names = inputs.stream().map(Input::name).toList();
        return ScenarioFile.likelyName(heading, names)
                .map(name -> inputs.get(names.indexOf(name)))
                .orElse(null);
    }
}
