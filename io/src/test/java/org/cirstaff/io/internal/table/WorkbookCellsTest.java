package org.cirstaff.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cirstaff.io.options.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The workbooks here are in the Strict namespaces. Style 1 has the format under test. */
class WorkbookCellsTest {
    private static final String STRICT = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'"
            + " xmlns:r='http://purl.oclc.org/ooxml/officeDocument/relationships'";

    private final List<String> notes = new ArrayList<>();
    private String format = "General";
    private String settings = "";
    private String strings = "";
    private String before = "";
    private String after = "";

    private TableFile open(String rows) throws IOException {
        boolean builtIn = format.matches("[1-9]\\d*");
        byte[] bytes = WorkbookTest.zip(
                "xl/workbook.xml",
                "<workbook" + STRICT + ">" + settings + "<sheets><sheet name='Old' state='veryHidden' r:id='b'/>"
                        + "<sheet name='Q_x0031_' r:id='a'/></sheets>"
                        + "<extLst><ext><workbookPr/></ext></extLst></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='../xl/Sheet.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                "<sst" + STRICT + ">" + strings + "</sst>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format.replace("<", "&lt;")
                        + "'/></numFmts><cellStyleXfs><xf numFmtId='9'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='"
                        + (builtIn ? format : "164") + "'/></cellXfs>"
                        + "<dxfs><dxf><numFmt numFmtId='164' formatCode='0.0%'/></dxf></dxfs></styleSheet>",
                "xl/sheet.xml",
                "<worksheet" + STRICT + ">" + before + "<sheetData>" + rows + "</sheetData>" + after + "</worksheet>");
        return TableFile.open(
                new ByteArrayInputStream(bytes),
                "standard input",
                ReadOptions.DETECT.withSheet("Q1").withNoteListener(notes::add));
    }

    private List<String> rows(String rows) throws IOException {
        try (TableFile source = open(rows)) {
            return TextFileTest.rows(source);
        }
    }

    private String row(String cells) throws IOException {
        return rows("<row>" + cells + "</row>").get(0).substring("1:".length());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            General                 | 45663        | 45663
            Standard                | 45663        | 45663
            0.00E+00                | 1200         | 1200
            '#,##0.00 USD'          | 12           | 12
            0 "days"                | 12           | 12
            [Red]0;[$-407]0         | 12           | 12
            0_%                     | 5            | 5
            0.0%;[Red]-0.0%         | 0.125        | 12.5%
            0"%"                    | 30           | 30%
            0;"h"0;"n/a %"          | 30           | 30
            67                      | 0.3          | 30%
            0 "s"                   | 20           | 20s
            0.0\\ \\m\\i\\n         | 2.5          | 2.5min
            0.0,,"m"                | 2500000      | 2500000
            [=0]"-";h:mm            | 0.5          | 12:00:00
            [<1]h:mm;0              | 7            | 7
            [<1]h:mm;0              | 0.25         | 06:00:00
            [$-409]h:mm AM/PM;@     | 0.75         | 18:00:00
            h:mm                    | 0.33333      | 08:00:00
            h:mm                    | 1            | 24:00:00
            22                      | 1            | 24:00:00
            [mm]                    | 0.125        | 03:00:00
            mm:ss.0                 | 0.0000289352 | 00:00:02.5
            45                      | 0.0020833333 | 00:03:00
            [$-411]ggge"年"m"月"d"日" | 45663        | 2025-01-06
            55                      | 0.5          | 12:00:00
            34                      | 45663        | 2025-01-06
            14                      | 45663.5      | 2025-01-06T12:00:00
            """)
    void theFormatSaysWhatANumberMeans(String code, String value, String meant) throws IOException {
        format = code;
        assertThat(row("<c s='1'><v>" + value + "</v></c>")).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            General | 2025-01-06                | 2025-01-06
            General | 2025-01-06T08:30:00Z      | 2025-01-06T08:30:00
            14      | 2025-01-06T00:00:00.000   | 2025-01-06
            22      | 2025-01-06T07:59:59.99999 | 2025-01-06T08:00:00
            22      | 2025-01-06T08:30:00+01:00 | 2025-01-06T08:30:00+01:00
            21      | 08:30:00                  | 08:30:00
            21      | 1899-12-30T00:03:00       | 00:03:00
            21      | 1899-12-31T00:03:00       | 00:03:00
            46      | 1900-01-01T12:00:00       | 36:00:00
            46      | PT3M                      | 00:03:00
            """)
    void isoCellsReadAsNumbersDo(String code, String value, String meant) throws IOException {
        format = code;
        for (String system : List.of("", "<workbookPr date1904='1'/>")) {
            settings = system;
            assertThat(row("<c s='1' t='d'><v>" + value + "</v></c>")).isEqualTo(meant);
        }
    }

