package org.cirstaff.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder that holds what one release promised. The README beside it says how to add one. */
public record Release(Path folder) {
    private static final Path ROOT = Path.of("src/test/resources/release");
    public static final Path INPUTS = ROOT.resolve("inputs");

    public static List<Release> all() throws IOException {
        List<Release> releases = list(ROOT).stream()
                .filter(folder -> Files.isDirectory(folder) && !folder.equals(INPUTS))
                .map(Release::new)
                .toList();
        assertThat(releases).isNotEmpty();
        return releases;
    }

    public List<String> lines(String file) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(file));
        assertThat(lines).as(file).isNotEmpty();
        return lines;
    }

    public List<Path> runs() throws IOException {
        List<Path> runs = list(folder.resolve("runs"));
        assertThat(runs).isNotEmpty();
        return runs;
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
