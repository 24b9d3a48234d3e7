package org.cirstaff.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.cirstaff.solver.Progress;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    private ProgressBar bar(boolean outIsTerminal) {
        OutputStream out = outIsTerminal ? screen : OutputStream.nullOutputStream();
        return new ProgressBar(new Terminal(
                InputStream.nullInputStream(), out, new PrintStream(screen, true, UTF_8), outIsTerminal, true));
    }

    /** What a terminal would show, where a carriage return lets the line be overwritten. */
    private String visible() {
        StringBuilder all = new StringBuilder();
        for (String line : screen.toString(UTF_8).split("\n", -1)) {
            StringBuilder shown = new StringBuilder();
            for (String pass : line.split("\r", -1)) {
                shown.replace(0, pass.length(), pass);
            }
            all.append(shown.toString().stripTrailing()).append('\n');
        }
        return all.toString().strip();
    }

    @Test
    void appearsAfterASecondAndLeavesNothingBehind() {
        ProgressBar bar = bar(true);
        bar.advanced("planning", 50, 200);
        bar.paint(900);
        assertThat(screen.size()).isZero();
        bar.paint(1000);
        assertThat(visible()).endsWith("planning [#####---------------] 25%  1 s");
        bar.close();
        bar.paint(1100);
        assertThat(visible()).isEmpty();
    }

    @Test
    void keepsMovingWhileTheWorkIsSilent() {
        ProgressBar bar = bar(true);
        bar.advanced("solving", 0, Progress.UNKNOWN);
        bar.paint(1000);
        String before = visible();
        bar.paint(1100);
        assertThat(visible()).isNotEqualTo(before).endsWith("solving  1 s");
    }

    @Test
    void neverSharesALineWithANoteOrARow() throws IOException {
        ProgressBar bar = bar(true);
        Terminal terminal = bar.terminal();
        bar.advanced("answering rows", 1, 2);
        bar.paint(1000);
        terminal.note("a");
        bar.paint(1100);
        terminal.out().write('1');
        bar.paint(1200);
        terminal.out().write(",2\n".getBytes(UTF_8));
        assertThat(visible()).isEqualTo("cirstaff: a\n1,2");
    }

    @Test
    void staysWhileRowsGoToAPipeAndGivesWayToAResult() throws IOException {
        ProgressBar bar = bar(false);
        OutputStream pipe = bar.terminal().out();
        bar.advanced("answering rows", 7, Progress.UNKNOWN);
        bar.paint(1000);
        pipe.write('1');
        assertThat(visible()).contains("answering rows (7)");
        bar.ended("answering rows");
        pipe.write('2');
        bar.paint(1100);
        assertThat(visible()).isEmpty();
    }
}
