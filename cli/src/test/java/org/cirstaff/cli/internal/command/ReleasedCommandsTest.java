package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cirstaff.cli.release.RecordedTable;
import org.cirstaff.cli.release.Release;
import org.cirstaff.cli.release.Transcript;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A script that was written for a release still works. See src/test/resources/release/README.md. */
class ReleasedCommandsTest {
    private static final Pattern FLAG = Pattern.compile("(.+?) (-[^=]+)(?:=(.+))?");

    @TempDir
    Path scratch;

    @ParameterizedTest
    @MethodSource("org.cirstaff.cli.release.Release#all")
    void everyReleasedFlagIsAccepted(Release release) throws IOException {
        assertThat(release.lines("flags.txt").stream().filter(line -> !accepted(line)))
                .isEmpty();
    }

    /** Each probe is refused while it is parsed, and the refusal shows what the parser made of the flag. */
    private static boolean accepted(String line) {
        Matcher parts = FLAG.matcher(line);
        assertThat(parts.matches()).as(line).isTrue();
        String command = parts.group(1);
        String flag = parts.group(2);
        String value = parts.group(3);
        if (value == null) {
            Run run = Run.of(command, flag, "--never-a-flag");
            return run.out().startsWith("Usage: cirstaff " + command)
                    || run.err().contains("unknown flag '--never-a-flag'");
        }
        String refusal = Run.of(command, "--never-a-flag", flag).err();
        if (!refusal.contains(flag) || refusal.contains("unknown")) {
            return false;
        }
        if (!value.contains("|")) {
            return true;
        }
        Matcher choices = Pattern.compile(flag + "=(\\S+)")
                .matcher(Run.of(command, "--help").out());
        return choices.find()
                && List.of(choices.group(1).split("\\|", -1)).containsAll(List.of(value.split("\\|", -1)));
    }

    @TestFactory
    List<DynamicTest> everyRecordedRunGivesTheSameAnswer() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Release release : Release.all()) {
            for (Path file : release.runs()) {
                tests.add(dynamicTest(file.toString(), () -> repeat(release, Transcript.read(file))));
            }
        }
        return tests;
    }

    private void repeat(Release release, Transcript recorded) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "run");
        String inputs = Release.INPUTS + File.separator;
        String[] words = recorded.command().split(" ", -1);
        Object[] args = Stream.of(words)
                .skip(1)
                .map(word -> word.equals("MODEL")
                        ? release.folder().resolve("model.json")
                        : word.replace("IN/", inputs).replace("OUT/", folder + File.separator))
                .toArray();
        Run run = Run.of(words[0], args);
        assertThat(run.exit()).as("%s: %s", recorded.command(), run.err()).isEqualTo(recorded.exit());
        for (Map.Entry<String, String> output : recorded.outputs().entrySet()) {
            String name = output.getKey();
            String was = output.getValue();
            String where = recorded.command() + ": " + name;
            if (name.equals("stderr")) {
                // What follows a semicolon is advice, such as a list of commands, which may grow.
                if (recorded.exit() != 0) {
                    assertThat(run.err().replace(inputs, "IN/"))
                            .as(where)
                            .contains(was.strip().split(";", 2)[0]);
                }
                continue;
            }
            String now = name.equals("stdout") ? run.out() : Files.readString(folder.resolve(name));
            if (was.isEmpty()) {
                assertThat(now).as(where).isEmpty();
            } else if (recorded.command().contains("--format text")) {
                assertThat(now.lines())
                        .as(where)
                        .containsSubsequence(was.lines().toList());
            } else {
                assertThat(RecordedTable.parse(was).breaks(RecordedTable.parse(now), recorded.fitted()))
                        .as(where)
                        .isEmpty();
            }
        }
    }

    @Test
    void aBreakIsFoundAndAnAdditionIsNot() throws IOException {
        assertThat(accepted("staff --agents=N")).isFalse();
        assertThat(accepted("staff --quiet")).isFalse();
        assertThat(accepted("staff --alpha")).isFalse();
        assertThat(accepted("validate --full=N")).isFalse();
        assertThat(accepted("staff --format=csv|yaml")).isFalse();
        RecordedTable was = RecordedTable.parse("servers,pde,error\n12,0.5,1e-7\n");
        assertThat(was.breaks(RecordedTable.parse("servers,new,pde,error\n12,x,0.5000001,1e-8\n"), false))
                .isEmpty();
        for (String broken : List.of(
                "servers,pde,error\n13,0.5,1e-7\n",
                "servers,pde,error\n12,0.500001,1e-7\n",
                "servers,pde,error\n12,0.5,1e-3\n",
                "servers,pde,error\n12,,1e-7\n",
                "pde,servers,error\n0.5,12,1e-7\n",
                "servers,error\n12,1e-7\n",
                "servers,pde,error\n")) {
            assertThat(was.breaks(RecordedTable.parse(broken), false))
                    .as(broken)
                    .hasSize(1);
        }
    }
}
