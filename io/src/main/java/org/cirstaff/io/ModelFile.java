package org.cirstaff.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.cirstaff.calibration.Fit;
import org.cirstaff.io.output.Precision;
import org.cirstaff.staffing.ArrivalModel;

/** The stored form of a model. docs/files.md describes it; every released version must stay readable. */
public final class ModelFile {
    private static final String FORMAT = "cirstaff-model";
    private static final int VERSION = 1;
    private static final int MOST_BYTES = 32 << 20;

    private ModelFile() {}

    /** Whether a file is JSON, by its name or else by its first visible character. A pipe is not peeked into. */
    public static boolean isModel(String file) {
        if (file.toLowerCase(Locale.ROOT).endsWith(".json")) {
            return true;
        } else if (!Files.isRegularFile(Path.of(file))) {
            return false;
        }
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            for (byte next : in.readNBytes(256)) {
                // Spaces, the zeros of UTF-16 and the bytes of a byte-order mark all lie at or below a space.
                if (next > ' ') {
                    return next == '{';
                }
            }
            return false;
        } catch (IOException e) {
            throw new UsageException("cannot read " + file + ": " + Messages.reason(e));
        }
    }

    public static void write(Fit fit, OutputStream out) throws IOException {
        ArrivalModel model = fit.model();
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            json.writeStartObject();
            json.writeStringField("format", FORMAT);
            json.writeNumberField("version", VERSION);
            json.writeStringField("time_unit", "hour");
            write(json, "alpha", fit.alpha());
            write(json, "kappa", fit.kappa());
            write(json, "sigma", fit.sigma());
            json.writeStringField("verdict", fit.verdict().name().toLowerCase(Locale.ROOT));
            json.writeStringField("model_fits", fit.misfits().isEmpty() ? "yes" : "no");
            json.writeArrayFieldStart("misfits");
            for (Fit.Misfit misfit : fit.misfits()) {
                json.writeString(misfit.message());
            }
            json.writeEndArray();
            json.writeNumberField("slot_seconds", model.slot().toSeconds());
            json.writeArrayFieldStart("profile");
            for (double rate : model.profile()) {
                json.writeNumber(rate / fit.alpha().value());
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void write(JsonGenerator json, String name, Fit.Parameter parameter) throws IOException {
        json.writeNumberField(name, parameter.value());
        if (Double.isFinite(parameter.standardError())) {
            json.writeNumberField(name + "_se", parameter.standardError());
        } else {
            json.writeNullField(name + "_se");
        }
    }

    /** A model and what its fit said of it. {@code modelFits} is empty in a file that does not say. */
    public record Stored(ArrivalModel model, String modelFits, List<String> misfits) {}

    public static ArrivalModel read(String file) {
        return load(file).model();
    }

    public static Stored load(String file) {
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new IllegalArgumentException("it is larger than the limit of 32 MB for a model");
            }
            Map<String, Object> fields = fields(bytes);
            String fits = String.valueOf(fields.get("model_fits"));
            return new Stored(
                    model(fields),
                    fits.equals("yes") || fits.equals("no") ? fits : "",
                    fields.get("misfits") instanceof String[] misfits ? List.of(misfits) : List.of());
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
            throw new UsageException(file + line + ": not valid JSON: "
                    + e.getOriginalMessage().replaceFirst("( \\(start marker|: enable |: maybe a).*", ""));
        } catch (IOException | IllegalArgumentException e) {
            throw new UsageException("cannot read " + file + ": " + Messages.reason(e));
        }
    }

    /** The top-level fields: numbers as Double, arrays of numbers as double[], and anything else as its text. */
    private static Map<String, Object> fields(byte[] bytes) throws IOException {
        Map<String, Object> fields = new HashMap<>();
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try (JsonParser json = factory.createParser(bytes)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return fields;
            }
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                JsonToken token = json.nextToken();
                if (token == JsonToken.START_ARRAY && name.equals("profile")) {
                    fields.put(name, numbers(json));
                } else if (token == JsonToken.START_ARRAY && name.equals("misfits")) {
                    fields.put(name, texts(json));
                } else {
                    fields.put(name, token.isNumeric() ? (Object) json.getDoubleValue() : json.getText());
                    json.skipChildren();
                }
            }
            if (json.nextToken() != null) {
                throw new IllegalArgumentException("there is more after the model, on line "
                        + json.currentLocation().getLineNr());
            }
        }
        return fields;
    }

    private static String[] texts(JsonParser json) throws IOException {
        List<String> texts = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            texts.add(json.getText());
            json.skipChildren();
        }
        return texts.toArray(String[]::new);
    }

    private static double[] numbers(JsonParser json) throws IOException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (!json.currentToken().isNumeric()) {
                throw new IllegalArgumentException("profile must hold numbers, not " + Messages.quote(json.getText()));
            }
            numbers.add(json.getDoubleValue());
        }
        return numbers.build().toArray();
    }

    private static ArrivalModel model(Map<String, Object> fields) {
        if (!FORMAT.equals(fields.get("format"))) {
            throw new IllegalArgumentException("it is not a model file; cirstaff fit -o writes one");
        }
        double version = number(fields, "version");
        if (version != VERSION) {
            throw new IllegalArgumentException("its format version is " + Precision.FULL.value(version)
                    + " and this cirstaff reads " + VERSION + (version > VERSION ? "; upgrade cirstaff" : ""));
        } else if (!"hour".equals(fields.get("time_unit"))) {
            throw new IllegalArgumentException("time_unit must be \"hour\"");
        }
        if (!(fields.get("profile") instanceof double[] profile)) {
            throw new IllegalArgumentException("it needs profile, an array of numbers");
        }
        double slot = number(fields, "slot_seconds");
        if (slot * profile.length != Duration.ofDays(7).toSeconds()) {
            throw new IllegalArgumentException(
                    "profile has " + profile.length + " values, which is not a week of slot_seconds each");
        }
        double alpha = number(fields, "alpha");
        if (!(alpha > 0)) {
            throw new IllegalArgumentException("alpha must be positive, not " + alpha);
        }
        return ArrivalModel.of(
                number(fields, "kappa"),
                number(fields, "sigma"),
                Arrays.stream(profile).map(share -> alpha * share).toArray());
    }

    private static double number(Map<String, Object> fields, String name) {
        Object value = fields.get(name);
        if (value instanceof Double number && Double.isFinite(number)) {
            return number;
        }
        throw new IllegalArgumentException(
                value == null
                        ? "it has no " + name
                        : name + " must be a finite number, not " + Messages.quote(value.toString()));
    }
}