    @Test
    void anExtensionDoesNotUndoThe1904System() throws IOException {
        format = "14";
        settings = "<workbookPr date1904='1'/>";
        assertThat(row("<c s='1'><v>44201</v></c>")).isEqualTo("2025-01-06");
    }

    @Test
    void everyKindOfStringIsDecoded() throws IOException {
        String runs = "<r><rPr><b/></rPr><t>a_x000D_</t></r><r><t xml:space='preserve'> b</t></r><rPh><t>ア</t></rPh>";
        strings = "<si/><si>" + runs + "</si><si><t>_x005F_x000D_ _x0024_ _x12_ _xD83D__xde00_</t></si>";
        assertThat(row("<c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='inlineStr'><is>" + runs + "</is></c>"
                        + "<c t='str'><f>A1</f><v>a_x0009_b</v></c><c t='s'><v>2</v></c>"))
                .isEqualTo("~a\r b~a\r b~a\tb~_x000D_ $ _x12_ 😀");
        assertThatThrownBy(() -> row("<c t='s'><v>3</v></c>")).hasMessageContaining("damaged");
    }

    @Test
    void errorsTruthsAndFormulasNeverPassForNumbersOrBlanks() throws IOException {
        assertThat(row("<c t='e'><f>1/0</f><v>#DIV/0!</v></c><c t='b'><f>A1</f><v>1</v></c><c t='b'><v>0</v></c>"
                        + "<c t='str'><f>A1</f><v/></c><c><f>A1</f><v>0</v></c><c><v>NaN</v></c>"))
                .isEqualTo("#DIV/0!~TRUE~FALSE~~0~NaN");
        assertThat(notes).isEmpty();
        assertThat(row("<c><f>A2</f><v/></c><c><f t='shared' si='0'/></c>")).isEqualTo("=A2~=");
        settings = "<calcPr fullCalcOnLoad='1'/>";
        assertThat(row("<c><f>A2</f><v>0</v></c>")).isEqualTo("0");
        assertThat(notes).hasSize(2);
        assertThat(notes.get(0)).contains("no saved value");
        assertThat(notes.get(1)).contains("placeholder");
    }

    @Test
    void cellsWithoutAPlaceFollowTheOneBefore() throws IOException {
        before = "<cols><col min='3' max='3' hidden='1'/></cols>";
        assertThat(rows("<row r='4'><c r='B4'><v>1</v></c><c><v>2</v></c></row><row/>"
                        + "<row hidden='true'><c/><c><v>3</v></c></row>"))
                .containsExactly("4:~1~2", "6:~3~");
        assertThat(String.join("\n", notes)).contains("column 3", "first row 6");
    }

    @Test
    void aMergedCellShowsInEachOfItsRowsOnRequest() throws IOException {
        after = "<mergeCells><mergeCell ref='B1:B2'/><mergeCell ref='A3:B3'/></mergeCells>";
        List<String> shown = new ArrayList<>();
        try (TableFile source =
                open("<row><c><v>1</v></c><c><v>9</v></c></row>" + "<row><c><v>2</v></c></row>".repeat(2))) {
            for (TextRow row; (row = source.next()) != null; ) {
                shown.add(row.cells().get(1) + "/"
                        + source.withMergedCells(row).cells().get(1));
            }
        }
        assertThat(shown).containsExactly("9/9", "/9", "/");
    }

    @ParameterizedTest
    @CsvSource({
        "h:mm, 0.5, 5, 1, 24:00:00",
        "14, 45663, 5, 45664, 2025-01-07",
        "h:mm, 0.5, 5, 150, 150",
        "h:mm, 0.5, 1, 1, 1",
        "h:mm:ss, 0.0002, 5, 0.5, 0.5"
    })
    void aBareNumberIsATimeOnlyAmongItsLikes(String code, String usual, int count, String bare, String meant)
            throws IOException {
        format = code;
        String others = ("<row><c s='1'><v>" + usual + "</v></c></row>").repeat(count);
        assertThat(rows("<row><c><v>" + bare + "</v></c></row>" + others)).startsWith("1:" + meant);
        assertThat(notes).hasSize(meant.equals(bare) ? 0 : 1);
    }
}
