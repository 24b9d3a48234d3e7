package org.cirstaff.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.io.options.ArrivalOptions;
import org.cirstaff.staffing.Demand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastFileTest {
    private static final ArrivalOptions DETECT = ArrivalOptions.DETECT;

    /** A tilde stands for a line break. */
    private static ByteArrayInputStream stream(String text) {
        return new ByteArrayInputStream((text.replace('~', '\n') + "\n").getBytes(UTF_8));
    }

    private static ForecastFile read(String text, ArrivalOptions options) {
        return ForecastFile.read(stream(text), "f.csv", options);
    }

    /** Each row as its time, minutes, calls, handle seconds and servers. */
    private static List<String> rows(String text, ArrivalOptions options) {
        return read(text, options).forecast().rows().stream()
                .map(row -> row.start().toLocalTime() + " " + row.length().toMinutes() + " " + row.calls() + " "
                        + row.handleTime().map(Duration::toSeconds).orElse(-1L) + " "
                        + row.servers().orElse(-1))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Time,Calls,AHT (s)~2025-03-17,09:00,212,262~2025-03-17,09:30,305.5,240",
                "Date;Time;Volume;Handle time（sec）~17.03.2025;09:30;305,5;240~17.03.2025;09:00;212;262,0",
                "Forecast,March~~timestamp,Forecast,aht~2025-03-17T09:00,212,04:22~2025-03-17T09:30,305.5,4:00~Total,517.5,",
                "Date,Interval,Calls offered,Service time~3/17/25,09:00-09:30,212,00:04:22~,09:30-10:00,305.5,00:04:00",
                "Date,Interval end,Actual calls,Forecast calls,aht_min~2025-03-17,09:30,1,212,262s~2025-03-17,10:00,2,305.5,4",
                "Time,calls/h,Avg AHT (mm:ss)~09:00,424,4:22~09:30,611,4m",
                "Made on,2025-03-10~Start,End,Anrufe,AHT in seconds~09:00,09:30,212,262~09:30,10:00,305.5,240",
                "year,month,day,time,Calls per 30 min,ahtSec~2025,3,17,09:00,212,262~2025,3,17,09:30,305.5,240"
            })
    void everydayFormsAgree(String text) {
        assertThat(rows(text, DETECT)).containsExactly("09:00 30 212.0 262 -1", "09:30 30 305.5 240 -1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,calls,aht~09:00,5,262~09:30,5,262            | give --unit aht=s
            time,calls,aht (s)~09:00,5,0~09:30,5,262          | line 2, column 'aht (s)'
            time,calls~09:00,5~09:30,-1                       | is negative
            time,calls,servers~09:00,5,2.5~09:30,5,2          | not a whole number
            time,calls~09:00,5~09:30,305,5                    | needs quotes
            time,calls~09:00,5~09:30,5~09:30,6                | repeats line 3
            time,calls,open_minutes~09:00,5,45~09:30,5,30     | starts within the 45m
            time,servers,aht~09:00,5,4m~09:30,5,4m            | no column holds the expected calls
            """)
    void faultsAreNamed(String text, String message) {
        assertThatThrownBy(() -> read(text, DETECT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anOptionGivesTheUnitThatAHeadingLacks() {
        assertThat(rows("Hour,calls,Handle time~9,5,4~10,5,90s", DETECT.withUnit("aht", "min")))
                .containsExactly("09:00 60 5.0 240 -1", "10:00 60 5.0 90 -1");
        assertThatThrownBy(() -> read("time,calls,aht (s)~09:00,5,4", DETECT.withUnit("aht", "min")))
                .hasMessageContaining("contradicts");
        assertThatThrownBy(() -> read("time,calls~09:00,5", DETECT.withUnit("ath", "s")))
                .hasMessageContaining("names no column");
    }

    @Test
    void aLoneRowTakesItsLengthFromWhatThereIs() {
        assertThat(read("Date,Time,Calls~2025-03-17,09:00,212", DETECT).notes().get(1))
                .contains("taken as 30m");
        assertThat(rows("time,calls~09:00,5", DETECT.withBin(Duration.ofHours(1))))
                .containsExactly("09:00 60 5.0 -1 -1");
        assertThat(rows("start,end,calls~09:00,09:15,5", DETECT)).containsExactly("09:00 15 5.0 -1 -1");
    }

    @Test
    void plansReadBack() {
        ForecastFile dated = read(
                "timestamp,weekday,start,calls,calls_sd,kappa,servers,rostered,erlang_servers,service_level,mean_wait_seconds,error"
                        + "~2025-03-17T09:00,Monday,09:00,2000,60,0.5,7,10,6,0.8,12,1e-5"
                        + "~2025-03-17T09:30,Monday,09:30,2100,61,0.5,0,11,7,0.8,12,1e-5",
                DETECT);
        Forecast.Row first = dated.forecast().rows().get(0);
        assertThat(first.servers()).hasValue(7);
        assertThat(first.callsSd()).hasValue(60);
        assertThat(first.kappa()).hasValue(0.5);
        assertThat(dated.notes()).hasSize(1);
        String weekly = "weekday,start,open_minutes,calls,servers,time_unit~Monday,06:00,300,50,3,hour"
                + "~Monday,12:00,360,60,4,hour~Monday,18:00,180,9,2,hour~Tuesday,06:00,300,50,3,hour~Tuesday,12:00,360,60,4,hour";
        assertThat(rows(weekly, DETECT)).startsWith("07:00 300 50.0 -1 3", "12:00 360 60.0 -1 4", "18:00 180 9.0 -1 2");
        assertThat(read(weekly, DETECT).forecast().rows().get(3).start().toLocalDateTime())
                .isEqualTo(LocalDateTime.of(2024, 1, 2, 7, 0));
        assertThat(rows("weekday,start,open_minutes,calls~Monday,00:00,720,5~Tuesday,00:00,720,6", DETECT))
                .containsExactly("00:00 720 5.0 -1 -1", "00:00 720 6.0 -1 -1");
    }

    @Test
    void onlyThoseAtWorkAreServers() {
        assertThat(rows("time,calls,Agents~09:00,5,3", DETECT)).containsExactly("09:00 30 5.0 -1 3");
        ForecastFile file = read("time,calls,rostered,erlang_servers,Handel time~09:00,5,3,2,4m", DETECT);
        assertThat(file.forecast().rows().get(0).servers()).isEmpty();
        assertThat(file.notes().get(1))
                .contains("not taken for servers", "'Handel time' is not read; to use it, call it aht");
    }

    @Test
    void queuesAreChosenOrAdded() {
        String text = "time,queue,calls,aht (s),staff~09:00,a,10,100,2~09:00,b,30,200,3~09:30,a,0,0,1~09:30,b,0,,1";
        assertThat(rows(text, DETECT.where("queue", "b"))).containsExactly("09:00 30 30.0 200 3", "09:30 30 0.0 200 1");
        assertThat(rows(text, DETECT.withAddRepeats(true)))
                .containsExactly("09:00 30 40.0 175 5", "09:30 30 0.0 175 2");
    }

    @Test
    void gapsAreClosedUnlessFilled() {
        String text = "time,calls~09:00,1~09:30,2~10:00,~10:30,4";
        assertThat(rows(text, DETECT)).hasSize(3);
        assertThat(rows(text, DETECT.withFillZeros(true))).hasSize(4).contains("10:00 30 0.0 -1 -1");
    }

    @Test
    void nightsAndChangesOfClockKeepTheirOrder() {
        assertThat(rows("time,calls~22:00,1~23:00,2~00:00,3", DETECT)).endsWith("00:00 60 3.0 -1 -1");
        assertThat(rows(
                        "timestamp,calls~2025-03-29 20:00,1~2025-03-30 00:00,2~2025-03-30 04:00,3",
                        DETECT.withZone(ZoneId.of("Europe/London"))))
                .containsExactly("20:00 240 1.0 -1 -1", "00:00 180 2.0 -1 -1", "04:00 240 3.0 -1 -1");
    }

    @Test
    void tooManyRowsAreRefusedBeforeTheRestIsRead() {
        StringBuilder text = new StringBuilder("timestamp,calls~");
        text.append("2025-03-17 09:00,1~".repeat(Demand.MAX_INTERVALS + 1)).append("2025-03-17 09:00,bad");
        assertThatThrownBy(() -> read(text.toString(), DETECT)).hasMessageContaining("may hold 200,000 intervals");
    }

    @Test
    void aForecastGivenAsHistoryIsRecognised() {
        for (String text :
                List.of("timestamp,calls~2025-03-17 09:00,2.5~2025-03-17 09:30,2", "time,calls~09:00,2~09:30,2")) {
            assertThatThrownBy(() -> ArrivalsFile.read(stream(text), "f.csv", DETECT))
                    .hasMessageContaining("--forecast");
        }
        for (String heading : List.of("calls,AHT (s)", "calls,kappa", "Forecast calls,site")) {
            String text = "timestamp," + heading + "~2025-03-17 09:00,2,1~2025-03-17 09:30,2,1";
            assertThat(ArrivalsFile.read(stream(text), "f.csv", DETECT).notes())
                    .anyMatch(note -> note.contains("--forecast"));
        }
        String history =
                "timestamp,calls,AHT (s)~2025-01-17 09:00,2,1~2025-01-17 09:30,2,1~2025-01-17 10:00,2,1~2025-03-17 09:00,2,1";
        assertThat(ArrivalsFile.read(stream(history), "f.csv", DETECT).notes())
                .noneMatch(note -> note.contains("--forecast"));
    }
}
