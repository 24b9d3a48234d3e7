package org.cirstaff.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.cirstaff.calibration.Fit;
import org.cirstaff.io.internal.FileFault;
import org.cirstaff.io.internal.FileReplacement;
import org.cirstaff.io.internal.JsonFields;
import org.cirstaff.staffing.ArrivalModel;

/** The stored form of a model. docs/files.md describes it; every released version must stay readable. */
public final class ModelFile {
    private static final String FORMAT = "cirstaff-model";
    private static final int VERSION = 1;
    private static final int MOST_BYTES = 32 << 20;

    /** Enough for any padding before the opening brace. */
    private static final int PEEKED_BYTES = 256;

    private final ArrivalModel model;
    private final String modelFits;
    private final List<String> misfits;

    private ModelFile(JsonFields fields) {
        model = model(fields);
        modelFits = fields.text("model_fits");
        misfits = fields.texts("misfits");
    }

    /** Reads a model. Whatever is wrong with the file is an {@link InputException}. */
    public static ModelFile read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new IOException("it is larger than the limit of 32 MB for a model");
            }
            return new ModelFile(new JsonFields(file.toString(), "model", bytes, Set.of("profile"), Set.of("misfits")));
        } catch (FileFault fault) {
            throw InputExceptions.of(fault);
        } catch (IOException e) {
            throw InputExceptions.of(FileFault.unreadable(file.toString(), e));
        }
    }

    /** The model, with rates by the hour. */
    public ArrivalModel model() {
        return model;
    }

    /** Whether the fit found that the model suits the data; empty if the file does not say. */
    public Optional<Boolean> modelFits() {
        return modelFits.equals("yes") || modelFits.equals("no")
                ? Optional.of(modelFits.equals("yes"))
                : Optional.empty();
    }

    /** The fit's warnings of where the model does not suit the data. */
    public List<String> misfits() {
        return misfits;
    }

    /** Whether a file is JSON, by its name or else by its first visible character. A pipe is not peeked into. */
    public static boolean isModel(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            return true;
        } else if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            for (byte next : in.readNBytes(PEEKED_BYTES)) {
                // Spaces, the zeros of UTF-16 and the bytes of a byte-order mark all lie at or below a space.
                if (next > ' ') {
                    return next == '{';
                }
            }
            return false;
        } catch (IOException e) {
            throw InputExceptions.of(FileFault.unreadable(file.toString(), e));
        }
    }

    /** Writes the whole file or nothing: after a failure, an older file is as it was. */
    public static void write(Fit fit, Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(fit, bytes);
        FileReplacement.write(file, bytes.toByteArray());
    }

    /** Writes to a stream, and leaves it open. */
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

    private static ArrivalModel model(JsonFields fields) {
        if (!FORMAT.equals(fields.text("format"))) {
            throw fields.fault("format", "it is not a model file; cirstaff fit -o writes one");
        }
        double version = fields.number("version");
        if (version != VERSION) {
            throw fields.fault(
                    "version",
                    "its format version is " + String.valueOf(version).replaceFirst("\\.0$", "")
                            + " and this cirstaff reads " + VERSION + (version > VERSION ? "; upgrade cirstaff" : ""));
        } else if (!"hour".equals(fields.text("time_unit"))) {
            throw fields.fault("time_unit", "time_unit must be \"hour\"");
        }
        double[] profile = fields.numbers("profile");
        if (fields.number("slot_seconds") * profile.length != Duration.ofDays(7).toSeconds()) {
            throw fields.fault(
                    "profile", "profile has " + profile.length + " values, which is not a week of slot_seconds each");
        }
        double alpha = fields.number("alpha");
        if (!(alpha > 0)) {
            throw fields.fault("alpha", "alpha must be positive, not " + alpha);
        }
        try {
            return ArrivalModel.of(
                    fields.number("kappa"),
                    fields.number("sigma"),
                    Arrays.stream(profile).map(share -> alpha * share).toArray());
        } catch (IllegalArgumentException e) {
            // An argument check begins with the argument's name, which is also the field's.
            String complaint = Messages.reason(e);
            throw fields.fault(complaint.split(" ", 2)[0], complaint);
        }
    }
}
