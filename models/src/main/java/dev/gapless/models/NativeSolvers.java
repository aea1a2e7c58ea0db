package dev.gapless.models;

import dev.gapless.core.Internal;
import dev.gapless.core.SolverUnavailableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads OR-Tools' native libraries, once and only when a model needs them. */
public final class NativeSolvers {
    /** The release on the class path. */
    public static final String VERSION = "9.15.6755";

    /** The releases of the other solvers inside it. */
    public static final SortedMap<String, String> BUNDLED = Collections.unmodifiableSortedMap(
            new TreeMap<>(Map.of("scip", "10.0.0", "highs", "1.12.0", "cbc", "2.10.12")));

    /** Windows does not look for a library's dependencies beside it, so they are loaded first, in this order. */
    private static final List<String> WINDOWS_DEPENDENCIES = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private static @Nullable Path loadedFrom;

    private NativeSolvers() {}

    /** Makes OR-Tools usable, or throws {@link SolverUnavailableException}. */
    public static synchronized void load() {
        if (loadedFrom != null) {
            return;
        }
        String platform = platform();
        try {
            Path folder = NativeCache.unpacked("ortools-" + platform, VERSION, NativeCache.userFolder());
            if (platform.startsWith("win32")) {
                WINDOWS_DEPENDENCIES.forEach(name -> loadFrom(folder, name));
            }
            loadFrom(folder, "jniortools");
            loadedFrom = folder;
        } catch (IOException | UnsatisfiedLinkError failure) {
            throw new SolverUnavailableException(
                    "OR-Tools cannot be loaded on " + platform + " (" + failure.getMessage() + "). Set GAPLESS_CACHE to"
                            + " a new folder in which you may write and run programs, or choose a method"
                            + " that needs no solver.",
                    failure);
        }
    }

    /** The file of a bundled library, whose name holds a version on some systems. */
    @Internal
    public static synchronized Path library(String name) throws IOException {
        load();
        try (Stream<Path> files = Files.list(Objects.requireNonNull(loadedFrom))) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("(lib)?" + name + "\\..*"))
                    .findFirst()
                    .orElseThrow(() -> new IOException("OR-Tools holds no library " + name))
                    .toAbsolutePath();
        }
    }

    private static void loadFrom(Path folder, String name) {
        System.load(folder.resolve(System.mapLibraryName(name)).toAbsolutePath().toString());
    }

    private static String platform() {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch", "");
        return (system.startsWith("windows") ? "win32" : system.startsWith("mac") ? "darwin" : system)
                + "-"
                + (processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor);
    }
}
