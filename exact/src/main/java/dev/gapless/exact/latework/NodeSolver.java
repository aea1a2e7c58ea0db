package dev.gapless.exact.latework;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.exact.tree.Divider;
import dev.gapless.exact.tree.PricedNode;
import dev.gapless.exact.tree.PseudoCosts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thread's means to bound a node, narrow it, look for schedules in it and propose how to divide it. */
final class NodeSolver implements Divider<Node> {
    private static final int STEPS = 24;
    private static final int SAMPLED_STEPS = 18;
    private static final int AVERAGED_STEPS = 12;
    private static final double FIRST_STEP_SIZE = 0.2;
    private static final double LEAST_SHARE = 0.2;
    private static final int PATIENCE = 5;

    private final Grid grid;
    private final Run<ShopSolution> run;
    private final PriceAscent ascent;
    private final ReducedCostFixing fixing;
    private final PathSample sample;
    private final Repair repair;
    private final PseudoCosts gains;
    private final boolean repairs;
    private long nodes;
    private long steps;

    /** Tests switch the repair off, so that a good schedule cannot hide a wrong cut. */
    NodeSolver(Grid grid, boolean repairs, Run<ShopSolution> run) {
        this.grid = grid;
        this.repairs = repairs;
        this.run = run;
        JobPaths paths = new JobPaths(grid);
        ascent = new PriceAscent(grid, paths);
        fixing = new ReducedCostFixing(grid, paths);
        sample = new PathSample(grid, paths, SAMPLED_STEPS);
        gains = new PseudoCosts(grid.shop.operations());
        repair = new Repair(grid);
    }

    /** The root, or null if it holds nothing better than the run's best. */
    @Nullable
    Node root() {
        Node root = new Node(grid);
        root.prefix.offerTo(run);
        ascent.begin(root.windows, 0);
        sample.add();
        repair();
        SlotPrices.compute(grid, ascent, Math.min(3000, 6 * grid.shop.operations()), run);
        root.bound = ascent.bound();
        return solve(root) ? root : null;
    }

    @Override
    public @Nullable List<Node> divide(Node parent) {
        List<Node> children = new ArrayList<>();
        long limit = grid.limit(run.upper());
        double gain = 0;
        for (Decision decision : parent.split.children()) {
            if (run.stopped()) {
                return null;
            }
            Node child = new Node(parent);
            decision.applyTo(grid, child.windows, child.prefix);
            parent.restorePrices(ascent);
            boolean open = solve(child);
            if (open) {
                children.add(child);
            }
            // Every gain counts for a little, or one child that gains nothing would hide the other.
            gain += Math.log((double) Math.max(0, (open ? child.bound : limit) - parent.bound + limit / 2000) + 1) / 2;
        }
        if (parent.split.spread() > 0) {
            gains.record(grid.shop.operationOf(parent.split.children().get(0).option()), parent.split.spread(), gain);
        }
        children.sort(PricedNode.BY_BOUND);
        return children;
    }

    @Override
    public void report() {
        run.count("nodes", nodes);
        run.count("price-steps", steps);
    }

    private boolean solve(Node node) {
        nodes++;
        if (propagate(node).isEmpty()) {
            return false;
        }
        long limit = grid.limit(run.upper());
        raiseBound(node.windows, limit);
        if (ascent.bound() > limit) {
            return false;
        }
        repair();
        ascent.settle();
        fixing.byReducedCost(node.windows, limit - ascent.bound());
        node.bound = Math.max(node.bound, ascent.bound());
        node.keepPrices(ascent);
        List<Decision> continuations = propagate(node);
        if (continuations.isEmpty()) {
            return false;
        }
        node.split = new Node.Split(continuations, 0);
        double best = Double.NEGATIVE_INFINITY;
        for (int op = 0; op < grid.shop.operations(); op++) {
            Node.Split split = sample.split(node.windows, op);
            if (split != null && gains.expected(op, split.spread()) > best) {
                best = gains.expected(op, split.spread());
                node.split = split;
            }
        }
        return true;
    }

    private void raiseBound(OptionWindows windows, long limit) {
        ascent.begin(windows, FIRST_STEP_SIZE);
        sample.clear();
        sample.add();
        // Aiming a little past the limit keeps the steps long enough to cross it.
        long target = limit + grid.scale + limit / 100;
        for (int left = STEPS; left > 0; left--) {
            if (ascent.bound() > limit || run.stopped()) {
                return;
            }
            steps++;
            ascent.step(target, LEAST_SHARE, PATIENCE);
            sample.add();
            if (left <= AVERAGED_STEPS) {
                ascent.addToMean();
            }
        }
        ascent.tryMean();
    }

    private void repair() {
        if (repairs) {
            repair.offer(sample, run);
        }
    }

    /** Places what is forced, and returns the ways to go on from there: none if the node is finished. */
    private List<Decision> propagate(Node node) {
        while (true) {
            int first = ActiveSchedules.firstToEnd(grid, node.windows, node.prefix);
            if (first < 0) {
                node.prefix.offerTo(run);
                return List.of();
            }
            List<Decision> ways = ActiveSchedules.continuations(grid, node.windows, node.prefix, first);
            if (ways.isEmpty() || run.stopped()) {
                return ways;
            }
            if (ways.size() == 1) {
                ways.get(0).applyTo(grid, node.windows, node.prefix);
            } else if (!fixing.byCompulsoryParts(node.windows)) {
                return ways;
            }
        }
    }
}
