package dev.gapless.exact.latework;

import dev.gapless.core.Criterion;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.exact.tree.BestFirst;
import dev.gapless.exact.tree.CostScale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Branch-and-bound for weighted late work on the bound of {@link SlotPrices} (see docs/late-work.md). It divides the
 * start windows on which the priced paths disagree most. Its threads share one tree.
 */
public final class LateWorkPriceSearch implements Method<Shop, ShopSolution> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("price-search", "Branch-and-bound for late work, with prices on machine time.")
                .supporting(Grid.SUPPORT);
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public Optional<String> refusal(Shop shop) {
        return shop.objective().is(Criterion.LATE_WORK) ? Optional.empty() : Optional.of("it minimises only late work");
    }

    @Override
    public void solve(Shop shop, Run<ShopSolution> run) {
        search(new Grid(shop), true, Runtime.getRuntime().maxMemory() / 3, run);
    }

    /** Whether the slots that fit in memory are so wide that a typical operation takes up none, and pays no price. */
    public static boolean tooCoarse(Shop shop) {
        double typical = IntStream.range(0, shop.operations())
                .mapToLong(shop::shortest)
                .average()
                .orElseThrow();
        return (double) new Grid(shop).width > Math.max(1, typical);
    }

    /** The difference between value and bound, in ticks of cost, beyond which a proof is unlikely. */
    public static double farGap(Shop shop) {
        return Effort.farGap(shop);
    }

    /** The capacity is for open nodes, in bytes. */
    static void search(Grid grid, boolean repairs, long capacity, Run<ShopSolution> run) {
        search(grid, repairs, farGap(grid.shop), capacity, run);
    }

    static void search(Grid grid, boolean repairs, double farGap, long capacity, Run<ShopSolution> run) {
        NodeSolver solver = new NodeSolver(grid, repairs, farGap, run);
        new BestFirst(new CostScale(grid.scale, (Grid.NEVER - 1) / grid.scale), capacity, grid.tableBytes)
                .search(solver.root(), solver, part -> new NodeSolver(grid, repairs, farGap, part), run);
    }
}
