package dev.gapless.instances;

import dev.gapless.core.Instance;
import dev.gapless.instances.json.JsonInstances;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.Source;
import dev.gapless.instances.text.TextInstances;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads an instance in any format we know, recognised by its content. Whatever is wrong is an InputException. */
public final class InstanceReader {
    private InstanceReader() {}

    /** Reads a file, telling {@code notes} of anything that had to be assumed. */
    public static Instance read(Path file, ReadOptions options, Consumer<String> notes) {
        return read(Source.read(file), options, notes);
    }

    /** Reads text as if it were the content of a file called {@code sourceName}. */
    public static Instance read(String text, String sourceName, ReadOptions options, Consumer<String> notes) {
        return read(new Source(sourceName, text), options, notes);
    }

    private static Instance read(Source source, ReadOptions options, Consumer<String> notes) {
        Consumer<String> fileNotes = note -> notes.accept(source.name() + ": " + note);
        ShopOverrides overrides = new ShopOverrides(options, fileNotes);
        Instance instance = isJson(source)
                ? JsonInstances.read(source, overrides)
                : TextInstances.read(source, overrides, fileNotes);
        overrides.requireApplicable(instance, source.place());
        String wanted = options.instance();
        if (wanted != null && !wanted.equals("1") && !wanted.equals(instance.name())) {
            throw source.place()
                    .error("there is no instance " + Place.quote(wanted) + "; the file holds only "
                            + Place.quote(instance.name()) + ". Leave --instance out.");
        }
        return instance;
    }

    private static boolean isJson(Source source) {
        char first = source.text().stripLeading().charAt(0);
        boolean classic = first == '#' || Character.isDigit(first);
        return first == '{' || first == '[' || (!classic && source.extension().equals(".json"));
    }
}
