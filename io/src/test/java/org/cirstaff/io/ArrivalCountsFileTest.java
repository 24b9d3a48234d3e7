package org.cirstaff.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cirstaff.io.ReadArrivals.read;
import static org.cirstaff.io.ReadArrivals.refused;
import static org.cirstaff.io.options.ArrivalOptions.DETECT;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cirstaff.io.options.ArrivalOptions;
import org.cirstaff.io.options.ArrivalOptions.DateOrder;
import org.cirstaff.io.options.ArrivalOptions.IntervalEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrivalCountsFileTest {
    private static final List<String> FOUR =
            List.of("2024-03-14T12:00Z=5", "2024-03-14T13:00Z=9", "2024-03-15T12:00Z=0", "2024-03-15T13:00Z=7");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yyyy-MM-dd HH:mm",
                "yyyy-MM-dd'T'HH:mm:ss.SSSX",
                "yyyy-MM-dd HH:mm:ss 'UTC'",
                "dd/MM/yyyy HH:mm",
                "M/d/yyyy h:mm:ss a",
                "M/d/yy h:mma",
                "d.M.yy HH.mm",
                "yyyy/M/d H:mm",
                "yy/MM/dd HH:mm",
                "dd-MMM-yy HH:mm",
                "EEEE, MMMM d, yyyy 'at' h a",
                "EEE MMM d HH:mm:ss 'GMT' yyyy",
                "d'th' MMMM yyyy HH'h'mm",
                "yyyyMMddHHmm",
                "yyyyMMdd'T'HHmmssX",
                "yyyyMMdd HHmm",
                "HH:mm dd/MM/yyyy",
                "dd/MMM/yyyy:HH:mm:ss Z",
                "ddMMMyyyy:HH:mm:ss",
                "yyyy-MM-dd HH",
                "yyyy-MM-dd HH:mm-HH:59",
                "yyyy-MM-dd'\",\"'HH:mm",
                "yyyy-MM-dd'\",\"'h:mm a",
                "yyyy-MM-dd 00:00'\",\"'HH:mm - HH:59"
            })
    void readsEachSpellingWithoutAHeading(String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        String text = FOUR.stream()
                .map(row -> '"'
                        + LocalDateTime.parse(row.substring(0, 16))
                                .atZone(ZoneOffset.UTC)
                                .format(format) + "\"," + row.substring(18))
                .collect(Collectors.joining("|"));
        assertThat(read(text).intervals()).isEqualTo(FOUR);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CALLS,Time|7,2024-03-15 13:00|5,2024-03-14 12:00|0,2024-03-15 12:00|9,2024-03-14 13:00",
                "12:00,13:00,Date|5,9,2024-03-14|0,7,2024-03-15",
                "Site,12:00,13:00,Total,Date|a,5,9,14,2024-03-14|a,0,7,7,2024-03-15",
                "Day,Date,12:00,13:00|Thu,2024-03-14,5,9|Fri,2024-03-15,0,7",
                "2024-03-14,2024-03-15,Time|5,0,12:00|9,7,13:00",
                "Date,Hour,Volume|2024-03-14,12,5|2024-03-14,13,9|2024-03-15,12,0|2024-03-15,13,7",
                "Date,Slot,n|20240314,1200,5|20240314,1300,9|20240315,1200,0|20240315,1300,7",
                "year,month,day,hour,y|2024,3,14,12,5|2024,3,14,13,9|2024,3,15,12,0|2024,3,15,13,7",
                "time,count|45365.5,5|45365.54167,9|45366.5,0|45366.54167,7",
                "epoch_ms,count|1710417600000,5|1710421200000,9|1710504000000,0|1710507600000,7",
                "Datum;Zeit;Anrufe|14. März 2024;12:00;5,0|14. März 2024;13:00;9,0|15. März 2024;12:00;0,0|15. März 2024;13:00;7,0",
                ",when,y|0,2024-03-14 12:00,5|1,2024-03-14 13:00,9|2,2024-03-15 12:00,0|3,2024-03-15 13:00,7",
                "Report|2024-04-01,exported||Date,Time,Calls|2024-03-14,12:00,5|,13:00,9|,Total,14|Date,Time,Calls|2024-03-15,12:00,0|,13:00,7|Total,,21|Printed today|",
                "Date,From,To,Calls answered,Calls offered,AHT|2024-03-14,12:00,13:00,4,5,0:03:00|2024-03-14,13:00,14:00,8,9,0:03:10|2024-03-15,12:00,13:00,0,0,0:00:00|2024-03-15,13:00,14:00,6,7,0:02:00",
                "Interval end,count|2024-03-14 13:00,5|2024-03-14 14:00,9|2024-03-14 15:00,NA|2024-03-15 13:00,0|2024-03-15 14:00,7",
                "Week 11|Date,12:00,13:00,14:00,Total|14/03/2024,5,9,,14|15/03/2024,0,7,,7|Total,5,16,,21",
                "Date,Day,12,13|2024-03-14,Thu,5,9|2024-03-15,Fri,0,7",
                "Slot,3/14/2024,3/15/2024,Total|,Thu,Fri,|12:00-1:00 PM,5,0,5|1:00-2:00 PM,9,7,16|Total,14,7,21",
                "Hour,2024-03-14,2024-03-15|12,5,0|13,9,7"
            })
    void readsEachLayout(String text) {
        assertThat(read(text).intervals()).isEqualTo(FOUR);
    }

    @Test
    void saysWhatItUnderstood() {
        assertThat(read("Title|t,calls|14/03/2024 07:00,5|14/03/2024 07:30,|14/03/2024 08:00,2|Total,7|")
                        .notes())
                .hasLineCount(2)
                .contains(
                        "3 rows",
                        "column 'calls'",
                        "2 intervals of 30m from 2024-03-14 07:00 to 2024-03-14 08:30",
                        "1 gap",
                        "day first",
                        "skipped 2 rows");
    }

    @Test
    void readsDailyTotals() {
        ReadArrivals file = read(
                "date,calls,AHT|2024-03-30,5,0:03:00|2024-03-31,6,0:03:10|2024-04-01,8,0:02:00",
                DETECT.withZone(ZoneId.of("Europe/London")));
        assertThat(file.counts().interval()).isEqualTo(Duration.ofDays(1));
        assertThat(file.intervals())
                .containsExactly("2024-03-30T00:00Z=5", "2024-03-31T00:00Z=6", "2024-04-01T00:00+01:00=8");
    }

    @Test
    void letsTheLastRowSettleTheOrderOfDates() {
        String rows = IntStream.range(0, 12 * 48)
                .mapToObj(i -> "%02d/03/2024 %d:%02d,4|".formatted(1 + i / 48, i % 48 / 2, i % 2 * 30))
                .collect(Collectors.joining());
        refused(rows, "--date-order dmy or mdy");
        assertThat(read(rows + "13/03/2024 0:00,1").intervals()).startsWith("2024-03-01T00:00Z=4");
        assertThat(read(rows, DETECT.withDateOrder(DateOrder.MDY)).intervals()).startsWith("2024-01-03T00:00Z=4");
        assertThat(read("Mon 04/03/2024 7:00,3|Mon 04/03/2024 8:00,9").intervals())
                .startsWith("2024-03-04T07:00Z=3");
    }

    @Test
    void takesHoursOneToTwentyFourAsEnds() {
        String text = "date,hour,calls|2024-03-14,22,5|2024-03-14,23,2|2024-03-14,24,7";
        assertThat(read(text).intervals()).endsWith("2024-03-14T23:00Z=7");
        assertThat(read(text, DETECT.withStamp(IntervalEdge.START)).intervals()).endsWith("2024-03-15T00:00Z=7");
    }

    @Test
    void readsTheRepeatedHourOfAutumn() {
        List<String> expected = List.of(
                "2024-11-03T00:00-04:00=4",
                "2024-11-03T01:00-04:00=9",
                "2024-11-03T01:00-05:00=2",
                "2024-11-03T02:00-05:00=6");
        String plain = "t,n|2024-11-03 00:00,4|2024-11-03 01:00,9|2024-11-03 01:00,2|2024-11-03 02:00,6";
        ArrivalOptions zone = DETECT.withZone(ZoneId.of("America/New_York"));
        assertThat(read(String.join("|", expected).replace('=', ',')).intervals())
                .isEqualTo(expected);
        assertThat(read(plain, zone).intervals()).isEqualTo(expected);
        assertThat(read("t,n|2024-11-03 02:00,6|2024-11-03 01:00,2|2024-11-03 01:00,9|2024-11-03 00:00,4", zone)
                        .intervals())
                .isEqualTo(expected);
        assertThat(read("t,n|2024-11-03T04:00Z,4|2024-11-03T05:00Z,9|2024-11-03T06:00Z,2|2024-11-03T07:00Z,6", zone)
                        .intervals())
                .isEqualTo(expected);
        refused(
                plain,
                "line 4: the interval at 2024-11-03 01:00 repeats line 3; if the clocks went back that night, give --timezone");
    }

    @Test
    void skipsTheMissingHourOfSpringOnlyIfItIsEmpty() {
        String text = "t,n|2024-03-10 01:00,4|2024-03-10 02:00,0|2024-03-10 03:00,6";
        assertThat(read(text, DETECT.withZone(ZoneId.of("America/New_York"))).intervals())
                .containsExactly("2024-03-10T01:00-05:00=4", "2024-03-10T03:00-04:00=6");
        refused(
                text.replace(",0", ",3"),
                "line 3: 2024-03-10 02:00 has a count of 3",
                DETECT.withZone(ZoneId.of("America/New_York")));
    }

    @Test
    void addsQueuesAndFillsZerosWhenAsked() {
        String text =
                "t,calls|2024-03-14 07:00,1|2024-03-14 07:00,3|2024-03-14 08:00,2|2024-03-14 10:00,1|2024-03-15 07:00,6";
        assertThat(read(text, DETECT.withAddRepeats(true).withFillZeros(true)).values())
                .containsExactly(4L, 2L, 0L, 1L, 6L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
        2024-03-14 08:00,3|                  > line 6: the interval at 2024-03-14 08:00 repeats line 3
        2024-03-14 11:00,-3|                 > line 6, column 'calls': the count '-3' is negative
        2024-03-14 11:00,2.5|                > the count '2.5' is not a whole number
        2024-03-14 11:00,many|               > the count 'many' is not a number
        2024-03-14 11:00,1,234|              > line 6: the row has 3 cells
        2024-03-14 11:07,3|                  > line 6: 2024-03-14 11:07 is off the grid
        2024-02-30 11:00,3|                  > line 6, column 'time': '2024-02-30 11:00' is not a date
        2024-03-14 25:00,3|                  > line 6, column 'time': cannot read '2024-03-14 25:00'
        soon,3|2024-03-14 12:00,3|           > line 6, column 'time': cannot read 'soon'
        1900-01-01 00:00,3|                  > line 6, column 'time': '1900-01-01 00:00' lies outside
        2094-03-14 11:00,3|                  > line 6, column 'time': '2094-03-14 11:00' is too far
        13/04/2024 7:00,3|04/14/2024 7:00,3| > differently from '13/04/2024 7:00' on line 6
        2024-03-1                            > line 6: the last line, '2024-03-1', is cut off
        2024-03-14 11:0                      > is cut off
        2024-03-14 11:00,                    > is cut off
        """)
    void namesTheFaultyLine(String ending, String message) {
        refused(
                "time,calls|2024-03-14 07:00,5|2024-03-14 08:00,9|2024-03-14 09:00,4|2024-03-14 10:00,6|" + ending,
                message);
    }

    @Test
    void namesTheFlagThatSettlesADoubt() {
        String text = "time,sales,support|2024-03-14 07:00,5,1|2024-03-14 08:00,9,4";
        refused(text, "--count-column");
        refused(text, "names none of column 'time', column 'sales'", DETECT.withCountColumn("other"));
        assertThat(read(text, DETECT.withCountColumn("SUPPORT")).values()).containsExactly(1L, 4L);
        assertThat(read(text, DETECT.withCountColumn("2")).values()).containsExactly(5L, 9L);
        refused("time,calls|", "no rows");
    }

    @Test
    void refusesAChangeOfInterval() {
        LocalDateTime start = LocalDateTime.of(2024, 3, 14, 0, 0);
        refused(
                IntStream.range(0, 80)
                        .filter(i -> i < 40 || i % 2 == 0)
                        .mapToObj(i -> start.plusMinutes(15L * i) + ",4|")
                        .collect(Collectors.joining()),
                "30m apart and others 15m");
    }
}
