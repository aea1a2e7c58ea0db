package dev.gapless.cli.shared;

import dev.gapless.toolkit.MethodChoice;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Settings for whichever of several methods has them. */
public final class MethodSettings {
    @Option(names = "--solver", paramLabel = "NAME", description = "The back end of every mip-* method.")
    private @Nullable String solver;

    @Option(
            names = "--param",
            paramLabel = "KEY=VALUE",
            description = "A parameter for every method that has it. Repeatable.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    public Map<String, String> shared() {
        Map<String, String> shared = new HashMap<>(parameters);
        if (solver != null) {
            shared.put(MethodChoice.SOLVER, solver);
        }
        return shared;
    }
}
