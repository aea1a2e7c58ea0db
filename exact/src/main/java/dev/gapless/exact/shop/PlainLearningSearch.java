package dev.gapless.exact.shop;

import dev.gapless.core.InternalFault;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.exact.learning.ClausePool;
import dev.gapless.exact.learning.Engine;
import java.util.Optional;
import java.util.SplittableRandom;

/** Clause learning on a {@link PlainEncoding}, on one thread. */
public final class PlainLearningSearch implements Method<Shop, ShopSolution> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("learning-plain", "Clause learning without symmetry breaking or machine bounds.")
                .supportingRoutesChoiceAndObjectives();
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public Optional<String> refusal(Shop shop) {
        return new LearningSearch().refusal(shop);
    }

    @Override
    public void solve(Shop shop, Run<ShopSolution> run) {
        run.offer(LearningSearch.anySchedule(shop).orElseThrow());
        PlainEncoding encoding = new PlainEncoding(shop);
        Engine engine = new Engine(
                encoding.model,
                new ClausePool(),
                new SplittableRandom(run.settings().seed()));
        while (!run.stopped()) {
            long upper = run.upper();
            Engine.Outcome outcome = engine.search(upper - 1, run::stopped);
            if (outcome == Engine.Outcome.NO_SOLUTION) {
                run.bound(upper);
            } else if (outcome == Engine.Outcome.SOLUTION && !run.offer(encoding.decode(engine))) {
                throw new InternalFault("plain clause learning gave a schedule above its ceiling");
            }
        }
        run.count("conflicts", engine.conflicts());
    }
}
