package dev.gapless.exact.shop;

import dev.gapless.core.InternalFault;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.exact.learning.ClausePool;
import dev.gapless.exact.learning.Derivation;
import dev.gapless.exact.learning.Engine;
import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;

/** One attempt to show that no schedule costs less than a bound, with every step logged. */
final class Refutation implements AutoCloseable {
    /** The bound that says that there is no schedule. */
    static final long INFEASIBLE = Long.MAX_VALUE;

    final long bound;

    private final ProofEncoding encoding;
    private final Derivation derivation = new Derivation();
    private final ClausePool pool = new ClausePool(derivation);
    private final AtomicLong seeds = new AtomicLong();

    /** The encoding has costs unless the bound is {@link #INFEASIBLE}. */
    Refutation(ProofEncoding encoding, long bound) {
        this.encoding = encoding;
        this.bound = bound;
    }

    /** Whether the run's threads succeed within about so many conflicts each. They offer any schedule found. */
    boolean search(Run<ShopSolution> run, long conflicts) {
        Run<ShopSolution> part = run.until(() -> derivation.complete() || run.upper() < bound);
        part.together(Collections.nCopies(run.settings().threads(), own -> searchAlone(own, conflicts)));
        return derivation.complete();
    }

    /** After a search that succeeded, writes the lines that follow a heading of so many. */
    void writeSteps(Writer out, int heading) throws IOException {
        derivation.readTrimmed(new ProofText(encoding, out, heading));
    }

    @Override
    public void close() {
        derivation.close();
    }

    private void searchAlone(Run<ShopSolution> run, long conflicts) {
        Shop shop = encoding.shop;
        Engine engine = new Engine(
                encoding.model, pool, new SplittableRandom(run.settings().seed() + seeds.getAndIncrement()));
        Engine.Outcome outcome = Engine.Outcome.UNDECIDED;
        while (outcome == Engine.Outcome.UNDECIDED && engine.conflicts() < conflicts && !run.stopped()) {
            outcome = engine.search(bound - 1, run::stopped);
        }
        if (outcome == Engine.Outcome.SOLUTION) {
            ShopSolution found = encoding.decode(engine);
            if (shop.cost(found) >= bound) {
                throw new InternalFault("the search for a proof gave a schedule above its ceiling");
            }
            run.offer(found);
        }
        run.count("proof-conflicts", engine.conflicts());
    }
}
