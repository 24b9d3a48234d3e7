package org.cirstaff.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.cirstaff.io.Decimals;

/** CSV that is safe to open in a spreadsheet. */
final class CsvTableWriter implements TableWriter {
    /** FastCSV quotes a first cell that starts with its comment character. No guarded cell starts with this one. */
    private static final char NO_COMMENTS = '=';

    private final OutputStream out;

    /** For further rows, with no heading. */
    CsvTableWriter(OutputStream out) {
        this.out = out;
    }

    CsvTableWriter(List<OutputColumn> columns, OutputStream out) throws IOException {
        this(out);
        out.write(heading(columns));
    }

    static boolean startsWith(InputStream table, List<OutputColumn> columns) throws IOException {
        byte[] heading = heading(columns);
        return Arrays.equals(table.readNBytes(heading.length), heading);
    }

    @Override
    public EncodedRows prepare(List<String[]> rows) throws IOException {
        byte[] bytes = encode(rows);
        return () -> out.write(bytes);
    }

    @Override
    public void finish() {}

    private static byte[] heading(List<OutputColumn> columns) throws IOException {
        String[] names = new String[columns.size()];
        for (int i = 0; i < names.length; i++) {
            names[i] = columns.get(i).name();
        }
        return encode(List.<String[]>of(names));
    }

    private static byte[] encode(List<String[]> rows) throws IOException {
        StringWriter text = new StringWriter(128 * rows.size());
        try (CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .commentCharacter(NO_COMMENTS)
                .build(text)) {
            for (String[] row : rows) {
                String[] guarded = new String[row.length];
                for (int i = 0; i < row.length; i++) {
                    guarded[i] = looksLikeFormula(row[i]) ? "'" + row[i] : row[i];
                }
                csv.writeRecord(guarded);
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
}
