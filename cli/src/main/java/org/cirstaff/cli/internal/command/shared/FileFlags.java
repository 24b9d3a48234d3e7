package org.cirstaff.cli.internal.command.shared;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.Messages;
import org.cirstaff.io.UnreadableFileException;
import org.cirstaff.io.options.ReadOptions;
import picocli.CommandLine.Model.CommandSpec;

/** The flags of every command that reads a table, for what the file itself leaves open. */
public final class FileFlags {
    private static final Input<Charset> ENCODING = new Input<>(
            "encoding", "NAME", "The file's encoding, such as windows-1250.", Input.Form.WORD, FileFlags::encoding);
    private static final Input<Character> DELIMITER = new Input<>(
            "delimiter",
            "CHAR",
            "What parts the file's cells, such as ';' or tab.",
            Input.Form.WORD,
            FileFlags::delimiter);
    private static final Input<ReadOptions.DecimalMark> DECIMAL =
            Input.choice("decimal", "The file's decimal mark.", ReadOptions.DecimalMark.values());
    private static final Input<Map.Entry<String, String>> UNIT = new Input<>(
            "unit",
            "COLUMN=UNIT",
            "The unit of a column's bare numbers, such as aht=s. May be repeated.",
            Input.Form.WORD,
            FileFlags::unit);
    private static final String SHEET = "--sheet";

    private FileFlags() {}

    public static void declare(CommandSpec spec) {
        FlagSpecs.addText(spec, "NAME", "The workbook's sheet, by name or number.", SHEET);
        FlagSpecs.addValues(spec, List.of(ENCODING));
        FlagSpecs.add(spec, DELIMITER, FileFlags::delimiterFlag);
        FlagSpecs.addValues(spec, List.of(DECIMAL));
        FlagSpecs.addRepeated(spec, UNIT);
    }

    public static ReadOptions of(Arguments arguments) {
        ReadOptions options = ReadOptions.DETECT;
        for (Map.Entry<String, String> unit : arguments.all(UNIT)) {
            if (options.units().containsKey(unit.getKey())) {
                throw new UsageException(UNIT.flag() + " names " + Messages.quote(unit.getKey()) + " twice; keep one");
            }
            options = options.withUnit(unit.getKey(), unit.getValue());
        }
        return options.withEncoding(arguments.find(ENCODING))
                .withDelimiter(arguments.find(DELIMITER))
                .withDecimal(arguments.find(DECIMAL))
                .withSheet(arguments.text(SHEET));
    }

    /** The path of a file to read. */
    public static Path path(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException e) {
            throw new UnreadableFileException("cannot read " + file + ": " + Messages.reason(e), file, 0, null);
        }
    }

    /** A tab may be typed as itself, though any other blank value is a missing one. */
    private static Character delimiterFlag(String text) {
        if (text.isBlank() && !text.equals("\t")) {
            throw new UsageException(DELIMITER.flag() + " needs a value");
        }
        return DELIMITER.parseFlag(text.isBlank() ? "tab" : text);
    }

    private static Map.Entry<String, String> unit(String text) {
        int equals = text.lastIndexOf('=');
        if (equals < 1 || equals == text.length() - 1) {
            throw Messages.mustBe("COLUMN=UNIT, such as aht=s", text);
        }
        return Map.entry(
                text.substring(0, equals).strip(), text.substring(equals + 1).strip());
    }

    private static Charset encoding(String text) {
        try {
            return Charset.forName(text.matches("\\d+") ? "cp" + text : text);
        } catch (IllegalArgumentException e) {
            throw Messages.mustBe("an encoding such as utf-8, windows-1250 or shift_jis", text);
        }
    }

    private static Character delimiter(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> '\t';
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "pipe" -> '|';
            case "space" -> ' ';
            default -> {
                if (text.length() != 1 || text.equals("\"")) {
                    throw Messages.mustBe(
                            "one character other than a quote, or tab, comma, semicolon, pipe or space", text);
                }
                yield text.charAt(0);
            }
        };
    }
}
