package dev.gapless.exact.shop;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the highest bound of which it can write a checkable proof, and keeps that proof. It starts with the bound
 * 0, which needs no steps. Only a shop that {@link LearningSearch} takes may be searched.
 */
public final class ProofSearch implements AutoCloseable {
    private static final int HEADING_LINES = 4;
    private static final long FEW_CONFLICTS = 100;

    /** The share of the time left for an attempt, so that a lower bound can still be shown if it fails. */
    private static final double ATTEMPT_SHARE = 0.7;

    /** The first stride, as a part of what is open. */
    private static final int FIRST_STRIDES = 16;

    /** A stride doubles if the time left would do for so many more like it. */
    private static final double AMPLE = 30;

    private final Shop shop;
    private @Nullable ProofEncoding withCosts;
    private @Nullable Refutation best;

    public ProofSearch(Shop shop) {
        this.shop = shop;
    }

    /**
     * Searches until the bound meets the run's best schedule, or the run stops. It reports no bound itself.
     *
     * @param believed a bound that another search has claimed, or the greatest long if it found the shop infeasible
     */
    public void search(Run<ShopSolution> run, long believed) {
        if (believed >= run.upper() || run.upper() == Long.MAX_VALUE) {
            attempt(run.upper(), run.within(ATTEMPT_SHARE * run.secondsLeft()), Long.MAX_VALUE);
        }
        bisect(run, believed);
        long stride = Math.max(1, Math.min(top(run) - bound(), bound()) / FIRST_STRIDES);
        while (isOpen(run)) {
            double left = run.secondsLeft();
            long aim = bound() + Math.min(stride, top(run) - bound());
            boolean shown = attempt(
                    aim == top(run) ? run.upper() : aim,
                    stride == 1 ? run : run.within(ATTEMPT_SHARE * left),
                    Long.MAX_VALUE);
            if (!shown) {
                stride = Math.max(1, stride / 4);
            } else if (AMPLE * (left - run.secondsLeft()) < left) {
                stride = Math.min(2 * stride, top(run));
            }
        }
    }

    /** Records what the proof shows. */
    public void report(Run<ShopSolution> run) {
        if (bound() == Refutation.INFEASIBLE) {
            run.infeasible();
        } else {
            run.bound(bound());
        }
    }

    public void write(Writer out, String instanceHash) throws IOException {
        out.write("gapless-proof/1\ninstance-hash " + instanceHash + "\nunit "
                + shop.timeUnit().amount(1).toPlainString() + "\n");
        out.write(
                bound() == Refutation.INFEASIBLE
                        ? "infeasible\n"
                        : "bound " + shop.costUnit().amount(bound()).toPlainString() + "\n");
        if (best != null) {
            best.writeSteps(out, HEADING_LINES);
        }
    }

    @Override
    public void close() {
        if (best != null) {
            best.close();
        }
    }

    /** Finds about the highest bound that takes next to no search. */
    private void bisect(Run<ShopSolution> run, long first) {
        long failed = top(run);
        long aim = Math.min(first, failed - 1);
        while (isOpen(run) && bound() + 1 < failed) {
            if (aim > bound() && !attempt(aim, run, FEW_CONFLICTS)) {
                failed = Math.min(aim, top(run));
            }
            aim = bound() + (failed - bound()) / 2;
        }
    }

    private boolean attempt(long aim, Run<ShopSolution> run, long conflicts) {
        if (!isOpen(run)) {
            return false;
        }
        Refutation next =
                new Refutation(aim == Refutation.INFEASIBLE ? new ProofEncoding(shop, false) : withCosts(), aim);
        boolean shown = false;
        try {
            shown = next.search(run, conflicts);
        } finally {
            if (shown) {
                close();
                best = next;
            } else {
                next.close();
            }
        }
        return shown;
    }

    private ProofEncoding withCosts() {
        withCosts = withCosts == null ? new ProofEncoding(shop, true) : withCosts;
        return withCosts;
    }

    private boolean isOpen(Run<ShopSolution> run) {
        return !run.stopped() && bound() < run.upper();
    }

    /** No finite bound is higher. */
    private long top(Run<ShopSolution> run) {
        return run.upper() == Long.MAX_VALUE ? shop.objective().ceiling() + 1 : run.upper();
    }

    private long bound() {
        return best == null ? 0 : best.bound;
    }
}
