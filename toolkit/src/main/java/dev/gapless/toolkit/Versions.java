package dev.gapless.toolkit;

import dev.gapless.models.NativeSolvers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;

/** The releases of Gapless and of what it runs on. */
public final class Versions {
    private Versions() {}

    public static Map<String, String> all() {
        Map<String, String> versions = new LinkedHashMap<>();
        versions.put("gapless", own());
        versions.put("or-tools", NativeSolvers.VERSION);
        versions.put("cp-sat", NativeSolvers.VERSION);
        versions.putAll(NativeSolvers.BUNDLED);
        versions.put("java", Runtime.version().toString());
        return versions;
    }

    private static String own() {
        try (InputStream in = Versions.class.getResourceAsStream("build.properties")) {
            Properties build = new Properties();
            build.load(in);
            return build.getProperty("version", "unknown");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
