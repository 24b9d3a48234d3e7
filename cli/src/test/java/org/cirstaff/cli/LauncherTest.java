package org.cirstaff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a mock checkout, with scripts that stand in for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path home;

    private Path root;

    @BeforeEach
    void checkOut() throws IOException {
        root = home.resolve("a checkout");
        Files.createDirectories(root.resolve("cli/src/main"));
        Files.createDirectories(home.resolve("bin"));
        script(root.resolve("cirstaff"), Files.readString(Path.of("../cirstaff")));
        Files.createDirectories(root.resolve("cli/src/dist/bin"));
        script(root.resolve("cli/src/dist/bin/cirstaff"), Files.readString(Path.of("src/dist/bin/cirstaff")));
        Files.writeString(
                home.resolve("release"), "JAVA_VERSION=\"17.0.1\"\nMODULES=\"java.base jdk.incubator.vector\"\n");
        Files.createSymbolicLink(home.resolve("link"), Path.of("a checkout/cirstaff"));
        script(home.resolve("bin/mvn"), """
                #!/bin/sh
                cat
                echo built >>builds
                mkdir -p cli/target/lib
                cp builds cli/target/cirstaff.jar
                touch cli/target/lib/library.jar cli/target/classpath.txt
                """);
        script(home.resolve("bin/java"), """
                #!/bin/sh
                echo 'WARNING: Using incubator modules: jdk.incubator.vector' >&2
                echo 'a real complaint' >&2
                for last; do :; done
                echo "$$ $last $(cat)"
                exit 7
                """);
        Files.writeString(home.resolve("input"), "rows");
    }

    @Test
    void becomesJavaAndDropsOnlyTheIncubatorWarning() throws Exception {
        Process process = start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .isEqualTo(process.pid() + " two * words rows\n");
        assertThat(process.waitFor()).isEqualTo(7);
        assertThat(home.resolve("errors")).content().startsWith("cirstaff: building...\n");
        Process piped = new ProcessBuilder("sh", "-c", "JAVA_HOME=. ./link <input 2>&1 >/dev/null | cat")
                .directory(home.toFile())
                .start();
        assertThat(new String(piped.getInputStream().readAllBytes(), UTF_8)).isEqualTo("a real complaint\n");
    }

    @Test
    void buildsOnceUntilASourceChanges() throws Exception {
        Process first = start();
        Process second = start();
        assertThat(first.waitFor()).isEqualTo(7);
        assertThat(second.waitFor()).isEqualTo(7);
        assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(1);

        Files.setLastModifiedTime(root.resolve("cli/target/classpath.txt"), FileTime.fromMillis(0));
        Files.createSymbolicLink(root.resolve("target/launcher.lock"), Path.of(Long.toString(first.pid())));
        assertThat(start().waitFor()).isEqualTo(7);
        assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(2);
    }

    @Test
    void aRebuildLeavesTheJarsOfARunningJobAlone() throws Exception {
        assertThat(start().waitFor()).isEqualTo(7);
        Path current = root.resolve("target/run/current/cirstaff.jar");
        Path inUse = current.toRealPath();
        Files.setLastModifiedTime(root.resolve("cli/target/classpath.txt"), FileTime.fromMillis(0));
        assertThat(start().waitFor()).isEqualTo(7);
        assertThat(inUse).hasContent("built");
        assertThat(current).hasContent("built\nbuilt");
    }

    private Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(home.resolve("link").toString(), "two * words")
                .redirectInput(home.resolve("input").toFile())
                .redirectError(home.resolve("errors").toFile());
        builder.environment().put("JAVA_HOME", home.toString());
        builder.environment().put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
        return builder.start();
    }

    private static void script(Path file, String text) throws IOException {
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }
}
