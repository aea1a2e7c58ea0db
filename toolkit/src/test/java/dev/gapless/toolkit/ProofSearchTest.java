package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.api.Gapless;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.exact.shop.LearningSearch;
import dev.gapless.exact.shop.ProofSearch;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.MediumInstances;
import dev.gapless.verify.MixedMagnitudes;
import dev.gapless.verify.SmallInstances;
import dev.gapless.verify.proof.BadProof;
import dev.gapless.verify.proof.ProofChecker;
import dev.gapless.verify.proof.Proven;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The search is given no schedule and no bound, so it must find the optimum and justify it by itself. */
class ProofSearchTest {
    private static final int CASES = Integer.getInteger("cases", 120);

    @Test
    void provesTheEnumeratedOptimumOfClassicShops() throws IOException {
        for (int seed = 0; seed < CASES; seed++) {
            provesTheOptimum(SmallInstances.shop(seed), seed);
        }
    }

    @Test
    void provesTheEnumeratedOptimumOrInfeasibilityOfGeneralShops() throws IOException {
        for (int seed = 0; seed < 2 * CASES; seed++) {
            provesTheOptimum(SmallInstances.general(seed), seed);
        }
    }

    @Test
    void agreesWithTheCheckerThatRulesOfZeroLetWorkBeDeferred(@TempDir Path home) throws IOException {
        String shop = """
{"problem": "shop", "objective": "late-work", "setups": {"red": {"red": 0}}, "resources": {"crew": 1},
 "jobs": [
  {"due": 5, "family": "red", "operations": [{"A": 3}, {"machines": {"B": 4}, "uses": {"crew": 0}}]},
  {"due": 6, "family": "red", "operations": [{"A": 2}, {"B": 3}]},
  {"due": 4, "family": "red", "operations": [{"B": 2}, {"A": 4}]}]}
""";
        provesTheOptimum((ShopInstance) Gapless.create().read(Files.writeString(home.resolve("zeros.json"), shop)), 0);
    }

    @Test
    void provesMixedMagnitudes() throws IOException {
        int taken = 0;
        for (int seed = 0; seed < CASES / 2; seed++) {
            ShopInstance mixed = (ShopInstance) MixedMagnitudes.of(SmallInstances.general(seed), seed);
            if (Enumerator.refusal(mixed).isEmpty()
                    && new LearningSearch().refusal(new Shop(mixed)).isEmpty()) {
                provesTheOptimum(mixed, seed);
                taken++;
            }
        }
        assertThat(taken).isGreaterThan(CASES / 20);
    }

    @Test
    void whateverItHasWhenStoppedChecks() throws IOException {
        long steps = 0;
        for (int seed = 0; seed < CASES / 3; seed++) {
            Shop shop = new Shop(MediumInstances.general(seed));
            AtomicInteger polls = new AtomicInteger(seed * 37 % 600);
            steps += check(shop, start(shop, seed).until(() -> polls.decrementAndGet() < 0), seed)
                    .steps();
        }
        assertThat(steps).isGreaterThan(CASES / 2);
    }

    private static void provesTheOptimum(ShopInstance instance, int seed) throws IOException {
        Shop shop = new Shop(instance);
        BigDecimal bound = check(shop, start(shop, seed), seed).bound();
        assertThat(bound)
                .as("seed %d", seed)
                .usingComparator(Comparator.nullsFirst(BigDecimal::compareTo))
                .isEqualTo(Enumerator.optimumIfAny(instance)
                        .map(each -> each.objective())
                        .orElse(null));
    }

    private static Run<ShopSolution> start(Shop shop, int seed) {
        return new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(1 + seed % 2, seed), 600);
    }

    private static Proven check(Shop shop, Run<ShopSolution> run, int seed) throws IOException {
        StringWriter text = new StringWriter();
        try (ProofSearch search = new ProofSearch(shop)) {
            search.search(run, 0);
            search.write(text, "sha256:0");
        }
        try {
            return ProofChecker.check(
                    shop.instance(),
                    "sha256:0",
                    new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)));
        } catch (BadProof bad) {
            throw new AssertionError(
                    "seed " + seed + ", line " + bad.line() + ": " + bad.getMessage() + "\n" + text, bad);
        }
    }
}
