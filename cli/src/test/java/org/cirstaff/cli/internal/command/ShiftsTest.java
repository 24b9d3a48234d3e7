package org.cirstaff.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShiftsTest {
    private static final String PLAN = """
            timestamp,calls,servers,rostered
            2025-03-03 08:00,30,4,5
            2025-03-03 09:00,70,8,10
            2025-03-03 10:00,30,4,5
            """;
    private static final String SHIFTS = """
            shift,start,end,break_start,break_end
            split,08:00,11:00,09:00,10:00
            long,08:00,10:00,,
            """;

    private static Run run(Path folder, String plan, String shifts, Object... more) throws IOException {
        Object[] all = new Object[3 + more.length];
        all[0] = Files.writeString(folder.resolve("plan.csv"), plan);
        all[1] = "--shifts";
        all[2] = Files.writeString(folder.resolve("shifts.csv"), shifts);
        System.arraycopy(more, 0, all, 3, more.length);
        return Run.of("shifts", all);
    }

    @Test
    void givesThePeopleAndTheGap(@TempDir Path folder) throws IOException {
        Run run = run(folder, PLAN, SHIFTS);
        assertThat(run.out()).isEqualTo("date,shift,people,cost\n2025-03-03,split,5,10\n2025-03-03,long,10,20\n");
        assertThat(run.err()).contains("costs 30", "bound is 0%");
    }

    @Test
    void aWeeklyPlanOpensLateAndClosesEarly(@TempDir Path folder) throws IOException {
        String plan =
                "weekday,start,open_minutes,servers\nTuesday,08:00,30,2\nTuesday,09:00,60,3\nTuesday,10:00,15,1\n";
        assertThat(run(folder, plan, "Shift;Start;End;Cost\nday;8:30 AM;10:15 AM;12,5\n")
                        .out())
                .isEqualTo("weekday,shift,people,cost\nTuesday,day,3,37.5\n");
    }

    @Test
    void theForecastMeetsThePlansOwnShrinkage(@TempDir Path folder) throws IOException {
        Path rows = folder.resolve("rows.csv");
        Run run = run(
                folder,
                PLAN,
                SHIFTS,
                "--forecast",
                folder.resolve("plan.csv"),
                "--aht",
                "4m",
                "--service-level",
                "80/20",
                "--delivery",
                rows,
                "--format",
                "csv");
        assertThat(run.err()).contains("within 20 s", "0.8 servers", "of 3 intervals");
        assertThat(new Run(0, Files.readString(rows), "").column("servers")).containsExactly("12", "8", "4");
    }

    @Test
    void aShiftWithoutACostAmongPricedOnesIsNamed(@TempDir Path folder) throws IOException {
        String heading = "shift,start,end,cost\n";
        assertThat(run(folder, PLAN, heading + "a,08:00,12:00,90\nb,08:00,12:00,n/a\n")
                        .err())
                .contains("no cost is given for 1 shift, first 'b' on line 3");
        assertThat(run(folder, PLAN, heading + "a,08:00,12:00,\n").err()).doesNotContain("no cost");
    }

    @Test
    void faultsAreNamed(@TempDir Path folder) throws IOException {
        run(folder, PLAN, "shift,start,end\na,08:00,10:30\n").refused("no shift covers 2025-03-03 10:00 to 11:00");
        run(folder, PLAN, SHIFTS + "bad,08:00,10:00,11:00,11:30\n").refused("line 4: the break from 11:00");
        run(folder, PLAN, SHIFTS + "bad,08:00,10:00,09:00,\n").refused("break_end is missing");
        run(folder, PLAN, SHIFTS + "bad,soon,10:00,,\n").refused("start must be a time of day");
        run(folder, PLAN, SHIFTS + "long,08:00,10:00,,\n").refused("also on line 3");
        run(folder, "timestamp,calls\n2025-03-03 08:00,3\n", SHIFTS).refused("rostered or servers");
        run(folder, PLAN, SHIFTS, "--aht", "4m").refused("only with --forecast");
        run(folder, PLAN, SHIFTS, "-o", folder.resolve("shifts.csv")).refused("would replace the input");
    }
}
