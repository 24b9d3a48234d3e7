package org.cirstaff.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cirstaff.io.ReadArrivals.read;
import static org.cirstaff.io.ReadArrivals.refused;
import static org.cirstaff.io.options.ArrivalOptions.DETECT;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cirstaff.io.options.ArrivalOptions;
import org.cirstaff.io.options.ArrivalOptions.DateOrder;
import org.cirstaff.io.options.ArrivalOptions.RowLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CallLogTest {
    private static final LocalDateTime SEVEN = LocalDateTime.of(2024, 3, 14, 7, 0);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-14 07:11:09|2024-03-14 07:04:59|2024-03-14 07:04:59",
                "call_id,time,duration|71,2024-03-14 07:11,60|72,2024-03-14 07:04,30|73,2024-03-14 07:02,45",
                "Ended,Answered,CallStart|2024-03-14 07:19:00,2024-03-14 07:16:00,2024-03-14 07:11:09|2024-03-14 07:06:00,,2024-03-14 07:04:59|2024-03-14 07:09:00,2024-03-14 07:05:10,2024-03-14 07:04:59",
                "2024-03-14 07:19:00,2024-03-14 07:11:09,12|2024-03-14 07:06:00,2024-03-14 07:04:59,80|2024-03-14 07:09:00,2024-03-14 07:04:59,7",
                "Date,Time,Talk time,Calls|3/14/24,7:11:09 AM,0:03:00,1|3/14/24,7:04:59 AM,0:01:10,1|3/15/24,Total,,|3/14/24,7:00:01 AM,0:00:20,1",
                "timestamp,queue|1710400269,a|1710399899,b|1710399601,a"
            })
    void countsCallsIntoIntervals(String text) {
        ArrivalOptions options = DETECT.withDateOrder(text.startsWith("Date") ? DateOrder.MDY : null);
        assertThat(read(text, options).intervals())
                .containsExactly("2024-03-14T07:00Z=2", "2024-03-14T07:05Z=0", "2024-03-14T07:10Z=1");
    }

    @Test
    void fillsDaysWithCallsAndLeavesOthersOut() {
        assertThat(read(
                                "t|2024-03-17 06:10:01|2024-03-14 13:00:07|2024-03-15 19:30:02",
                                DETECT.withBin(Duration.ofHours(6)))
                        .intervals())
                .containsExactly(
                        "2024-03-14T12:00Z=1",
                        "2024-03-14T18:00Z=0",
                        "2024-03-15T00:00Z=0",
                        "2024-03-15T06:00Z=0",
                        "2024-03-15T12:00Z=0",
                        "2024-03-15T18:00Z=1",
                        "2024-03-17T00:00Z=0",
                        "2024-03-17T06:00Z=1");
    }

    @Test
    void dropsAnIntervalThatTheLogCoversInPart() {
        ReadArrivals file = read(IntStream.range(200, 1200)
                .mapToObj(i -> SEVEN.plusSeconds(i) + "|")
                .collect(Collectors.joining()));
        assertThat(file.intervals())
                .containsExactly("2024-03-14T07:05Z=300", "2024-03-14T07:10Z=300", "2024-03-14T07:15Z=300");
        assertThat(file.notes()).contains("100 calls left out");
    }

    @Test
    void countsOnTheClockOfTheZone() {
        String text = "t|2024-03-14T07:29:59Z|2024-03-14T07:30:01Z|2024-03-14T08:12:10Z";
        assertThat(read(text, DETECT.withZone(ZoneId.of("Asia/Kolkata")).withBin(Duration.ofHours(1)))
                        .intervals())
                .containsExactly("2024-03-14T12:00+05:30=1", "2024-03-14T13:00+05:30=2");
        assertThat(read(text).notes()).contains("UTC", "--timezone");
    }

    @Test
    void followsClockChanges() {
        assertThat(read(
                                "t|2024-10-27T02:10:07+02:00|2024-10-27T02:20:01+01:00|2024-10-27T02:43:09+01:00",
                                DETECT.withBin(Duration.ofHours(1)))
                        .intervals())
                .containsExactly("2024-10-27T02:00+02:00=1", "2024-10-27T02:00+01:00=2");
        assertThat(read(
                                "t|2024-10-27 01:10:07|2024-10-27 02:20:01|2024-10-27 03:43:09",
                                DETECT.withBin(Duration.ofHours(1)).withZone(ZoneId.of("Europe/Paris")))
                        .intervals())
                .containsExactly("2024-10-27T01:00+02:00=1", "2024-10-27T03:00+01:00=1");
        refused(
                "t|2024-03-31 01:10:07|2024-03-31 02:21:01|",
                "line 3: there is a call near 2024-03-31 02:20",
                DETECT.withZone(ZoneId.of("Europe/Paris")));
    }

    @Test
    void widensTheIntervalToTheRoundingOfTheTimes() {
        String text = IntStream.range(0, 40)
                .mapToObj(i -> SEVEN.plusMinutes(i / 10 * 30L) + "|")
                .collect(Collectors.joining());
        assertThat(read(text).counts().interval()).isEqualTo(Duration.ofMinutes(30));
        assertThat(read(text).values()).containsExactly(10L, 10L, 10L, 10L);
        refused(text, "multiples of 30m", DETECT.withBin(Duration.ofMinutes(5)));
    }

    @Test
    void asksWhenRowsMayBeCallsOrCounts() {
        String text = "time,x|2024-03-14 07:01,60|2024-03-14 07:04,30|2024-03-14 07:13,45";
        refused(text, "--layout calls");
        assertThat(read(text, DETECT.withLayout(RowLayout.CALLS)).values()).containsExactly(2L, 0L, 1L);
    }

    @Test
    void refusesStrayYearsAndCutLines() {
        String text = "time,agent|2024-03-14 07:01:10,a|2024-03-14 07:04:20,b|";
        refused(text + "9999-12-31 23:59:59,c|", "line 4");
        refused(
                text + "2003-01-01 10:00:01,c|",
                "line 4, column 'time': '2003-01-01 10:00:01' is too far from the other dates: a file may span 2,000,000");
        refused(text + "2024-03-14 07:05", "line 4: the last line");
    }
}
