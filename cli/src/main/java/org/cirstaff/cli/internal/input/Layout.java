package org.cirstaff.cli.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cirstaff.cli.internal.Messages;
import org.cirstaff.cli.internal.UsageException;
import org.jspecify.annotations.Nullable;

/** Where each input stands among a scenario's cells: the file's columns come first, then the flags. */
public final class Layout {
    private final @Nullable String file;
    private final int fileWidth;
    private final List<String> headings = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final Set<Integer> numeric = new HashSet<>();

    Layout(@Nullable String file, List<String> fileHeadings, List<Input<?>> accepted, List<Sweep> flags) {
        this.file = file;
        fileWidth = fileHeadings.size();
        for (String heading : fileHeadings) {
            if (!add(heading) && !heading.isBlank()) {
                throw new UsageException(file + " has the column " + Messages.quote(heading) + " twice");
            }
        }
        for (Sweep flag : flags) {
            if (!add(flag.input().name())) {
                throw new UsageException(flag.input().name() + " is given both by "
                        + flag.input().flag() + " and as a column of " + file + "; keep one");
            }
        }
        for (Input<?> input : accepted) {
            if (input.numeric() && has(input)) {
                numeric.add(position(input.name()));
            }
        }
    }

    public List<String> headings() {
        return List.copyOf(headings);
    }

    /** The position of the column or flag with this name, or −1. */
    public int position(String name) {
        return positions.getOrDefault(name, -1);
    }

    /** Whether the cells at this position are meant as numbers, and not as labels such as 007. */
    public boolean isNumeric(int position) {
        return numeric.contains(position);
    }

    public boolean has(Input<?> input) {
        return positions.containsKey(input.name());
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
        throw new UsageException(
                file == null
                        ? "missing " + flag + why
                        : file + " has no column " + String.join(" or ", names) + why + "; add it or give " + flag
                                + " (the heading is "
                                + Messages.quote(String.join(",", headings.subList(0, fileWidth))) + ")");
    }

    int fileWidth() {
        return fileWidth;
    }

    private boolean add(String heading) {
        headings.add(heading);
        return positions.putIfAbsent(Input.nameOf(heading), headings.size() - 1) == null;
    }
}
