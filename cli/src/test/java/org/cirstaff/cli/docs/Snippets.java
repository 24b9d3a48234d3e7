package org.cirstaff.cli.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Runs Java statements, and holds each declared variable to the value that its comment states. */
final class Snippets {
    private static final Pattern STATED = Pattern.compile(
            "^\\S+ (\\w+) = .*; +// (-?\\d+(?:\\.\\d+)?|true|false|[A-Z_]{3,})\\b.*$", Pattern.MULTILINE);

    private Snippets() {}

    static void run(String statements, Path directory) throws Exception {
        String source = """
                import java.nio.file.*;
                import java.time.*;
                import java.util.*;
                import org.cirstaff.calibration.*;
                import org.cirstaff.io.*;
                import org.cirstaff.io.options.*;
                import org.cirstaff.planning.*;
                import org.cirstaff.report.*;
                import org.cirstaff.sim.*;
                import org.cirstaff.solver.*;
                import org.cirstaff.staffing.*;
                import org.cirstaff.validation.*;
                public class Page {
                public static void run(java.util.function.BiConsumer<Object, String> stated) throws Exception {
                """
                + STATED.matcher(statements.replace("Path.of(\"examples/", "Path.of(\"../examples/"))
                        .replaceAll("$0\nstated.accept($1, \"$2\");")
                + "}}";
        compile(
                Files.writeString(directory.resolve("Page.java"), source),
                System.getProperty("java.class.path"),
                directory);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {directory.toUri().toURL()})) {
            BiConsumer<Object, String> check = Snippets::check;
            loader.loadClass("Page").getMethod("run", BiConsumer.class).invoke(null, check);
        }
    }

    static void compile(Path source, String classPath, Path target) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        String[] args = {
            "-proc:none", "-encoding", "UTF-8", "-cp", classPath, "-d", target.toString(), source.toString()
        };
        int exit = ToolProvider.getSystemJavaCompiler().run(null, log, log, args);
        assertThat(exit).as(log.toString(UTF_8)).isZero();
    }

    private static void check(Object value, String stated) {
        String shown = value instanceof Double number
                ? BigDecimal.valueOf(number)
                        .setScale(new BigDecimal(stated).scale(), RoundingMode.HALF_UP)
                        .toPlainString()
                : value.toString();
        assertThat(shown).isEqualTo(stated);
    }
}
