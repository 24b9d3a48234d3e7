package org.cirstaff.cli.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** One recorded run. The outputs are {@code stdout}, {@code stderr} and each file that it wrote, by name. */
public record Transcript(String command, int exit, Map<String, String> outputs) {
    public static Transcript read(Path file) throws IOException {
        String[] parts = Files.readString(file).split("(?m)^==> ", -1);
        String[] head = parts[0].split("\nexit ", -1);
        Map<String, String> outputs = new LinkedHashMap<>();
        for (int i = 1; i < parts.length; i++) {
            String[] named = parts[i].split("\n", 2);
            outputs.put(named[0], named[1]);
        }
        return new Transcript(head[0], Integer.parseInt(head[1].strip()), outputs);
    }

    /** Whether the answer rests on a fit made in this run. */
    public boolean fitted() {
        return command.matches("(fit|plan|backtest) IN/.*");
    }
}
