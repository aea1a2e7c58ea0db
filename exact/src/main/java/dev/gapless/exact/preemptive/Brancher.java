package dev.gapless.exact.preemptive;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Bounds a node, narrows its windows and splits one of them. It tries out the events that waver most under the prices,
 * weighted by what splitting them has gained before, and takes the best. One object serves one thread.
 */
final class Brancher {
    private static final int STEPS = 40;
    private static final int ROUNDS = 2;
    private static final int TRIAL_STEPS = 40;
    private static final int TRIALS = 3;

    private final Ascent ascent;
    private final Consumer<double[]> listener;
    private final double[] gainSum;
    private final double[] spreadSum;
    private double allGain = 1;
    private double allSpread = 1;

    private record Split(int event, long time, double spread, double promise) {}

    /** The listener hears, at each node, the sum of every job's mean start and mean end. */
    Brancher(PreemptiveMachine problem, Ascent ascent, Consumer<double[]> listener) {
        this.listener = listener;
        this.ascent = ascent;
        gainSum = new double[2 * problem.jobs()];
        spreadSum = new double[gainSum.length];
    }

    /** Nodes that between them hold each of this node's schedules below {@code upper}, unless it has been offered. */
    List<Node> expand(Node node, long upper, Run<Pieces> run) {
        EventWindows windows = node.windows().copy();
        Grid grid = node.prices().grid;
        long[] prices = node.prices().copy();
        ascent.begin(windows, grid, prices, run);
        for (int round = 0; round < ROUNDS; round++) {
            ascent.climb(STEPS, upper, run);
            if (ascent.bound() >= upper || (!run.stopped() && !ascent.relaxation.fix(windows, prices, upper))) {
                return List.of();
            }
        }
        if (windows.widest() < 0) {
            windows.schedule().ifPresent(run::offer);
            return List.of();
        }
        listener.accept(IntStream.range(0, gainSum.length / 2)
                .mapToDouble(job -> ascent.mean(EventWindows.startOf(job)) + ascent.mean(EventWindows.endOf(job)))
                .toArray());
        Node parent = new Node(windows, new Prices(grid, prices), Math.max(node.value(), ascent.value()));
        return bestSplit(parent, upper, run);
    }

    private List<Node> bestSplit(Node parent, long upper, Run<Pieces> run) {
        List<Node> best = List.of(parent);
        double bestScore = -1;
        double least = 0.01 * (double) (upper * ascent.relaxation.scale - parent.value());
        for (Split split : candidates(parent.windows())) {
            if (run.stopped()) {
                break;
            }
            List<Node> children = new ArrayList<>();
            // Prices must be able to differ on the two sides.
            Prices prices = parent.prices().on(parent.prices().grid.with(split.time));
            Node refined = new Node(parent.windows(), prices, parent.value());
            addChild(refined, split.event, 0, split.time, upper, run, children);
            addChild(refined, split.event, split.time + 1, Long.MAX_VALUE, upper, run, children);
            if (children.size() < 2) {
                return children;
            }
            double score = Math.sqrt((least + (double) (children.get(0).value() - parent.value()))
                    * (least + (double) (children.get(1).value() - parent.value())));
            gainSum[split.event] += score;
            spreadSum[split.event] += split.spread;
            allGain += score;
            allSpread += split.spread;
            if (score > bestScore) {
                bestScore = score;
                best = children;
            }
        }
        return best;
    }

    private void addChild(
            Node parent, int event, long from, long to, long upper, Run<Pieces> run, List<Node> children) {
        EventWindows windows = parent.windows().copy();
        if (windows.narrow(event, from, to)) {
            Grid grid = parent.prices().grid;
            long[] prices = parent.prices().copy();
            ascent.begin(windows, grid, prices, run);
            ascent.climb(TRIAL_STEPS, upper, run);
            if (ascent.bound() < upper) {
                children.add(new Node(windows, new Prices(grid, prices), Math.max(parent.value(), ascent.value())));
            }
        }
    }

    private List<Split> candidates(EventWindows windows) {
        List<Split> splits = new ArrayList<>();
        for (int job = 0; job < gainSum.length / 2; job++) {
            Split start = split(windows, EventWindows.startOf(job));
            Split end = split(windows, EventWindows.endOf(job));
            Split better = start.promise > end.promise ? start : end;
            if (better.promise > 0) {
                splits.add(better);
            }
        }
        splits.sort(Comparator.comparingDouble(split -> -split.promise));
        return splits.subList(0, Math.min(TRIALS, splits.size()));
    }

    /** Its promise is positive exactly when the event has several values left. */
    private Split split(EventWindows windows, int event) {
        long width = windows.latest(event) - windows.earliest(event);
        if (width == 0) {
            return new Split(event, 0, 0, 0);
        }
        long time = Math.max(windows.earliest(event), Math.min(windows.latest(event) - 1, (long) ascent.mean(event)));
        double spread = Math.sqrt(ascent.spread(event) + 1e-4 * (double) width);
        double rate = (gainSum[event] + 2 * allGain / allSpread) / (spreadSum[event] + 1);
        return new Split(event, time, spread, spread * rate);
    }
}
