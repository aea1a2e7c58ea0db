package dev.gapless.instances.json;

import dev.gapless.instances.source.Place;
import org.jspecify.annotations.Nullable;

/**
 * Where a JSON value stands. Its path is spelt out only for an error, since a large file has millions of values.
 *
 * @param parent null for the document itself
 * @param key null for an item of a list
 */
record Position(
        String source,
        int line,
        @Nullable Position parent,
        @Nullable String key,
        int index) {
    Place place() {
        String path = path();
        return new Place(source, line, path.isEmpty() ? "" : "at " + path);
    }

    private String path() {
        if (parent == null) {
            return "";
        }
        String before = parent.path();
        return key == null ? before + "[" + index + "]" : before.isEmpty() ? key : before + "." + key;
    }
}
