package org.cirstaff.solver.internal.blas;

import dev.ludovic.netlib.blas.NativeBLAS;
import dev.ludovic.netlib.lapack.NativeLAPACK;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_nolapack;

/**
 * Loads the bundled OpenBLAS on first use, at one thread for each caller, and binds netlib to it.
 *
 * <p>Left alone, netlib binds to whatever BLAS the system has, and a system OpenBLAS at its default thread count can
 * crash the JVM. So netlib's classes are touched only here, after its library path is set, and any other library in the
 * process turns the native path off.
 */
public final class OpenBlas {
    private static final List<String> PATH_PROPERTIES =
            List.of("dev.ludovic.netlib.blas.nativeLibPath", "dev.ludovic.netlib.lapack.nativeLibPath");
    private static final Pattern BLAS_LIBRARY = Pattern.compile("/lib(open)?(blas|lapack)[^/]*$");

    /** Holds the outcome apart, so that the loading thread does not wait for the class that waits for it. */
    private static final class Loaded {
        // On a thread of its own: an interrupt would close the loader's files, and lose the library for good.
        static final Binding BINDING = CompletableFuture.supplyAsync(
                        OpenBlas::load, task -> new Thread(task, "cirstaff-blas").start())
                .join();
    }

    /**
     * How loading ended.
     *
     * @param detail what is in use, or why nothing is
     */
    public record Binding(boolean available, String detail) {}

    private OpenBlas() {}

    /** Whether the library is in use, or why not. */
    public static Binding binding() {
        return Loaded.BINDING;
    }

    private static Binding load() {
        if (!"Linux".equals(System.getProperty("os.name"))) {
            return new Binding(false, "the native bridge exists for Linux only");
        }
        Logger netlibLog = Logger.getLogger("dev.ludovic.netlib");
        Level level = netlibLog.getLevel();
        try {
            if (!nativeAccessIsSilent()) {
                return new Binding(false, "the JVM was started without --enable-native-access=ALL-UNNAMED");
            }
            netlibLog.setLevel(Level.OFF);
            return bind();
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
            return new Binding(
                    false,
                    "the bundled OpenBLAS did not load: "
                            + e.toString().lines().findFirst().orElse(""));
        } finally {
            netlibLog.setLevel(level);
        }
    }

    private static Binding bind() throws IOException {
        File directory =
                new File(Loader.load(openblas_nolapack.class)).getAbsoluteFile().getParentFile();
        Path library = new File(directory, "libopenblas_nolapack.so.0").toPath();
        if (!Files.exists(library)) {
            return new Binding(false, "the bundled OpenBLAS was not unpacked at " + library);
        }
        openblas_nolapack.blas_set_num_threads(1);
        // Despite its name, the library holds LAPACK too.
        PATH_PROPERTIES.forEach(name -> System.getProperties().putIfAbsent(name, library.toString()));
        NativeBLAS.getInstance();
        NativeLAPACK.getInstance();
        String home = library.toRealPath().getParent() + "/";
        for (String mapping : Files.readAllLines(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1)) {
            String file = new String(mapping.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
            if (BLAS_LIBRARY.matcher(file).find() && !file.contains(home)) {
                return new Binding(false, "another BLAS is loaded: " + file.substring(file.indexOf('/')));
            }
        }
        return new Binding(true, "bundled OpenBLAS, one thread for each worker");
    }

    /** From JDK 24 on, loading a library prints a warning unless native access was granted. */
    private static boolean nativeAccessIsSilent() throws ReflectiveOperationException {
        return Runtime.version().feature() < 24
                || Boolean.TRUE.equals(
                        Module.class.getMethod("isNativeAccessEnabled").invoke(Loader.class.getModule()));
    }
}
