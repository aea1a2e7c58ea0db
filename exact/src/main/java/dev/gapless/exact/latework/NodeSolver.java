package dev.gapless.exact.latework;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.exact.tree.Divider;
import dev.gapless.exact.tree.PricedNode;
import dev.gapless.exact.tree.PseudoCosts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thread's means to bound a node, narrow it, look for schedules in it and propose how to divide it. */
final class NodeSolver implements Divider<Node> {
    private static final double FIRST_STEP_SIZE = 0.2;

    private static final int PATIENCE = 5;
    private static final int DIVISIONS_PER_BEAM = 32;
    private static final int BEAM_WIDTH = 200;

    /** Far from a proof, steps aim so many typical operations above the bound. Longer ones spoil the prices. */
    private static final double FAR_AIM = 1.2;

    private final Grid grid;
    private final Run<ShopSolution> run;
    private final PriceAscent ascent;
    private final ReducedCostFixing fixing;
    private final JobPaths paths;
    private final double typical;
    private final double farGap;
    private final Repair repair;
    private final PseudoCosts gains;

    private final boolean repairs;
    private Effort effort = Effort.NEAR;
    private PathSample sample;
    private long divisions;
    private long nodes;
    private long steps;

    private record Division(List<Node> children, double gain) {}

    /** Tests switch the repair off, so that a good schedule cannot hide a wrong cut, and set the far gap. */
    NodeSolver(Grid grid, boolean repairs, double farGap, Run<ShopSolution> run) {
        this.grid = grid;
        this.repairs = repairs;
        this.run = run;
        this.farGap = farGap;
        typical = Effort.typicalCost(grid.shop) * (double) grid.scale;
        paths = new JobPaths(grid);
        ascent = new PriceAscent(grid, paths);
        fixing = new ReducedCostFixing(grid, paths);
        sample = new PathSample(grid, paths, effort.sampledSteps);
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
        root.rootBound = root.bound;
        chooseEffort(root.bound);
        return solve(root) ? root : null;
    }

    @Override
    public @Nullable List<Node> divide(Node parent) {
        chooseEffort(parent.rootBound);
        if (effort == Effort.FAR && divisions++ % DIVISIONS_PER_BEAM == 0) {
            beam(parent);
        }
        Division best = null;
        for (Node.Split split : parent.splits) {
            Division division = divide(parent, split);
            if (division == null) {
                return null;
            }
            if (division.children().isEmpty() || best == null || division.gain() > best.gain()) {
                best = division;
            }
            if (best.children().isEmpty() || effort == Effort.NEAR) {
                break;
            }
        }
        return Objects.requireNonNull(best).children();
    }

    @Override
    public boolean gainsFromDive(Node node) {
        chooseEffort(node.rootBound);
        return effort == Effort.NEAR || !BeamStarts.fits(grid.shop);
    }

    private void chooseEffort(long rootBound) {
        boolean far = (double) (grid.limit(run.upper()) - rootBound) > farGap * (double) grid.scale;
        if (far != (effort == Effort.FAR)) {
            effort = far ? Effort.FAR : Effort.NEAR;
            sample = new PathSample(grid, paths, effort.sampledSteps);
        }
    }

    private @Nullable Division divide(Node parent, Node.Split split) {
        List<Node> children = new ArrayList<>();
        long limit = grid.limit(run.upper());
        double gain = 0;
        for (Decision decision : split.children()) {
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
        if (split.spread() > 0) {
            gains.record(operationOf(split), split.spread(), gain);
        }
        children.sort(PricedNode.BY_BOUND);
        return new Division(children, gain);
    }

    private int operationOf(Node.Split split) {
        return grid.shop.operationOf(split.children().get(0).option());
    }

    /** A dive would take hundreds of nodes here, and a beam under the node's prices finds better ones. */
    private void beam(Node node) {
        if (repairs && BeamStarts.fits(grid.shop)) {
            node.restorePrices(ascent);
            SlotPrices prices = new SlotPrices(grid.unscaled(node.bound), grid.width, grid.scale, ascent.prices());
            run.best()
                    .flatMap(best ->
                            new PricedBeam(grid.shop, best, prices, node.windows).search(BEAM_WIDTH, run::stopped))
                    .ifPresent(run::offer);
        }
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
        List<Node.Split> splits = likeliestSplits(node);
        node.splits = splits.isEmpty() ? List.of(new Node.Split(continuations, 0)) : splits;
        return true;
    }

    private List<Node.Split> likeliestSplits(Node node) {
        List<Node.Split> splits = new ArrayList<>();
        double[] expected = new double[grid.shop.operations()];
        for (int op = 0; op < expected.length; op++) {
            Node.Split split = sample.split(node.windows, op);
            if (split != null) {
                splits.add(split);
                expected[op] = gains.expected(op, split.spread());
            }
        }
        Comparator<Node.Split> likeliest = Comparator.comparingDouble(split -> -expected[operationOf(split)]);
        int trials = Math.min(effort.trials(node.depth), splits.size());
        if (trials == 1) {
            return List.of(Collections.min(splits, likeliest));
        }
        splits.sort(likeliest);
        return List.copyOf(splits.subList(0, trials));
    }

    private void raiseBound(OptionWindows windows, long limit) {
        ascent.begin(windows, FIRST_STEP_SIZE);
        sample.clear();
        sample.add();
        // Aiming a little past the limit keeps the steps long enough to cross it.
        long target = limit + grid.scale + limit / 100;
        if (effort == Effort.FAR) {
            target = Math.min(target, ascent.bound() + (long) Math.min(0x1p60, FAR_AIM * typical));
        }
        for (int left = effort.steps; left > 0; left--) {
            if (ascent.bound() > limit || run.stopped()) {
                return;
            }
            steps++;
            ascent.step(target, effort.leastShare, PATIENCE);
            sample.add();
            if (left <= effort.steps / 2) {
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
