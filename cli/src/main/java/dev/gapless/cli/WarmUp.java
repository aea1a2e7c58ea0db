package dev.gapless.cli;

import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.SolveOptions;
import dev.gapless.instances.InstanceReader;
import dev.gapless.toolkit.Plugins;
import dev.gapless.toolkit.Solve;
import java.util.List;

/** Loads what every solve needs on a second core, while the first is still parsing the command line. */
final class WarmUp {
    private static final String TINY = "{\"problem\": \"shop\", \"jobs\": [{\"operations\": [{\"M\": 1}]}]}";

    private WarmUp() {}

    static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(WarmUp::solveNothingMuch, "warm-up");
            thread.setDaemon(true);
            // Whatever is wrong will be met, and explained, by the command itself.
            thread.setUncaughtExceptionHandler((failed, thrown) -> {});
            thread.start();
        }
    }

    private static void solveNothingMuch() {
        Instance instance = InstanceReader.read(TINY, "warm-up", ReadOptions.NONE, note -> {});
        Solve.run(
                Plugins.catalogue(List.of()), instance, SolveOptions.defaults().withMethod("wspt"));
    }
}
