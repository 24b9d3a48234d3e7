package org.cirstaff.cli.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A fenced block of a page, with the {@code text} block that directly follows it, or null. */
record Block(String language, String code, String output) {
    private static final Pattern FENCED =
            Pattern.compile("^```(\\w*)\n(.*?)^```$(?:\\s*^```text\n(.*?)^```$)?", Pattern.MULTILINE | Pattern.DOTALL);

    static List<Block> in(Path page, String language) throws IOException {
        return FENCED.matcher(Files.readString(page))
                .results()
                .map(match -> new Block(match.group(1), match.group(2), match.group(3)))
                .filter(block -> block.language.equals(language))
                .toList();
    }

    boolean isSkipped() {
        return code.startsWith("# Not run by the tests: ") || code.lines().anyMatch(line -> line.startsWith("mvn "));
    }
}
