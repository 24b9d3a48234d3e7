package org.cirstaff.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cirstaff.io.options.ReadOptions;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** Styles 1 to 5 are a date, a date and time, a time, a duration and a percentage. */
    private static byte[] workbook(boolean from1904, String cells) throws IOException {
        return zip(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/styles.xml' ContentType="
                        + "'application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<workbookPr date1904='" + from1904
                        + "'/><sheets><sheet name='Data' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='sheet.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='22'/><xf numFmtId='20'/>"
                        + "<xf numFmtId='46'/><xf numFmtId='9'/></cellXfs></styleSheet>",
                "xl/sheet.xml",
                "<worksheet><sheetData><row r='3'>" + cells + "</row></sheetData></worksheet>");
    }

    private static List<String> read(byte[] bytes, String sheet) throws IOException {
        ReadOptions options = ReadOptions.DETECT.withSheet(sheet);
        try (TableFile source = TableFile.open(new ByteArrayInputStream(bytes), "standard input", options)) {
            return TextFileTest.rows(source);
        }
    }

    @Test
    void cellsAreReadAsTheyAreMeant() throws IOException {
        String cells = "<c s='1'><v>45663</v></c><c s='2'><v>45663.999999999</v></c><c s='3'><v>0.354166666</v></c>"
                + "<c s='4'><v>1.5</v></c><c s='5'><v>0.125</v></c><c><f>0.1+0.2</f><v>0.30000000000000004</v></c>"
                + "<c><f>A1</f></c>";
        assertThat(read(workbook(false, cells), null))
                .containsExactly("3:2025-01-06~2025-01-07T00:00:00~08:30:00~36:00:00~12.5%~0.3~=A1");
        assertThat(read(workbook(true, "<c s='1'><v>44201</v></c>"), "data")).containsExactly("3:2025-01-06");
    }

    @Test
    void refusalsNameTheCause() throws IOException {
        byte[] good = workbook(false, "<c><v>1</v></c>");
        assertThatThrownBy(() -> read(good, "Other")).hasMessageContaining("only 'Data'");
        assertThatThrownBy(() -> read(Arrays.copyOf(good, 300), null)).hasMessageContaining("cut-off");
        assertThatThrownBy(() -> read(zip("a.csv", "a"), null)).hasMessageContaining("unpack it");
        assertThatThrownBy(() -> read(workbook(false, " ".repeat(21_000_000)), null))
                .hasMessageContaining("unpacks to");
        assertThatThrownBy(() -> read(new byte[] {-48, -49, 17, -32}, null)).hasMessageContaining(".xls ");
    }
}
