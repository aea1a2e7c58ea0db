package dev.gapless.instances.source;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of a reader.
 *
 * @param format null to recognise it by content
 * @param instance a name, or a position from 1; null if the file should hold only one
 */
public record Request(
        @Nullable Format format, @Nullable String instance, ShopOverrides overrides, Consumer<String> notes) {
    private static final int MOST_LISTED = 200;

    /** The position, from 0, of the wanted instance among those of a file. */
    public int choose(List<String> names, Place file) {
        if (instance == null) {
            if (names.size() == 1) {
                return 0;
            }
            throw file.error("the file holds " + names.size()
                    + " instances; choose with --instance NAME or --instance N among " + listed(names) + ".");
        }
        int named = names.indexOf(instance);
        if (named != names.lastIndexOf(instance)) {
            throw file.error("several instances are called " + Place.quote(instance)
                    + "; give --instance a position, such as " + (named + 1) + ".");
        }
        int position = named < 0 && instance.matches("[0-9]{1,9}") ? Integer.parseInt(instance) - 1 : named;
        if (position < 0 || position >= names.size()) {
            throw file.error("there is no instance " + Place.quote(instance) + "; the file holds "
                    + (names.size() == 1
                            ? "only " + listed(names) + ". Leave --instance out."
                            : names.size() + ": " + listed(names) + "."));
        }
        return position;
    }

    private static String listed(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(Place::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? ", ..." : "");
    }
}
