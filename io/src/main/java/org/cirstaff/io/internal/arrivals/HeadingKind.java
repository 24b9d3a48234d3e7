package org.cirstaff.io.internal.arrivals;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a heading may say about its column. Whole words count, whatever their case, accents and joints. Chinese,
 * Japanese and Korean words count anywhere, since those headings need not have joints.
 */
enum HeadingKind {
    YEAR("year jahr année año ano anno jaar rok год yıl"),
    MONTH("month monat mois mes mese maand miesiąc месяц"),
    DAY("day tag jour día giorno dag dzień день gün"),
    MINUTE("minute min minuto minuut minuta минута dakika"),
    DATE("date calldate dt yymmdd ddmmyy mmddyy datum fecha data dato дата tarih 日期 日付 날짜 일자", DAY),
    TIME("""
            time timestamp datetime calldate date day stamp ts epoch unix interval slot period hour hr hh hhmm start
            datum zeit uhrzeit stunde zeitstempel intervall heure horodatage intervalle tranche fecha hora horario
            intervalo franja ora orario intervallo fascia tijd tijdstip uur czas godzina дата время час интервал
            tarih saat 时间 時間 時刻 时段 日時 日期 日付 시간 일시"""),
    START("""
            start started starts starting starttime begin beginning from arrival arrived arrive offered received
            created queued entered beginn startzeit ankunft début arrivée inicio llegada chegada inizio arrivo
            starttijd aankomst początek начало başlangıç 开始 開始 시작"""),
    /** Marks a start among times, but above bare numbers it may as well mean their serial number. */
    ENTRY("""
            entry enter enqueue enqueued opened initiated origination reported eingang anrufzeit entrée entrada
            ingresso поступления 着信 来电 접수""", START),
    /** The name of a call's first event. */
    OPENING("new ring ringing incoming inbound setup invite enterqueue", ENTRY),
    END("""
            end ended ends ending endtime to until finish stop answer answered closed hangup disconnect ende endzeit
            bis fin hasta fim fine einde eindtijd koniec конец окончание bitiş 结束 終了 종료"""),
    /** What happens to a call after it has arrived. */
    LATER("""
            service ser svc talk agent connect connected pickup accept accepted assigned wrap acw hold exit left
            abandon abandoned complete completed completecaller completeagent finished disconnected released resolved
            dispatch dispatched scene departure discharge updated modified annahme gesprächsbeginn réponse décroché
            respuesta atención atendimento risposta ответа 接通 応答 응답""", END),
    OFFERED("""
            offered arrivals received incoming inbound presented nco angeboten angebotene eingehend eingehende
            eingegangen eingegangene reçus reçues offerts présentés entrants recibidos recibidas ofrecidos ofrecidas
            entrantes recebidos recebidas oferecidas ricevute ricevuti offerte entranti aangeboden inkomend inkomende
            ontvangen przychodzące oferowane поступило поступившие входящие gelen 呼入 来电 着信 入電 인입"""),
    COUNT("""
            count counts calls volume contacts n cnt visits chats tickets anrufe anzahl kontakte anrufvolumen appels
            llamadas cantidad volumen contactos chamadas ligações quantidade contatos chiamate contatti oproepen
            gesprekken aantal połączenia połączeń liczba звонки звонков вызовы вызовов количество çağrı samtal antal
            数量 件数 呼数 话务量 건수""", OFFERED),
    FORECAST("""
            forecast forecasts forecasted fcst expected predicted projected prognose prévision prévisions prévus
            previsión previstas pronóstico previsão previsione voorspelling prognoza прогноз tahmin 预测 予測 예측"""),
    OUTCOME("""
            answered handled abandoned abandons lost missed outbound forecast angenommen angenommene beantwortet
            beantwortete verloren verlorene ausgehende répondus traités décrochés abandonnés perdus sortants
            contestados contestadas atendidos atendidas abandonados abandonadas perdidos perdidas salientes risposte
            gestite abbandonate perse beantwoord beantwoorde gemist gemiste odebrane nieodebrane utracone отвечено
            отвеченные принято принятые потеряно пропущенные cevaplanan kaçan 接通 接听 放弃 応答 放棄 응답 포기"""),
    DURATION("""
            duration talk wait waiting hold handle wrap aht asa acw length secs sec seconds minutes mins avg average
            mean billsec dauer gesprächsdauer gesprächszeit wartezeit durée attente dmt duración espera promedio tmo
            duração tma durata attesa duur gespreksduur wachttijd trwania длительность ожидания süre süresi 时长 平均
            通話時間 통화시간 평균"""),
    IDENTITY("id uuid guid ucid callid uniqueid linkedid ani dnis caller phone"),
    /** Numbers that say where or what, never how many. */
    LABEL("""
            lat latitude lon lng long longitude zip zipcode postcode code priority severity district precinct zone
            ward station extension ext"""),
    /** What an identity may belong to, if each of its values stands for one arrival. */
    CALL("""
            call callid uniqueid linkedid ucid contact conversation interaction session chat ticket case incident anruf
            appel llamada chamada chiamata"""),
    EVENT("event eventtype action activity ereignis événement evento событие"),
    CALENDAR("week weekday dow hour minute row index unnamed woche semaine semana settimana", YEAR, MONTH, DAY);

    private static final Pattern JOINT = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern TOTAL = Pattern.compile("(?iu)(.*\\W)?((sub)?tota(l|ls|le|ux|al)|sum|summe|summary"
            + "|gesamt\\w*|average|avg|mean|razem|toplam|итого|всего|合計|合计|总计|합계)(\\W.*)?");

    @SuppressWarnings("ImmutableEnumChecker") // The set is unmodifiable.
    private final Set<String> words;

    HeadingKind(String words, HeadingKind... included) {
        this.words = Stream.concat(
                        Stream.of(plain(words).split("\\s+")),
                        Stream.of(included).flatMap(kind -> kind.words.stream()))
                .collect(Collectors.toUnmodifiableSet());
    }

    boolean describes(String heading) {
        return split(heading).stream().anyMatch(this::knows);
    }

    /** Whether the heading says this and nothing else. */
    boolean isAllOf(String heading) {
        List<String> parts = split(heading);
        return !parts.isEmpty() && words.containsAll(parts);
    }

    static boolean isTotal(String cell) {
        return TOTAL.matcher(cell).matches();
    }

    private boolean knows(String word) {
        return words.contains(word)
                || (word.chars().anyMatch(HeadingKind::isUnspaced)
                        && words.stream().anyMatch(known -> isUnspaced(known.charAt(0)) && word.contains(known)));
    }

    private static boolean isUnspaced(int letter) {
        return Character.isIdeographic(letter) || Character.UnicodeScript.of(letter) == Character.UnicodeScript.HANGUL;
    }

    static List<String> split(String heading) {
        return JOINT.splitAsStream(plain(heading))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static String plain(String text) {
        StringBuilder letters = new StringBuilder();
        for (char c : Normalizer.normalize(text, Normalizer.Form.NFD).toCharArray()) {
            if (Character.getType(c) != Character.NON_SPACING_MARK) {
                letters.append(c);
            }
        }
        return letters.toString();
    }
}
