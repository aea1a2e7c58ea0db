package dev.gapless.toolkit;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.exact.shop.LearningSearch;
import dev.gapless.exact.shop.ProofSearch;
import dev.gapless.instances.InstanceWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The search for a proof on one thread, without the heuristics that would hand it the optimum or vary its steps. */
public final class BareProofSearch {
    private BareProofSearch() {}

    /** Writes the proof, and returns the optimum that it claims, if any. */
    public static @Nullable BigDecimal optimum(ShopInstance instance, Path file) throws IOException {
        Shop shop = new Shop(instance);
        LearningSearch method = new LearningSearch();
        Settings settings = SolveOptions.defaults().withThreads(1).settingsFor(method.info());
        Run<ShopSolution> run = new Run<>(new Recorder<>(shop, System.nanoTime()), settings, 60);
        try (ProofSearch search = new ProofSearch(shop);
                Writer out = Files.newBufferedWriter(file)) {
            if (method.refusal(shop).isEmpty()) {
                search.search(run, 0);
            }
            search.write(out, InstanceWriter.hash(instance));
            search.report(run);
        }
        return run.upper() < Long.MAX_VALUE && run.lower() == run.upper()
                ? shop.costUnit().amount(run.upper())
                : null;
    }
}
