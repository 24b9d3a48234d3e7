package org.cirstaff.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cirstaff.io.ReadArrivals.read;
import static org.cirstaff.io.ReadArrivals.refused;
import static org.cirstaff.io.ReadArrivals.resource;
import static org.cirstaff.io.ReadArrivals.verbatim;
import static org.cirstaff.io.options.ArrivalOptions.DETECT;

import java.time.Duration;
import org.cirstaff.io.options.ArrivalOptions;
import org.cirstaff.io.options.ArrivalOptions.DateOrder;
import org.cirstaff.io.options.ArrivalOptions.RowLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrivalColumnsTest {
    @Test
    void readsASpanishExport() {
        ReadArrivals file = verbatim(resource("spanish_counts.csv"), DETECT.withDateOrder(DateOrder.DMY));
        assertThat(file.total()).isEqualTo(2807);
        assertThat(file.notes()).contains("column 'recibidos'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Hour,Calls answered,Presented",
                "Datum,Stunde,Angenommene Anrufe,Eingehende Anrufe",
                "Jour,Heure,Appels traités,Appels reçus",
                "FECHA,HORA,LLAMADAS_ATENDIDAS,LLAMADAS_OFRECIDAS",
                "Data,Horário,Chamadas atendidas,Chamadas recebidas",
                "Data,Ora,Chiamate gestite,Chiamate ricevute",
                "Datum,Uur,Beantwoord,Aangeboden",
                "Data,Godzina,Połączenia odebrane,Połączenia przychodzące",
                "Дата,Час,Принято звонков,Поступило звонков",
                "Tarih,Saat,Cevaplanan çağrı,Gelen çağrı",
                "日期,时段,接通数量,呼入量",
                "日付,時間帯,応答件数,着信数",
                "날짜,시간대,응답건수,인입호"
            })
    void knowsTheUsualHeadings(String heading) {
        assertThat(read(heading + "|2024-03-14,12,4,5|2024-03-14,13,7,9").intervals())
                .containsExactly("2024-03-14T12:00Z=5", "2024-03-14T13:00Z=9");
    }

    @Test
    void readsADateInForeignParts() {
        assertThat(read("Año,Mes,Día,Hora,y|2024,3,14,12,5|2024,3,14,13,9").intervals())
                .containsExactly("2024-03-14T12:00Z=5", "2024-03-14T13:00Z=9");
    }

    @Test
    void saysWhenCountsMayBeOnlyTheAnswered() {
        assertThat(read("time,All,Calls answered|2024-03-14 12:00,5,4|2024-03-14 13:00,9,7")
                        .notes())
                .contains("may not count every call", "column 'All'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
        q,t,n|a,2024-03-14 7:00,5|a,2024-03-14 8:00,9     # --time-column q   # try column 't'
        q,t,n|a,2024-03-14 7:00,5|a,2024-03-14 8:00,9     # --count-column q  # try column 'n'
        q,d,t,n|a,2024-03-14,7:00,5|a,2024-03-14,8:00,9   # --date-column q   # try column 'd'
        x,t,n|240314,7:00,5|240315,8:00,9                 # --time-column t   # may be column 'x'
        t,q|2024-03-14 7:00,a|2024-03-14 8:00,a           # --layout counts   # no counts to read
        t,n|2024-03-14 7:00,5|2024-03-14 8:00,9           # --layout counts --bin 1h # drop it
        t,n|14/03/2024 7:00,5|14/03/2024 8:00,9           # --date-order mdy  # would as dmy
        d,x,n|2024-03-14,7,5|2024-03-14,8,9|2024-03-15,7,4 # --count-column n # give --time-column x
        """)
    void offersWhatWouldBeRight(String text, String flags, String offer) {
        String[] words = flags.split(" ", -1);
        ArrivalOptions options = switch (words[0]) {
            case "--time-column" -> DETECT.withTimeColumn(words[1]);
            case "--date-column" -> DETECT.withDateColumn(words[1]);
            case "--count-column" -> DETECT.withCountColumn(words[1]);
            case "--date-order" -> DETECT.withDateOrder(DateOrder.MDY);
            default -> DETECT.withLayout(RowLayout.COUNTS).withBin(words.length > 2 ? Duration.ofHours(1) : null);
        };
        assertThatThrownBy(() -> read(text, options))
                .hasMessageContaining(offer)
                .message()
                .doesNotContain("give " + words[0], "with " + words[0], "check " + words[0]);
    }

    @Test
    void offersTheRightColumnOfAWideFile() {
        String wide = "a,b,c,d,e,f,g,h,i,j,k,l,m,";
        refused(
                wide + "time,calls|" + wide + "2024-03-14 7:00,5|" + wide + "2024-03-14 8:00,9",
                "none of column 'calls'",
                DETECT.withCountColumn("cals"));
    }
}
