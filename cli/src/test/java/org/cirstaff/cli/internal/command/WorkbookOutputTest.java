package org.cirstaff.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -o NAME.xlsx}. */
class WorkbookOutputTest {
    private static final String QUEUE = " --mu 1 --sigma 0 --delay 0.2 --method erlang";

    /** The clocks go back in these hours, so only the offset tells two of the rows apart. */
    private static final String AUTUMN = """
            timestamp,calls
            2026-10-25 01:00+02:00,40
            2026-10-25 02:00+02:00,60
            2026-10-25 02:00+01:00,20
            2026-10-25 03:00+01:00,30
            """;

    @Test
    void aPlanForChatsReadsBackAsItsCsvDoes(@TempDir Path folder) throws IOException {
        Path forecast = Files.writeString(folder.resolve("forecast.csv"), AUTUMN);
        Path book = folder.resolve("plan.xlsx");
        Path csv = folder.resolve("plan.csv");
        for (Path plan : new Path[] {book, csv}) {
            Run run = Run.of(
                    "plan --aht 6m --delay 0.3 --concurrency 2 --shrinkage 50% --forecast", forecast, "-o", plan);
            assertThat(run.err()).contains("chats held at once");
        }
        Run fromBook = Run.of("evaluate --forecast", book);
        assertThat(fromBook.column("timestamp")).contains("2026-10-25 02:00+02:00", "2026-10-25 02:00+01:00");
        assertThat(fromBook.out()).isEqualTo(Run.of("evaluate --forecast", csv).out());
        assertThat(fromBook.err()).doesNotContain("agents");
        Run plan = new Run(0, Files.readString(csv), "");
        assertThat(plan.column("rostered")).isEqualTo(plan.column("servers")).isEqualTo(fromBook.column("servers"));
        assertThat(plan.number("agents")).isEqualTo(Math.ceil(plan.number("servers") / 2));
        assertThat(sheet(book)).contains("<v>46320.04166666").doesNotContain("2026-10-25");
    }

    @Test
    void labelsStayTextAndNumbersAreNumbers(@TempDir Path folder) throws IOException {
        String input =
                "site,day,alpha,shrinkage\n=1+1,2026-03-02,5,30%\n007,2026-02-30,6,12.5%\n<a&b>_x0041_ \uD83D\uDE00,,7,0.2\n";
        Path book = folder.resolve("table.XLSX");
        Run.withInput(input, "table" + QUEUE + " -o", book).succeeded();
        assertThat(sheet(book))
                .doesNotContain("<f>")
                .contains(">=1+1</t>", ">007</t>", "<v>5.0</v>", "<v>0.3</v>", "<v>46083.0</v>");
        Run back = Run.of("table --input", book).succeeded();
        assertThat(back.out()).isEqualTo(Run.withInput(input, "table" + QUEUE).out());
    }

    @Test
    void aLongTableKeepsEveryRow(@TempDir Path folder) {
        Path book = folder.resolve("long.xlsx");
        String table = "table --alpha 1:2000:1 --mu 1 --sigma 0 --delay 0.2 --method srs";
        Run.of(table + " -o", book).succeeded();
        assertThat(Run.of("table --input", book).out()).isEqualTo(Run.of(table).out());
    }

    @Test
    void aRefusalLeavesTheOlderFileAlone(@TempDir Path folder) throws IOException {
        Path book = Files.writeString(folder.resolve("old.xlsx"), "older");
        Run.of("table --alpha 1:1048576:1" + QUEUE + " -o", book).refused("1048575 rows");
        Run.of("table --alpha 1,2 --resume" + QUEUE + " -o", book).refused("a workbook cannot be continued");
        Run.withInput("site,alpha\n" + "x".repeat(32_768) + ",1\n", "table" + QUEUE + " -o", book)
                .refused("characters");
        Run.onTerminal("table --alpha 1 --format xlsx" + QUEUE).refused("terminal");
        assertThat(book).hasContent("older");
        assertThat(folder.toFile().list()).containsExactly("old.xlsx");
    }

    private static String sheet(Path book) throws IOException {
        try (ZipFile zip = new ZipFile(book.toFile())) {
            return new String(
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(), UTF_8);
        }
    }
}
