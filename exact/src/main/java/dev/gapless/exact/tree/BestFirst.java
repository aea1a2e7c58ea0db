package dev.gapless.exact.tree;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.ShopSolution;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A search, lowest bound first, whose threads share one tree.
 *
 * @param capacity the bytes for open nodes
 * @param tableBytes about what one thread's tables take
 */
public record BestFirst(CostScale scale, long capacity, long tableBytes) {
    /** The root is null if it holds nothing better than the run's best. It came from the first divider. */
    public <N extends PricedNode> void search(
            @Nullable N root, Divider<N> first, Function<Run<ShopSolution>, Divider<N>> more, Run<ShopSolution> run) {
        Frontier<N> frontier = new Frontier<>(scale, capacity);
        if (root != null) {
            frontier.offer(root);
        }
        long affordable = Runtime.getRuntime().maxMemory() / 4 / tableBytes;
        long threads = run.stopped() ? 1 : Math.min(run.settings().threads(), affordable);
        List<Consumer<Run<ShopSolution>>> parts = new ArrayList<>();
        for (int thread = 0; thread < threads; thread++) {
            parts.add(part -> new TreeWorker<>(scale, frontier, more.apply(part), part).explore());
        }
        if (threads > 1) {
            first.report();
            run.together(parts);
        } else {
            new TreeWorker<>(scale, frontier, first, run).explore();
        }
    }
}
