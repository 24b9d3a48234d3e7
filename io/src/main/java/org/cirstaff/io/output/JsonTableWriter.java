package org.cirstaff.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.cirstaff.io.Decimals;

/** An array of objects, one a line. An empty cell is null, and a bad cell in a numeric column stays a string. */
final class JsonTableWriter implements TableWriter {
    private static final JsonFactory FACTORY = new JsonFactory().setRootValueSeparator(",\n");
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

    private final List<OutputColumn> columns;
    private final OutputStream out;
    private boolean started;

    JsonTableWriter(List<OutputColumn> columns, OutputStream out, boolean started) {
        this.started = started;
        this.columns = columns;
        this.out = out;
    }

    /** Every row has every field, so the first one tells. */
    static boolean startsWith(InputStream table, List<OutputColumn> columns) throws IOException {
        try (JsonParser json = FACTORY.createParser(table).disable(JsonParser.Feature.AUTO_CLOSE_SOURCE)) {
            boolean same = json.nextToken() == JsonToken.START_ARRAY && json.nextToken() == JsonToken.START_OBJECT;
            for (OutputColumn column : columns) {
                same = same && column.name().equals(json.nextFieldName()) && json.nextToken() != null;
            }
            return same && json.nextToken() == JsonToken.END_OBJECT;
        }
    }

    @Override
    public EncodedRows prepare(List<String[]> rows) throws IOException {
        StringWriter text = new StringWriter(256 * rows.size());
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            for (String[] row : rows) {
                json.writeStartObject();
                for (int i = 0; i < row.length; i++) {
                    json.writeFieldName(columns.get(i).name());
                    writeCell(json, row[i], columns.get(i).numeric());
                }
                json.writeEndObject();
            }
        }
        byte[] bytes = text.toString().getBytes(UTF_8);
        return () -> {
            out.write((started ? ",\n" : "[\n").getBytes(UTF_8));
            out.write(bytes);
            started = true;
        };
    }

    @Override
    public void finish() throws IOException {
        out.write((started ? "\n]\n" : "[]\n").getBytes(UTF_8));
    }

    private static void writeCell(JsonGenerator json, String cell, boolean numeric) throws IOException {
        String bare = numeric ? cell.strip() : cell;
        if (bare.isEmpty()) {
            json.writeNull();
        } else if (!numeric || !Decimals.isNumber(bare)) {
            json.writeString(cell);
        } else if (JSON_NUMBER.matcher(bare).matches()) {
            json.writeNumber(bare);
        } else {
            json.writeNumber(Double.parseDouble(bare));
        }
    }
}
