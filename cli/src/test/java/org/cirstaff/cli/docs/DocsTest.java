package org.cirstaff.cli.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of the manual, by the rules in docs/architecture.md. A page's blocks continue one another. */
@DisabledOnOs(OS.WINDOWS)
class DocsTest {
    @TempDir
    Path scratch;

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("../README.md"), Path.of("../examples/README.md")));
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            docs.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        return pages;
    }

    @TestFactory
    List<DynamicTest> examplesRunAsWritten() throws IOException {
        List<Path> pages = pages();
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages) {
            Shell shell = Shell.in(Files.createTempDirectory(scratch, "page"));
            for (Block block : Block.in(page, "sh")) {
                tests.add(dynamicTest(page + ": " + block.code(), () -> {
                    assumeFalse(block.isSkipped(), block.code());
                    String out = shell.run(block.code());
                    if (block.output() != null) {
                        assertThat(out).as(block.code()).isEqualTo(block.output());
                    }
                }));
            }
            for (Block block : Block.in(page, "python")) {
                tests.add(dynamicTest(page + ": Python", () -> {
                    assumeFalse(shell.run("command -v python3 || true\n").isBlank(), "python3 is not on the PATH");
                    assumeFalse(block.code().startsWith("# Not run by the tests: "), "it needs installed packages");
                    Files.writeString(shell.directory().resolve("example.py"), block.code());
                    // -S leaves out installed packages, so an example can use only the standard library.
                    assertThat(shell.run("python3 -S example.py\n")).isEqualTo(block.output());
                }));
            }
            String java = Block.in(page, "java").stream().map(Block::code).collect(joining());
            if (!java.isEmpty()) {
                tests.add(dynamicTest(page + ": Java", () -> Snippets.run(java, shell.directory())));
            }
        }
        assertThat(tests).hasSizeGreaterThan(pages.size());
        return tests;
    }

    @Test
    void aWrongExampleFails() throws IOException {
        assertThatThrownBy(() -> Snippets.run("double third = 1 / 3.0; // 0.334\n", scratch))
                .hasRootCauseInstanceOf(AssertionError.class);
        Shell shell = Shell.in(scratch);
        assertThatThrownBy(() -> shell.run("./cirstaff staff --no-such-flag\n")).hasMessageContaining("unknown flag");
    }

    @Test
    void theExamplesDependOnThisVersion() throws IOException {
        String version = Files.readAllLines(Path.of("../pom.xml")).stream()
                .filter(line -> line.contains("<version>"))
                .findFirst()
                .orElseThrow()
                .strip();
        for (String file : List.of("../examples/library/pom.xml", "../docs/library.md")) {
            assertThat(Files.readString(Path.of(file)))
                    .as(file)
                    .containsIgnoringWhitespaces("cirstaff-staffing</artifactId>" + version);
        }
    }

    @Test
    void theExampleProjectIsSilentInAPlainJvm() throws Exception {
        String classPath = System.getProperty("java.class.path");
        Snippets.compile(Path.of("../examples/library/src/main/java/example/StaffingTable.java"), classPath, scratch);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                        java, "-cp", scratch + File.pathSeparator + classPath, "example.StaffingTable", "2")
                .redirectError(scratch.resolve("errors").toFile());
        builder.environment().clear();
        Process process = builder.start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .hasLineCount(3)
                .endsWith("2.0000,1.2055,113\n");
        assertThat(process.waitFor()).isZero();
        assertThat(scratch.resolve("errors")).isEmptyFile();
    }
}
