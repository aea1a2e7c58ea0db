package dev.gapless.cli.shared;

import dev.gapless.toolkit.Catalogue;
import java.util.Iterator;

/** The names of our own methods. */
public final class MethodNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Catalogue.builtIn().methods().stream()
                .map(method -> method.info().name())
                .distinct()
                .iterator();
    }
}
