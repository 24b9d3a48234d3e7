package org.cirstaff.cli.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.cirstaff.io.Decimals;
import org.cirstaff.io.Messages;

/**
 * One input of a scenario. This one declaration serves its flag, its lists and ranges, and its column.
 *
 * @param name the column's name; the flag has dashes for its underscores
 * @param label what stands for the value in the help
 * @param form how values are written, which decides what a range of them looks like
 * @param parser reads one value, or throws an {@link IllegalArgumentException} that reads on from the name
 */
public record Input<T>(String name, String label, String help, Form form, Function<String, T> parser) {
    /** How an input's values are written. */
    public enum Form {
        /** Plain numbers. */
        NUMBER,
        /** Plain numbers, or numbers with a unit. */
        MIXED,
        /** Always with a unit. */
        UNITS,
        /** Words, which have no ranges. */
        WORD
    }

    /** A finite number for which {@code allowed} holds; {@code expected} says that in words. */
    public static Input<Double> number(
            String name, String label, String help, String expected, DoublePredicate allowed) {
        return new Input<>(name, label, help, Form.NUMBER, text -> {
            double value = Decimals.parse(text);
            if (!allowed.test(value)) {
                throw Messages.mustBe(expected, text);
            }
            return value;
        });
    }

    /** One of an enum's constants, by its name in any letter case. */
    public static <E extends Enum<E>> Input<E> choice(String name, String help, E[] constants) {
        List<E> values = List.of(constants);
        List<String> words = new ArrayList<>();
        for (E value : values) {
            words.add(word(value));
        }
        return new Input<>(name, String.join("|", words), help, Form.WORD, text -> {
            int index = words.indexOf(text.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw Messages.mustBe("one of " + String.join(", ", words), text);
            }
            return values.get(index);
        });
    }

    /** How users spell a constant. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Whether a value may be a plain number. */
    boolean numeric() {
        return form == Form.NUMBER || form == Form.MIXED;
    }

    /** This input, described for a command in which the usual help would mislead. */
    public Input<T> withHelp(String text) {
        return new Input<>(name, label, text, form, parser);
    }

    public String flag() {
        return "--" + name.replace('_', '-');
    }

    /** Reads a value given on the command line, so that a complaint names the flag. */
    public T parseFlag(String text) {
        try {
            return parser.apply(text.strip());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(flag() + " " + e.getMessage(), e);
        }
    }
}
