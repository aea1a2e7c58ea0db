package dev.gapless.benchmarks;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instance file with its reading options.
 *
 * @param reference the published or reference value that a heuristic is compared with
 */
record Case(Path file, List<String> options, @Nullable BigDecimal reference) {
    Case with(String... reading) {
        return new Case(file, List.of(reading), reference);
    }

    String name() {
        return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    }
}
