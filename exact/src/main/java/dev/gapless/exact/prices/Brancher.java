package dev.gapless.exact.prices;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.exact.tree.Divider;
import dev.gapless.exact.tree.PricedNode;
import dev.gapless.exact.tree.PseudoCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thread's means to bound a node, narrow it, look for schedules in it and divide it. */
final class Brancher implements Divider<Subproblem> {
    private static final int STEPS = 24;
    private static final int AVERAGED_STEPS = 12;
    private static final double FIRST_STEP_SIZE = 0.06;
    private static final double LEAST_SHARE = 0.15;
    private static final int PATIENCE = 5;

    private final SlotGrid grid;
    private final Run<ShopSolution> run;
    private final boolean rounds;
    private final Completion completion;
    private final Ascent ascent;
    private final Narrowing narrowing;
    private final MeanPaths sample;
    private final PseudoCosts gains;
    private long nodes;
    private long steps;

    /** Tests switch the rounding off, so that a good schedule cannot hide a wrong cut. */
    Brancher(SlotGrid grid, boolean rounds, Run<ShopSolution> run) {
        this.grid = grid;
        this.rounds = rounds;
        this.run = run;
        completion = Completion.of(grid.shop);
        ascent = new Ascent(grid);
        narrowing = new Narrowing(grid, ascent.paths);
        sample = new MeanPaths(grid, ascent.paths);
        gains = new PseudoCosts(grid.shop.operations());
    }

    /** The root, solved from these prices, or null if it holds nothing better than the run's best. */
    @Nullable
    Subproblem root(long[][] prices) {
        Subproblem root = new Subproblem(grid);
        Arrays.setAll(ascent.best, row -> prices[row].clone());
        if (completion == Completion.EVERY_START) {
            Arrays.setAll(root.windows.last, option -> Math.min(root.windows.last[option], grid.slots - 1));
        }
        return solve(root) ? root : null;
    }

    @Override
    public @Nullable List<Subproblem> divide(Subproblem parent) {
        List<Subproblem> children = new ArrayList<>();
        long limit = grid.scale.limit(run.upper());
        double gain = 0;
        for (Branch branch : parent.division.children()) {
            if (run.stopped()) {
                return null;
            }
            Subproblem child = new Subproblem(parent);
            branch.applyTo(grid, child);
            parent.restorePrices(ascent);
            long reached = limit;
            if (solve(child)) {
                children.add(child);
                reached = child.bound;
            }
            // Every gain counts for a little, or one child that gains nothing would hide the other.
            gain += Math.log1p((double) Math.max(0, reached - parent.bound + limit / 2000)) / 2;
        }
        if (parent.division.spread() > 0) {
            int op = grid.shop.operationOf(parent.division.children().get(0).option());
            gains.record(op, parent.division.spread(), gain);
        }
        children.sort(PricedNode.BY_BOUND);
        return children;
    }

    @Override
    public void report() {
        run.count("nodes", nodes);
        run.count("price-steps", steps);
    }

    private boolean solve(Subproblem node) {
        nodes++;
        if (completion.ways(grid, node, run).isEmpty() || !staysBelow(node.windows, grid.scale.limit(run.upper()))) {
            return false;
        }
        sample.summarise();
        if (rounds) {
            Rounding.offer(grid, sample, run);
        }
        ascent.settle();
        narrowing.apply(node.windows, grid.scale.limit(run.upper()) - ascent.bound);
        node.bound = Math.max(node.bound, ascent.bound);
        node.keepPrices(ascent);
        node.division = new Subproblem.Division(completion.ways(grid, node, run), 0);
        if (node.division.children().isEmpty()) {
            return false;
        }
        double best = Double.NEGATIVE_INFINITY;
        for (int op = 0; op < grid.shop.operations(); op++) {
            Subproblem.Division division = sample.divide(node.windows, op);
            if (division != null && gains.expected(op, division.spread()) > best) {
                best = gains.expected(op, division.spread());
                node.division = division;
            }
        }
        return true;
    }

    /** Raises the bound, and tells whether it is still within the limit. */
    private boolean staysBelow(StartWindows windows, long limit) {
        ascent.begin(windows, FIRST_STEP_SIZE);
        sample.clear();
        sample.add();
        // Aiming a little past the limit keeps the steps long enough to cross it.
        long target = limit + grid.scale.factor() + limit / 100;
        for (int left = STEPS; left > 0 && ascent.bound <= limit && !run.stopped(); left--) {
            steps++;
            ascent.step(target, LEAST_SHARE, PATIENCE);
            sample.add();
            if (left <= AVERAGED_STEPS) {
                ascent.addToMean();
            }
            if (left == 1) {
                ascent.tryMean();
            }
        }
        return ascent.bound <= limit;
    }
}
