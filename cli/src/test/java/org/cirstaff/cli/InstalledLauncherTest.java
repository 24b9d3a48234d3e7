package org.cirstaff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive's launcher, reached through a link, with a stand-in for Java that prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class InstalledLauncherTest {
    @TempDir
    Path home;

    @BeforeEach
    void install() throws IOException {
        Path bin = Files.createDirectories(home.resolve("an install/bin"));
        Files.copy(Path.of("src/dist/bin/cirstaff"), bin.resolve("cirstaff"));
        Files.writeString(bin.resolveSibling("cirstaff.jar"), "");
        Files.createSymbolicLink(home.resolve("link"), Path.of("an install/bin/cirstaff"));
        Path java = Files.writeString(Files.createDirectory(home.resolve("bin")).resolve("java"), """
                #!/bin/sh
                for word; do
                    case $word in
                        -Xshare:dump) echo dumped >>dumps; dump=1 ;;
                        -XX:DumpLoadedClassList=*) echo class >"${word#*=}" ;;
                        -XX:SharedArchiveFile=*) [ -z "$dump" ] || echo classes >"${word#*=}" ;;
                    esac
                done
                echo "threads=$OPENBLAS_NUM_THREADS $*"
                """);
        assertThat(java.toFile().setExecutable(true)).isTrue();
        runtime("17.0.1", "java.base jdk.incubator.vector");
    }

    @Test
    void addsTheVectorModuleOnlyWhereItExistsAndPays() throws Exception {
        assertThat(run("table")).contains("threads=1", "--add-modules", "an install/cirstaff.jar table");
        assertThat(run("staff")).doesNotContain("--add-modules");
        assertThat(run("staff --kernels vector")).contains("--add-modules");
        runtime("25", "java.base");
        assertThat(run("table")).contains("--enable-native-access").doesNotContain("--add-modules");
    }

    @Test
    void staffDelaysTheOptimisingCompilerWithOptionsThatARealJvmTakes() throws Exception {
        String line = run("staff");
        assertThat(line).contains("Tier4BackEdgeThreshold").doesNotContain("TieredStopAtLevel");
        assertThat(run("simulate")).doesNotContain("Tier4");
        assertThatAJvmTakes(line);
    }

    /** With no profile of the Vector API's calls, a kernel would stay emulated for good. */
    @Test
    void kernelsThatAreOptimisedEarlyGetTheirProfilesEarly() throws Exception {
        String line = run("evaluate");
        assertThat(line)
                .contains("CompileThresholdScaling", "-XX:ProfileMaturityPercentage=0")
                .doesNotContain("C1ProfileVirtualCalls");
        assertThatAJvmTakes(line);
    }

    private static void assertThatAJvmTakes(String line) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Stream.of(line.split(" ", -1))
                .filter(word -> word.matches("-XX:.*(Tier|Unlock|C1|Profile|CompileCommand).*"))
                .forEach(command::add);
        command.add("-version");
        Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
        String out = new String(java.getInputStream().readAllBytes(), UTF_8);
        assertThat(java.waitFor()).as(out).isZero();
    }

    @Test
    void archivesClassesOnceForEachRuntime() throws Exception {
        assertThat(run("staff")).contains("SharedArchiveFile").hasLineCount(1);
        assertThat(run("staff")).contains("SharedArchiveFile");
        assertThat(home.resolve("dumps")).content().hasLineCount(1);
        runtime("25", "java.base");
        run("staff");
        assertThat(home.resolve("dumps")).content().hasLineCount(2);
    }

    @Test
    void runsSilentlyWithoutACache() throws Exception {
        Files.writeString(home.resolve(".cache"), "not a directory");
        assertThat(run("staff")).doesNotContain("SharedArchiveFile").hasLineCount(1);
    }

    @Test
    void refusesAnOldJava() throws Exception {
        runtime("11.0.2", "java.base");
        assertThat(run("staff")).contains("older than Java 17").hasLineCount(1);
    }

    private void runtime(String version, String modules) throws IOException {
        Files.writeString(home.resolve("release"), "JAVA_VERSION=\"" + version + "\"\nMODULES=\"" + modules + "\"\n");
    }

    private String run(String words) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", "sh link " + words)
                .directory(home.toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> !name.equals("PATH"));
        builder.environment().put("HOME", home.toString());
        builder.environment().put("JAVA_HOME", home.toString());
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return out;
    }
}
