package dev.gapless.models.shop;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.Totals;
import dev.gapless.models.mip.BackEnd;
import dev.gapless.models.mip.MipCoding;
import dev.gapless.models.mip.MipFormulation;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipOutcome;
import dev.gapless.models.mip.MipSize;
import dev.gapless.models.mip.MipValues;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A binary per operation, machine and start time. Machines and job order are written as balances from one time to the
 * next, which relax no further than a row per time over all covering starts would, with far fewer coefficients.
 *
 * <p>Under late work, in a shop with none of the general shop's features, only starts before the due date are modelled.
 * An operation that starts later costs the same whenever it runs, so it is postponed, with the rest of its job, until
 * all others are done. The rows are in {@link TimeIndexedModel}.
 */
public final class TimeIndexedShopMip implements MipFormulation<Shop, ShopSolution> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("mip-time-indexed", "A binary per operation, machine and start time.")
                .supporting(Support.GENERAL);
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public MipSize size(Shop shop) {
        return TimeIndexedSize.of(shop);
    }

    @Override
    public Function<MipValues, ShopSolution> build(Shop shop, MipModel model) {
        TimeIndexedModel mip = new TimeIndexedModel(shop, model, MipHorizon.windows(shop));
        mip.minimise();
        return new MipCoding<>(mip::solution, mip::decisions);
    }

    /**
     * Tells whether SCIP proves that no schedule is within the caps; one that is goes to the consumer. The objective
     * must not be late work, and the cap on the makespan must be small.
     */
    public static boolean refutes(Shop shop, Totals caps, Run<?> run, Consumer<ShopSolution> found) {
        Support.CLASSIC.require(shop.features(), "the time-indexed test of caps");
        MipModel model = new MipModel();
        TimeIndexedModel mip = new TimeIndexedModel(shop, model, new MipWindows(shop, job -> caps.makespan()));
        mip.choices().keepWorkloadsWithin(caps);
        MipOutcome outcome = BackEnd.SCIP.solve(model, run);
        outcome.values().map(mip::solution).ifPresent(found);
        return outcome.verdict() == MipOutcome.Verdict.INFEASIBLE;
    }
}
