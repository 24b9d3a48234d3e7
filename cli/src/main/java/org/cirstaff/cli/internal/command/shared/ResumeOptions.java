package org.cirstaff.cli.internal.command.shared;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.output.Destination;
import org.cirstaff.io.output.TableFormat;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The {@code --resume} flag, and what must stay the same for a job to go on.
 *
 * @param typed the job's flags as they were typed; only ever compared and stored
 */
public record ResumeOptions(boolean asked, String command, Map<String, String> typed) {
    public static final String FLAG = "--resume";

    /** Every other flag counts, so that a new one is safe by default. */
    private static final Set<String> IGNORED = Set.of(FLAG, "--output", "--threads", "--format");

    private static final List<String> FILES = List.of("--input", "--model");

    static ResumeOptions of(Arguments arguments) {
        return new ResumeOptions(
                arguments.has(FLAG), arguments.commandName(), Collections.unmodifiableMap(arguments.asTyped()));
    }

    /** For commands whose rows do not depend on one another. */
    public static void declare(CommandSpec spec) {
        FlagSpecs.addSwitch(spec, "Finish the job that was writing -o FILE, if there is one.", FLAG);
    }

    /** Whether this run keeps a checkpoint. One that cannot is refused if it was asked to resume. */
    boolean applies(Destination destination, TableFormat format) {
        if (asked && !destination.isFile()) {
            throw new UsageException(FLAG + " needs -o FILE, and a regular file rather than a pipe or device");
        } else if (asked && format == TableFormat.TEXT) {
            throw new UsageException(FLAG + " needs --format csv or json; text aligns its columns across rows");
        } else if (asked && format == TableFormat.XLSX) {
            throw new UsageException(FLAG + " needs CSV or JSON; a workbook cannot be continued");
        }
        return destination.isFile() && format != TableFormat.TEXT && format != TableFormat.XLSX;
    }

    Map<String, String> settings(TableFormat format) throws IOException {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("the command", command);
        settings.put("--format", Input.word(format));
        for (Map.Entry<String, String> option : typed.entrySet()) {
            String flag = option.getKey();
            if (FILES.contains(flag)) {
                settings.put("the content of " + flag, content(option.getValue()));
            } else if (!IGNORED.contains(flag)) {
                settings.put(flag, option.getValue());
            }
        }
        return settings;
    }

    /** Two CRCs give 64 bits against accidents, at memory speed and without the start-up cost of a digest provider. */
    private static String content(String file) throws IOException {
        if (file.equals("-") || !Files.isRegularFile(Path.of(file))) {
            return "a stream";
        }
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        long size = 0;
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            byte[] buffer = new byte[1 << 16];
            for (int count; (count = in.read(buffer)) >= 0; size += count) {
                first.update(buffer, 0, count);
                second.update(buffer, 0, count);
            }
        }
        return size + " bytes, checksum " + Long.toHexString(first.getValue() << 32 | second.getValue());
    }
}
