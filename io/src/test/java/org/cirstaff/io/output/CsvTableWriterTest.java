package org.cirstaff.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class CsvTableWriterTest {
    @Test
    void onlySeparatorsQuotesAndLineEndsAreQuoted() throws IOException {
        assertThat(csv("#1", "", " é ", "a,b", "say \"x\"", "a\nb", "a\rb"))
                .isEqualTo("#1,, é ,\"a,b\",\"say \"\"x\"\"\",\"a\nb\",\"a\rb\"\n");
    }

    @Test
    void formulasBecomeTextAndNumbersStay() throws IOException {
        assertThat(csv("=1+1", "\t@x", "-1e3", "+a,b")).isEqualTo("'=1+1,'\t@x,-1e3,\"'+a,b\"\n");
    }

    private static String csv(String... row) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new CsvTableWriter(out).prepare(List.<String[]>of(row)).write();
        return out.toString(UTF_8);
    }
}
