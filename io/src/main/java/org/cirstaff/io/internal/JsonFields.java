package org.cirstaff.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The top-level fields of a stored JSON object, and where each stands. */
public final class JsonFields {
    /** The value is a Double, a double[], a String[], or the text of anything else. */
    private record PlacedValue(Object value, JsonLocation place) {}

    private final String file;
    private final Map<String, PlacedValue> fields = new HashMap<>();

    /**
     * Anything but an object has no fields. Arrays other than those named are passed over.
     *
     * @param kind what the file holds, for messages
     */
    public JsonFields(String file, String kind, byte[] bytes, Set<String> numberArrays, Set<String> textArrays) {
        this.file = file;
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try (JsonParser json = factory.createParser(bytes)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return;
            }
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                JsonToken token = json.nextToken();
                JsonLocation place = json.currentTokenLocation();
                Object value;
                if (token == JsonToken.START_ARRAY && numberArrays.contains(name)) {
                    value = readNumbers(name, json);
                } else if (token == JsonToken.START_ARRAY && textArrays.contains(name)) {
                    value = readTexts(json);
                } else {
                    value = token.isNumeric() ? (Object) json.getDoubleValue() : json.getText();
                    json.skipChildren();
                }
                fields.put(name, new PlacedValue(value, place));
            }
            if (json.nextToken() != null) {
                throw complaint(
                        json.currentTokenLocation(),
                        "there is more after the " + kind + ", on line "
                                + json.currentLocation().getLineNr());
            }
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
            throw at(
                    e.getLocation(),
                    file + line + ": not valid JSON: "
                            + e.getOriginalMessage().replaceFirst("( \\(start marker|: enable |: maybe a).*", ""));
        } catch (IOException e) {
            throw FileFault.unreadable(file, e);
        }
    }

    /** Empty if the field is missing or is no text. */
    public String text(String name) {
        return value(name) instanceof String text ? text : "";
    }

    /** Empty if the field is missing or is no array. */
    public List<String> texts(String name) {
        return value(name) instanceof String[] texts ? List.of(texts) : List.of();
    }

    public double number(String name) {
        Object value = value(name);
        if (value instanceof Double number && Double.isFinite(number)) {
            return number;
        }
        throw fault(
                name,
                value == null
                        ? "it has no " + name
                        : name + " must be a finite number, not " + MessageText.quote(value.toString()));
    }

    public double[] numbers(String name) {
        if (value(name) instanceof double[] numbers) {
            return numbers;
        }
        throw fault(name, "it needs " + name + ", an array of numbers");
    }

    /** A fault at this field, or of the whole file if it has no such field. */
    public FileFault fault(String name, String complaint) {
        PlacedValue field = fields.get(name);
        return complaint(field == null ? null : field.place(), complaint);
    }

    private @Nullable Object value(String name) {
        PlacedValue field = fields.get(name);
        return field == null ? null : field.value();
    }

    private FileFault complaint(@Nullable JsonLocation place, String complaint) {
        return at(place, "cannot read " + file + ": " + complaint);
    }

    private FileFault at(@Nullable JsonLocation place, String message) {
        return place == null
                ? FileFault.invalid(message, file)
                : FileFault.invalid(message, file, place.getLineNr(), String.valueOf(place.getColumnNr()));
    }

    private static String[] readTexts(JsonParser json) throws IOException {
        List<String> texts = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            texts.add(json.getText());
            json.skipChildren();
        }
        return texts.toArray(String[]::new);
    }

    private double[] readNumbers(String name, JsonParser json) throws IOException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (!json.currentToken().isNumeric()) {
                throw complaint(
                        json.currentTokenLocation(),
                        name + " must hold numbers, not " + MessageText.quote(json.getText()));
            }
            numbers.add(json.getDoubleValue());
        }
        return numbers.build().toArray();
    }
}
