package dev.gapless.toolkit.auto;

import dev.gapless.core.InputException;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.exact.shop.LearningSearch;
import dev.gapless.exact.shop.ProofSearch;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.instances.OutputFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * {@code auto} with a checkable proof. The usual searches go first, but only their schedules count, and their bound
 * merely says what to aim at. The bound that is reported is the one whose proof has been written.
 */
public final class ProvingAuto implements Method<Shop, ShopSolution> {
    private static final double UNTRUSTED_SHARE = 0.45;

    /** The rest of the time is for trimming and writing. */
    private static final double SEARCHING_SHARE = 0.93;

    private final Path file;

    private ProvingAuto(Path file) {
        this.file = file;
    }

    public static Method<Shop, ShopSolution> writingTo(Path file) {
        return new ProvingAuto(file);
    }

    @Override
    public MethodInfo info() {
        return ShopAuto.METHOD.info();
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public void solve(Shop shop, Run<ShopSolution> run) {
        OutputFile output = new OutputFile(file, List.of());
        Optional<String> refusal = new LearningSearch().refusal(shop);
        refusal.ifPresent(reason -> run.note("the proof shows only the bound 0: " + reason + "."));
        long believed = findSchedules(shop, run, refusal.isEmpty() ? UNTRUSTED_SHARE : 1);
        try (ProofSearch proof = new ProofSearch(shop)) {
            if (refusal.isEmpty()) {
                Engine.attempt(
                        "the search for a proof",
                        run,
                        () -> proof.search(run.within(SEARCHING_SHARE * run.secondsLeft()), believed));
            }
            OutputFile.Content text = out -> proof.write(out, InstanceWriter.hash(shop.instance()));
            if (output.ending().equals("gz")) {
                output.writeCompressed(text);
            } else {
                output.write(text);
            }
            proof.report(run);
        } catch (UncheckedIOException failure) {
            throw new InputException(
                    "cannot keep the proof's steps in " + System.getProperty("java.io.tmpdir") + ": "
                            + failure.getMessage()
                            + ". Free some space there, or name another folder with -Djava.io.tmpdir in JAVA_OPTS.",
                    failure);
        }
    }

    /** Returns the bound that they claim. */
    private static long findSchedules(Shop shop, Run<ShopSolution> run, double share) {
        Recorder<ShopSolution> claims = new Recorder<>(shop, System.nanoTime());
        Run<ShopSolution> untrusted = new Run<>(claims, run.settings(), share * run.secondsLeft());
        run.best().ifPresent(untrusted::offer);
        ShopAuto.METHOD.solve(shop, untrusted.until(() -> {
            if (untrusted.upper() < run.upper()) {
                untrusted.best().ifPresent(run::offer);
            }
            return run.stopped();
        }));
        untrusted.best().ifPresent(run::offer);
        claims.snapshot().notes().forEach(run::note);
        claims.snapshot().counters().forEach(run::count);
        return claims.provedInfeasible() ? Long.MAX_VALUE : untrusted.lower();
    }
}
