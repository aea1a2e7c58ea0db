package dev.gapless.models;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Unpacks a jar's native libraries once per user, where OR-Tools' own loader would do so in every process. A folder
 * appears under its final name only when complete, so processes that start together need no lock.
 */
final class NativeCache {
    private NativeCache() {}

    static Path userFolder() {
        String chosen = System.getenv("GAPLESS_CACHE");
        if (chosen != null && !chosen.isEmpty()) {
            return Path.of(chosen);
        }
        return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                .map(System::getenv)
                .filter(value -> value != null && !value.isEmpty())
                .findFirst()
                .map(Path::of)
                .orElseGet(() -> Path.of(
                        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home", ".")),
                        ".cache"))
                .resolve("gapless");
    }

    /** The folder that holds the files of a class-path folder: in the cache, or a temporary one if that fails. */
    static Path unpacked(String resource, String version, Path cache) throws IOException {
        Path target = cache.resolve(resource + "-" + version);
        if (Files.isDirectory(target)) {
            return target;
        }
        Path draft;
        try {
            draft = Files.createTempDirectory(Files.createDirectories(cache), "unpacking");
        } catch (IOException unwritableCache) {
            return unpack(resource, Files.createTempDirectory("gapless"));
        }
        unpack(resource, draft);
        try {
            return Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException anotherProcessWon) {
            return Files.isDirectory(target) ? target : draft;
        }
    }

    /** Whatever is still in the draft folder at exit is removed. */
    private static Path unpack(String resource, Path draft) throws IOException {
        draft.toFile().deleteOnExit();
        URL url = NativeCache.class.getResource("/" + resource + "/");
        if (url == null || !(url.openConnection() instanceof JarURLConnection connection)) {
            throw new IOException("no jar on the class path holds " + resource);
        }
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory() && entry.getName().startsWith(resource + "/")) {
                    Path file = draft.resolve(Path.of(entry.getName()).getFileName());
                    file.toFile().deleteOnExit();
                    try (InputStream content = jar.getInputStream(entry)) {
                        Files.copy(content, file);
                    }
                }
            }
        }
        return draft;
    }
}
