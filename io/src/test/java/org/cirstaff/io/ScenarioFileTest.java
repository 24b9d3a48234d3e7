package org.cirstaff.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cirstaff.io.ScenarioFile.InputColumn;
import org.cirstaff.io.ScenarioFile.ScenarioRow;
import org.cirstaff.io.options.ReadOptions;
import org.junit.jupiter.api.Test;

class ScenarioFileTest {
    private static final List<InputColumn> INPUTS = Stream.of(
                    "calls", "aht", "delay", "mu", "max_occupancy", "service_level")
            .map(name -> new InputColumn(name, true))
            .toList();

    private final List<String> notes = new ArrayList<>();

    private ScenarioFile open(String text) {
        return ScenarioFile.open(
                new ByteArrayInputStream(text.getBytes(UTF_8)),
                "sites",
                INPUTS,
                ReadOptions.DETECT.withNoteListener(notes::add));
    }

    private static ScenarioFile workbook(String name) {
        return ScenarioFile.open(Path.of("src/test/resources/tables", name), INPUTS, ReadOptions.DETECT);
    }

    private static List<ScenarioRow> rows(ScenarioFile file) {
        try (file) {
            return Stream.generate(file::next).takeWhile(Objects::nonNull).toList();
        }
    }

    @Test
    void aReportGivesThePlainTable() {
        ScenarioFile file = open("""
                Calls, by site
                ;;;;;
                ;Site;Calls;AHT;Delay;
                ;-;-;-;-;
                0;#1;1.200,5/30m;2,5m;12,5 %;
                1;b;100/h;3m;0,3;
                ;Total;1300;;;

                ;Source: the phone system
                """);
        assertThat(file.headings()).containsExactly("Site", "Calls", "AHT", "Delay");
        assertThat(rows(file))
                .containsExactly(
                        new ScenarioRow(5, List.of("#1", "1200.5/30m", "2.5m", "12.5 %"), null),
                        new ScenarioRow(6, List.of("b", "100/h", "3m", "0.3"), null));
        assertThat(String.join("\n", notes))
                .contains("title row (line 1)", "totals row (line 7)", "footnote", "row numbers");
    }

    @Test
    void commentsAndTrailingDelimitersAreSkippedButShiftedCellsAreMarked() {
        List<ScenarioRow> rows = rows(open("mu,Max Occupancy,note\n# first\n1,0.9,a,\n2,0.9,b,\n1,5,0.9,c\n"));
        assertThat(rows).map(ScenarioRow::line).containsExactly(3L, 4L, 5L);
        assertThat(rows).map(ScenarioRow::fault).containsExactly(null, null, "the row has 4 cells and the heading 3");
        assertThat(notes).containsExactly("sites: skipped a comment (line 2)");
    }

    @Test
    void aDoubtfulNumberCarriesItsPlace() {
        InputException fault =
                catchThrowableOfType(AmbiguousInputException.class, () -> rows(open("calls;Mu\n1;1\n1;1.200\n")));
        assertThat(fault.file()).isEqualTo("sites");
        assertThat(fault.line()).hasValue(3);
        assertThat(fault.column()).contains("Mu");
        assertThatThrownBy(() -> open("")).isInstanceOf(InputException.class).hasMessageContaining("sites is empty");
    }

    @Test
    void aLineBreakInAHeadingKeepsItsInput() {
        ScenarioFile file = workbook("escaped_heading.xlsx");
        assertThat(file.headings()).map(ScenarioFile::key).contains(ScenarioFile.key("service_level"));
        assertThat(rows(file).get(0).cells()).startsWith("North\r\nwing");
    }

    @Test
    void aConditionalFormatLeavesTheCellsOwnAlone() {
        assertThat(rows(workbook("conditional_format.xlsx")).get(0).cells()).startsWith("100/30m", "00:03:00");
    }
}
