package org.cirstaff.io.internal.arrivals;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cirstaff.io.internal.MessageText;
import org.cirstaff.io.internal.table.TableFile;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.io.options.ArrivalOptions;
import org.jspecify.annotations.Nullable;

/** Reads a list of days: a column of dates among any others, or columns of first and last days. */
public final class DateListReading {
    /** Centuries of holidays. A longer file is some other table. */
    private static final int MOST_ROWS = 10_000;

    private static final int LONGEST_RANGE = 366;

    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    /** As in "Wednesday 25 December 2024". */
    private static final int MOST_WORDS = 4;

    /** Two numbers of the register. */
    private record WrittenDays(int first, int last, long line) {}

    private final SampledRows sheet;
    private final DateRegister dates;
    private final List<TextRow> rows = new ArrayList<>();
    private final List<WrittenDays> found = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private TextRow heading = new TextRow(0, List.of());

    private DateListReading(TableFile source, ArrivalOptions options) {
        sheet = new SampledRows(source);
        dates = new DateRegister(sheet, options);
        for (TextRow row = sheet.next(); row != null; row = sheet.next()) {
            if (rows.size() == MOST_ROWS) {
                throw sheet.fault("a list of holidays may have " + NoteWording.count(MOST_ROWS, "row"));
            }
            // A comma within a lone date, as in "Dec 25, 2024", looks like a delimiter.
            String whole = String.join(" ", row.stripped());
            boolean parted = row.cells().stream().allMatch(cell -> date(cell) == null) && date(whole) != null;
            rows.add(parted ? new TextRow(row.line(), List.of(whole)) : row);
        }
    }

    /** Tells the options' listener what was read. Whatever is wrong or unclear is a {@code FileFault}. */
    public static Set<LocalDate> read(TableFile source, ArrivalOptions options) {
        DateListReading reading = new DateListReading(source, options);
        reading.spellSerials();
        reading.findDays();
        NavigableSet<LocalDate> days = reading.days();
        reading.dates.remark().ifPresent(reading.remarks::add);
        reading.remarks.add(
                0, NoteWording.count(days.size(), "holiday") + " from " + days.first() + " to " + days.last());
        options.readOptions().noteListener().accept(source.name() + ": " + String.join("; ", reading.remarks));
        return Collections.unmodifiableSet(days);
    }

    /** Under a heading that says date, five digits are a spreadsheet's count of days. */
    private void spellSerials() {
        Set<Integer> headed = new TreeSet<>();
        rows.replaceAll(row -> {
            List<String> cells = new ArrayList<>(row.stripped());
            for (int i = 0; i < cells.size(); i++) {
                if (headed.contains(i) && cells.get(i).matches("\\d{5}")) {
                    cells.set(
                            i,
                            SERIAL_ZERO.plusDays(Long.parseLong(cells.get(i))).toString());
                } else if (HeadingKind.DATE.describes(cells.get(i))) {
                    headed.add(i);
                }
            }
            return new TextRow(row.line(), cells);
        });
    }

    private void findDays() {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<Integer> dated = IntStream.range(0, width)
                .filter(column -> rows.stream().anyMatch(row -> date(row.cell(column)) != null))
                .boxed()
                .toList();
        if (dated.isEmpty()) {
            throw sheet.fault("no column holds dates, such as 2024-12-25");
        }
        int top = 0;
        while (!hasDate(rows.get(top)) && !startsWithNumbers(rows.get(top).cell(dated.get(0)))) {
            heading = rows.get(top++);
        }
        int main = dated.get(0);
        boolean ranges = dated.size() > 1 && HeadingKind.END.describes(heading.cell(dated.get(1)));
        List<Integer> singles = new ArrayList<>();
        for (int column : dated.subList(ranges ? 2 : 1, dated.size())) {
            if (top == 0 || HeadingKind.split(heading.cell(column)).contains("observed")) {
                singles.add(column);
            } else {
                remarks.add(label(column).text() + " is not read");
            }
        }
        int skipped = 0;
        for (TextRow row : rows.subList(top, rows.size())) {
            if (row.cell(main).startsWith("#") || (!hasDate(row) && !startsWithNumbers(row.cell(main)))) {
                skipped++;
                continue;
            }
            add(row, main, ranges && !CellValues.isGap(row.cell(dated.get(1))) ? dated.get(1) : main);
            singles.stream()
                    .filter(column -> date(row.cell(column)) != null)
                    .forEach(column -> add(row, column, column));
        }
        if (found.isEmpty()) {
            throw sheet.fault("no column holds dates, such as 2024-12-25");
        } else if (skipped > 0) {
            remarks.add("skipped " + NoteWording.count(skipped, "row") + " without a date");
        }
    }

    private void add(TextRow row, int firstColumn, int lastColumn) {
        String last = row.cell(lastColumn);
        int dots = last.indexOf("..");
        found.add(new WrittenDays(
                number(row, firstColumn, row.cell(firstColumn)),
                number(row, lastColumn, dots < 0 ? last : last.substring(dots + 2)),
                row.line()));
    }

    private int number(TextRow row, int column, String text) {
        Timestamp stamp = date(text);
        if (stamp == null) {
            throw sheet.fault(
                    row.line(), label(column), MessageText.quote(text) + " is not a date, such as 2024-12-25");
        }
        int known = dates.find(stamp);
        return known >= 0 ? known : dates.add(stamp, row.line(), label(column), text);
    }

    private NavigableSet<LocalDate> days() {
        long[] epochDays = dates.resolveAnySpan();
        NavigableSet<LocalDate> days = new TreeSet<>();
        for (WrittenDays range : found) {
            long length = epochDays[range.last] - epochDays[range.first] + 1;
            if (length < 1 || length > LONGEST_RANGE) {
                throw sheet.fault(
                        range.line, length < 1 ? "the days end before they start" : "the days last over a year");
            }
            LocalDate first = LocalDate.ofEpochDay(epochDays[range.first]);
            first.datesUntil(first.plusDays(length)).forEach(days::add);
        }
        return days;
    }

    private ColumnLabel label(int column) {
        return ColumnLabel.of(column, heading.cell(column));
    }

    private static boolean hasDate(TextRow row) {
        return row.cells().stream().anyMatch(cell -> date(cell) != null);
    }

    /** A slip in a date, which must not pass for a title. */
    private static boolean startsWithNumbers(String cell) {
        return cell.matches("\\d+[-./]\\d.*");
    }

    /** The date that a cell starts with. A name or the end of a range may follow it. */
    private static @Nullable Timestamp date(String cell) {
        List<String> words = List.of(cell.strip().split("\\.\\.", 2)[0].split("\\s+", MOST_WORDS + 1));
        return IntStream.iterate(words.size(), count -> count > 0, count -> count - 1)
                .mapToObj(count -> String.join(" ", words.subList(0, count)))
                .map(text -> text.replaceFirst("^((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)$", "$1-$2-$3"))
                .map(text -> StampScanner.scan(text, false))
                .filter(Objects::nonNull)
                .filter(stamp -> stamp.date() != null)
                .findFirst()
                .orElse(null);
    }
}
