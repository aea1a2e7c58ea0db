package dev.gapless.studies.plan;

import dev.gapless.instances.Json;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Turns users' names into names that are safe, and distinct, on every file system. */
final class FileNames {
    private static final int LONGEST_STEM = 40;
    private static final int DIGITS = 10;
    private static final Pattern PLAIN = Pattern.compile("[a-z0-9][a-z0-9-]{0,39}");
    private static final Pattern UNSAFE = Pattern.compile("[^a-z0-9]+");
    private static final Pattern WELL_FORMED = Pattern.compile("[a-z0-9][a-z0-9_-]*");

    private FileNames() {}

    static String plainOrUnique(String name) {
        return PLAIN.matcher(name).matches() ? name : unique(name, List.of(name));
    }

    /** What is safe of the name, and a digest of all that tells it from others. */
    static String unique(String name, List<String> identity) {
        String stem =
                UNSAFE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("-").replaceFirst("^-", "");
        return (stem.isEmpty() ? "x" : stem.substring(0, Math.min(stem.length(), LONGEST_STEM))) + "_"
                + Json.digest(identity).substring(0, DIGITS);
    }

    static boolean isSafe(String name) {
        return WELL_FORMED.matcher(name).matches();
    }
}
