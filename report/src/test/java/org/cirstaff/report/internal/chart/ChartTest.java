package org.cirstaff.report.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.StringReader;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class ChartTest {
    private static final double[] X = {1, 2, 3, 4, 5};

    @Test
    void textStaysText() throws Exception {
        String text = "<script>\"a\" & b\u0001</script>";
        Chart chart = Chart.of(text, text, text)
                .line(text, X, X)
                .xTicks(new double[] {1}, new String[] {text})
                .caption(text);
        HtmlPage page = HtmlPage.titled(text).heading(text).paragraph(text).chart(chart);
        assertThat(page.table(List.of(text), List.of(List.of(text))).html())
                .doesNotContain("<script", "src=", "url(")
                .contains("&lt;script&gt;&quot;a&quot; &amp; b", "rel=\"icon\" href=\"data:,\"");
        var document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(chart.svg())));
        assertThat(document.getElementsByTagName("title").item(0).getTextContent())
                .startsWith("<script>\"a\" & b");
    }

    @Test
    void numericColumnsAlignRight() {
        HtmlPage page = HtmlPage.titled("t");
        page.table(List.of("a", "b"), List.of(List.of("pde", "0.31 ± 2e-3"), List.of("srs", "-4%")));
        assertThat(page.html()).contains("<td>pde</td><td class=\"number\">0.31 ± 2e-3</td>");
        assertThatIllegalArgumentException().isThrownBy(() -> page.table(List.of("a"), List.of(List.of("1", "2"))));
    }

    @Test
    void onlyATableTooWideForAPhoneFolds() {
        List<String> eight = Collections.nCopies(8, "1234");
        assertThat(new HtmlTable(eight, List.of(eight)).html()).doesNotContain("fold", "data-label");
        List<String> twelve = Collections.nCopies(12, "a\"bc");
        assertThat(new HtmlTable(twelve, List.of(twelve)).html()).contains("fold", "data-label=\"a&quot;bc\"");
    }

    @Test
    void hoursFollowTheClockWhenItChanges() {
        ZonedDateTime noon = ZonedDateTime.parse("2024-03-10T12:00-04:00[America/New_York]");
        ClockAxis axis = ClockAxis.on(noon);
        assertThat(axis.position(noon)).isEqualTo(11);
        Chart chart = Chart.of("", "", "");
        Chart byHand = Chart.of("", "", "")
                .xTicks(new double[] {0, 5, 11, 17, 23}, new String[] {"00:00", "06:00", "12:00", "18:00", "24:00"});
        assertThat(axis.labelHours(chart).svg()).isEqualTo(byHand.svg());
    }

    @Test
    void valuesThatCannotBeShownLeaveGaps() {
        for (double gap : new double[] {Double.NaN, 0, -1, Double.POSITIVE_INFINITY}) {
            String svg = Chart.of("", "", "")
                    .logY()
                    .line("", X, new double[] {1, 2, gap, 4, 5})
                    .svg();
            assertThat(svg).containsPattern("#0072b2[^>]* d=\"(M[\\d.,]+ [\\d.,]+){2}\"");
        }
    }

    @Test
    void oneNameHasOneColourAndOneLegendEntry() {
        String svg =
                Chart.of("", "", "").line("ours", X, X).points("ours", X, X).svg();
        assertThat(svg).containsOnlyOnce(">ours<").doesNotContain("#d55e00");
    }

    @Test
    void ticksAreRound() {
        assertThat(labels(false, 0.013, 0.29)).containsExactly("0", "0.05", "0.1", "0.15", "0.2", "0.25", "0.3");
        assertThat(labels(true, 1e-7, 1e-4)).containsExactly("1e−7", "1e−6", "1e−5", "1e−4");
        assertThat(labels(false, 0, 0)).contains("0");
        assertThat(labels(true, Double.NaN)).isNotEmpty();
    }

    @Test
    void aLongSeriesStaysSmallAndKeepsItsPeak() {
        double[] x = IntStream.range(0, 100_000).asDoubleStream().toArray();
        double[] y = Arrays.stream(x).map(Math::sin).toArray();
        y[54_321] = 10;
        String svg = Chart.of("", "", "").yRange(-1, 10).line("", x, y).svg();
        assertThat(svg).hasSizeLessThan(25_000).containsPattern(Pattern.compile("\\d,5 "));
    }

    private static List<String> labels(boolean log, double... values) {
        return Axis.over("", DoubleStream.of(values), log, true).ticks().stream()
                .map(Axis.Tick::label)
                .toList();
    }
}
