package org.cirstaff.cli.release;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table in CSV or JSON, or a model file as one row. JSON strings keep their quotes, so a change of type shows. */
public record RecordedTable(List<Map<String, String>> rows) {
    public static RecordedTable parse(String text) throws IOException {
        List<Map<String, String>> rows = new ArrayList<>();
        if (text.startsWith("[") || text.startsWith("{")) {
            try (JsonParser json = new JsonFactory().createParser(text)) {
                while (json.nextToken() != null) {
                    if (json.currentToken() == JsonToken.START_OBJECT) {
                        rows.add(new LinkedHashMap<>());
                        flatten(json, "", rows.get(rows.size() - 1));
                    }
                }
            }
        } else {
            try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(text)) {
                csv.forEach(row -> rows.add(row.getFieldsAsMap()));
            }
        }
        return new RecordedTable(rows);
    }

    private static void flatten(JsonParser json, String name, Map<String, String> row) throws IOException {
        switch (json.currentToken()) {
            case START_OBJECT -> {
                while (json.nextToken() != JsonToken.END_OBJECT) {
                    String field = json.currentName();
                    json.nextToken();
                    flatten(json, name.isEmpty() ? field : name + "." + field, row);
                }
            }
            case START_ARRAY -> {
                for (int i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
                    flatten(json, name + "[" + i + "]", row);
                }
            }
            case VALUE_STRING -> row.put(name, '"' + json.getText() + '"');
            default -> row.put(name, json.getText());
        }
    }

    /** Where {@code now} departs from this table. It may have more fields, anywhere. */
    public List<String> breaks(RecordedTable now, boolean fitted) {
        if (now.rows.size() != rows.size()) {
            return List.of(now.rows.size() + " rows, not " + rows.size());
        }
        List<String> breaks = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Map<String, String> was = rows.get(i);
            Map<String, String> is = now.rows.get(i);
            List<String> kept = is.keySet().stream().filter(was::containsKey).toList();
            if (!kept.equals(List.copyOf(was.keySet()))) {
                return List.of("the fields are " + is.keySet() + ", not " + was.keySet());
            }
            for (String field : kept) {
                if (!Agreement.holds(field, was, is.get(field), fitted)) {
                    breaks.add("row " + (i + 1) + ": " + field + " is " + is.get(field) + ", not " + was.get(field));
                }
            }
        }
        return breaks;
    }
}
