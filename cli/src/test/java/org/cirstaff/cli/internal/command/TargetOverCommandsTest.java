package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code plan --target-over} and {@code --interval-floor}. */
class TargetOverCommandsTest {
    private String plan = "";

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        String rows = "timestamp,calls\n2025-03-17 09:00,3\n2025-03-17 09:30,16\n2025-03-17 10:00,24\n";
        plan = "plan --aht 4m --forecast " + Files.writeString(folder.resolve("forecast.csv"), rows);
    }

    private List<Double> column(String flags, String name) {
        Run run = Run.of(plan + flags);
        assertThat(run.exit()).as(run.err()).isZero();
        return run.column(name).stream().map(Double::valueOf).toList();
    }

    @Test
    void theFloorBoundsTheMainTargetInItsOwnUnit() {
        String level = " --delay 60% --service-level 80/20 --target-over day";
        assertThat(column(level, "service_level")).anyMatch(share -> share < 0.78);
        assertThat(column(level + " --interval-floor 78%", "service_level")).allMatch(share -> share >= 0.78);
        assertThat(Run.of(plan + level).err())
                .containsPattern("the worst interval expects [1-7]\\d\\.\\d+% within 20 s");

        String wait = " --asa 30s --target-over day";
        assertThat(column(wait, "mean_wait")).anyMatch(hours -> hours * 3600 > 35);
        assertThat(column(wait + " --interval-floor 35s", "mean_wait")).allMatch(hours -> hours * 3600 <= 35);
    }

    @Test
    void aFloorThatCannotApplyIsNamed() {
        Run.of(plan + " --delay 20% --interval-floor 40%").refused("applies only with --target-over day");
        Run.of(plan + " --delay 20% --target-over day --interval-floor 10%").refused("the interval floor");
        Run.of(plan + " --asa 20s --target-over day --interval-floor 60%").refused("--interval-floor must be a length");
    }
}
