package dev.gapless.instances;

import dev.gapless.instances.json.JsonTree;
import dev.gapless.instances.source.Source;
import java.nio.file.Path;

/** Looks at what a file of unknown form holds. */
public final class JsonKeys {
    private JsonKeys() {}

    /** Whether the file is a JSON object with this key. A file that lacks the word is not parsed. */
    public static boolean has(Path file, String key) {
        Source source = Source.read(file);
        return source.text().stripLeading().startsWith("{")
                && source.text().contains('"' + key + '"')
                && JsonTree.parse(source).find(key).isPresent();
    }
}
