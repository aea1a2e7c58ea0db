package dev.gapless.toolkit;

import dev.gapless.models.NativeSolvers;
import java.util.LinkedHashMap;
import java.util.Map;

/** The releases of Gapless and of what it runs on. */
public final class Versions {
    /** A test holds it to the build's. Reading it from a resource would slow every start. */
    private static final String OWN = "0.1.0";

    private Versions() {}

    public static Map<String, String> all() {
        Map<String, String> versions = new LinkedHashMap<>();
        versions.put("gapless", OWN);
        versions.put("or-tools", NativeSolvers.VERSION);
        versions.put("cp-sat", NativeSolvers.VERSION);
        versions.putAll(NativeSolvers.BUNDLED);
        versions.put("java", Runtime.version().toString());
        return versions;
    }
}
