package dev.gapless.exact.tree;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.ShopSolution;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * One thread of the search. It takes the node of lowest bound and now and then dives from it for schedules. What the
 * frontier has no room for it explores depth first.
 */
final class TreeWorker<N extends PricedNode> {
    private static final int NODES_PER_DIVE = 50;

    private final CostScale scale;
    private final Frontier<N> frontier;
    private final Divider<N> solver;
    private final Run<ShopSolution> run;
    private final long stackCapacity;
    private final Deque<N> stack = new ArrayDeque<>();

    private long stackBytes;
    private long taken;

    TreeWorker(CostScale scale, Frontier<N> frontier, Divider<N> solver, Run<ShopSolution> run) {
        this.scale = scale;
        this.frontier = frontier;
        this.solver = solver;
        this.run = run;
        stackCapacity = Runtime.getRuntime().maxMemory() / 8 / run.settings().threads();
    }

    void explore() {
        for (N node = frontier.take(run); node != null; node = frontier.take(run)) {
            if (exhaust(node, taken++ % NODES_PER_DIVE == 0 && solver.gainsFromDive(node))) {
                frontier.release(node);
            } else {
                frontier.abandon();
            }
        }
        solver.report();
    }

    /** Whether all that is left of the node is in the frontier. */
    private boolean exhaust(N top, boolean dive) {
        push(top);
        while (!stack.isEmpty()) {
            N node = stack.pop();
            stackBytes -= node.bytes();
            if (node.bound() <= scale.limit(run.upper())) {
                List<N> children = solver.divide(node);
                if (children == null) {
                    return false;
                }
                for (int rank = children.size() - 1; rank >= 0; rank--) {
                    if ((dive && rank == 0) || !frontier.offer(children.get(rank))) {
                        push(children.get(rank));
                    }
                }
            }
            if (stackBytes > stackCapacity) {
                run.note("the search over slot prices ran out of memory and stopped; its bound stands.");
                return false;
            }
        }
        return true;
    }

    private void push(N node) {
        stack.push(node);
        stackBytes += node.bytes();
    }
}
