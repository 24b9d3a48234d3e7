package org.cirstaff.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.cirstaff.io.Decimals;

/** CSV that is safe to open in a spreadsheet. Commons CSV is loaded only for a cell that needs quotes. */
final class CsvWriter implements TableWriter {
    private final OutputStream out;

    /** For further rows, with no heading. */
    CsvWriter(OutputStream out) {
        this.out = out;
    }

    CsvWriter(List<OutputColumn> columns, OutputStream out) throws IOException {
        this(out);
        String[] names = new String[columns.size()];
        for (int i = 0; i < names.length; i++) {
            names[i] = columns.get(i).name();
        }
        out.write(encode(List.<String[]>of(names)));
    }

    @Override
    public Block prepare(List<String[]> rows) {
        byte[] bytes = encode(rows);
        return () -> out.write(bytes);
    }

    @Override
    public void finish() {}

    private static byte[] encode(List<String[]> rows) {
        StringBuilder text = new StringBuilder(128 * rows.size());
        for (String[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                String cell = looksLikeFormula(row[i]) ? "'" + row[i] : row[i];
                text.append(needsQuotes(cell) ? CSVFormat.RFC4180.format(cell) : cell);
                text.append(i + 1 < row.length ? ',' : '\n');
            }
        }
        return text.toString().getBytes(UTF_8);
    }

    private static boolean looksLikeFormula(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (!isInvisible(c)) {
                return "=+-@".indexOf(c) >= 0 && !Decimals.isNumber(cell.strip());
            }
        }
        return false;
    }

    /** A spreadsheet may trim any of these, and so uncover a formula behind them. */
    private static boolean isInvisible(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.isIdentifierIgnorable(c)));
    }

    private static boolean needsQuotes(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == ',' || c == '"' || c == '\n' || c == '\r') {
                return true;
            }
        }
        return false;
    }
}
