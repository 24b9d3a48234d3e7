package org.cirstaff.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.cirstaff.io.options.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private final List<String> notes = new ArrayList<>();

    private TableFile open(byte[] bytes) {
        return TableFile.open(
                new ByteArrayInputStream(bytes), "standard input", ReadOptions.DETECT.withNoteListener(notes::add));
    }

    private TableFile open(String text) {
        return open(text.getBytes(UTF_8));
    }

    static List<String> rows(TableFile source) {
        List<String> rows = new ArrayList<>();
        for (TextRow row; (row = source.next()) != null; ) {
            rows.add(row.line() + ":" + String.join("~", row.cells()));
        }
        return rows;
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsFoundWithOrWithoutAMark(String encoding) {
        for (String start : List.of("", "\uFEFF")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                for (String delimiter : List.of(",", ";", "\t", "|")) {
                    String text = start
                            + "a;b\n;\nŁódź;\"1,5\"\n".replace(";", delimiter).replace("\n", end);
                    assertThat(rows(open(text.getBytes(Charset.forName(encoding)))))
                            .containsExactly("1:a~b", "3:Łódź~1,5");
                }
            }
        }
        assertThat(notes).isEmpty();
    }

    @Test
    void aCodePageIsNeverAssumedInSilence() {
        assertThat(rows(open(("a,1\n".repeat(30_000) + "Zürich,2\n").getBytes(ISO_8859_1))))
                .endsWith("30001:Zürich~2");
        assertThat(notes).singleElement().asString().contains("line 30001", "windows-1252", "'ürich'");
        assertThatThrownBy(() -> open("a\në\nÃ¼Ã¶\n".getBytes(ISO_8859_1)))
                .hasMessageContainingAll("line 2", "--encoding");
    }

    @Test
    void decimalCommasAndTitlesDoNotHideTheDelimiter() {
        assertThat(rows(open("Calls, by site\na;b\n1,5;2,5\n"))).endsWith("3:1,5~2,5");
        assertThat(rows(open("a,b\n1,0:5;9:0\n2,0:5;9:1\n"))).endsWith("3:2~0:5;9:1");
        assertThat(rows(open("sep=;\na,b;c\n"))).containsExactly("2:a,b~c");
        assertThat(rows(open("mu\n0,5\n2\n"))).containsExactly("1:mu", "2:0,5", "3:2");
    }

    @Test
    void doubtfulNumbersNeedEvidence() {
        TableFile bare = open("a;b\n1;2\n");
        assertThat(List.of("1,234.5", "1.234,5", "1\u202F234,5", "1’234.5", "\u00A01234,5 "))
                .map(cell -> bare.plainQuantity(cell, 2, "a"))
                .containsOnly("1234.5");
        assertThat(bare.plainQuantity("−0,25", 2, "a")).isEqualTo("-0.25");
        assertThat(open("a;b\n1.234;0,5\n").plainQuantity("1.234", 2, "a")).isEqualTo("1234");
        assertThat(open("a;b\n1.234;0.5\n").plainQuantity("1.234", 2, "a")).isEqualTo("1.234");
        assertThat(open("a,b\n1.234,5\n").plainQuantity("1.234", 2, "a")).isEqualTo("1.234");
        assertThat(open("a;b\n1.234;5\n").plainCount("1.234", 2, "a")).isEqualTo("1234");
        assertThatThrownBy(() -> open("a;b\n1,234;5\n").plainQuantity("1,234", 2, "a"))
                .hasMessageContainingAll("line 2", "'1,234'", "--decimal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"Desk A\" <101>", "\"Desk, A\" <101>", "say \"hi\"", "a 5\" disk"})
    void quotesThatAreNotDoubledAreText(String name) {
        // Far enough down to cross the blocks in which the text is read.
        String start = "id,name,n\n" + "1,\"two\nlines, \"\"quoted\"\"\",2\n".repeat(5000);
        List<String> rows = rows(open(start + "7,\"" + name + "\",\"8\"\n9,x,10\n"));
        assertThat(rows).hasSize(5003).endsWith("10002:7~" + name + "~8", "10003:9~x~10");
        assertThat(rows.subList(1, 5001)).allMatch(row -> row.endsWith(":1~two\nlines, \"quoted\"~2"));
        assertThat(notes).singleElement().asString().contains("line 10002", "not doubled");
    }

    @Test
    void strayQuotesNeverShiftOrSwallowCells() {
        assertThat(rows(open("a,b,c\n\"Desk, A\" <101>,\"x\",3\n"))).endsWith("2:\"Desk, A\" <101>~x~3");
        assertThatThrownBy(() -> open("a,b,c\n1,\"x\"y,z\"\n")).hasMessageContaining("line 2: a quoted cell");
        assertThatThrownBy(() -> open("a,b\n1,\"x\n2,\"y\"\n")).hasMessageContaining("line 2: a quoted cell");
        assertThatThrownBy(() -> open("a,b\n1,\"x\n" + "2,3\n".repeat(700_000)))
                .hasMessageContaining("line 2: the row is longer");
    }

    @Test
    void anEncodingThatWasGivenIsNotAskedFor() {
        ReadOptions options = ReadOptions.DETECT.withEncoding(UTF_8);
        byte[] bytes = "a,b\nZürich,2\n".getBytes(ISO_8859_1);
        assertThatThrownBy(() -> TableFile.open(
                        new ByteArrayInputStream(bytes), "standard input", options.withNoteListener(notes::add)))
                .hasMessageContainingAll("line 2", "UTF-8", "leave out --encoding");
    }

    @Test
    void brokenEndsAreNamed() {
        for (String end : List.of("", "\n", "\r")) {
            TableFile source = open("a,b\n1,2" + end);
            source.next();
            assertThat(source.lastLineCutOff()).isFalse();
            source.next();
            assertThat(source.lastLineCutOff()).isEqualTo(end.isEmpty());
        }
        assertThatThrownBy(() -> open("a,b\n1,\"2\n3,4\n")).hasMessageContaining("line 2: a quoted cell");
        assertThatThrownBy(() -> open("a, b\n1, \"2\n3, 4\n")).hasMessageContaining("line 2: a quoted cell");
        assertThatThrownBy(() -> open("a,b\n" + "x".repeat(5_000_000)))
                .hasMessageContaining("line 2: the row is longer");
        assertThatThrownBy(() -> open("a, b\n" + "x".repeat(5_000_000)))
                .hasMessageContaining("line 2: the row is longer");
    }
}
