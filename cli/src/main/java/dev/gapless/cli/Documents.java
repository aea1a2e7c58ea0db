package dev.gapless.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the objects of JSON output. */
final class Documents {
    private Documents() {}

    /** An object from keys and values in turn, in that order. A value may be null. */
    static Map<String, Object> of(@Nullable Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int index = 0; index < keysAndValues.length; index += 2) {
            object.put((String) keysAndValues[index], keysAndValues[index + 1]);
        }
        return object;
    }
}
