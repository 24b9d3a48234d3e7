package org.cirstaff.cli.internal.command.shared;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.Messages;
import org.cirstaff.io.UsageException;
import org.cirstaff.io.internal.table.ReadOptions;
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
    private static final Input<ReadOptions.Decimal> DECIMAL =
            Input.choice("decimal", "The file's decimal mark.", ReadOptions.Decimal.values());
    private static final String SHEET = "--sheet";

    private FileFlags() {}

    public static void declare(CommandSpec spec) {
        FlagSpecs.addText(spec, "NAME", "The workbook's sheet, by name or number.", SHEET);
        FlagSpecs.addValues(spec, List.of(ENCODING));
        FlagSpecs.add(spec, DELIMITER, FileFlags::delimiterFlag);
        FlagSpecs.addValues(spec, List.of(DECIMAL));
    }

    public static ReadOptions of(Arguments arguments) {
        return new ReadOptions(
                arguments.find(ENCODING), arguments.find(DELIMITER), arguments.find(DECIMAL), arguments.text(SHEET));
    }

    /** A tab may be typed as itself, though any other blank value is a missing one. */
    private static Character delimiterFlag(String text) {
        if (text.isBlank() && !text.equals("\t")) {
            throw new UsageException(DELIMITER.flag() + " needs a value");
        }
        return DELIMITER.parseFlag(text.isBlank() ? "tab" : text);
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
