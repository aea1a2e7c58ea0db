package dev.gapless.exact.latework;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.ShopSolution;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * One thread of the search. It takes the node of lowest bound and now and then dives from it for schedules. What the
 * frontier has no room for it explores depth first.
 */
final class TreeWorker {
    private static final int NODES_PER_DIVE = 50;

    private final Grid grid;
    private final Frontier frontier;
    private final NodeSolver solver;
    private final Run<ShopSolution> run;
    private final long stackCapacity;
    private final Deque<Node> stack = new ArrayDeque<>();

    private long stackBytes;
    private long taken;

    TreeWorker(Grid grid, Frontier frontier, NodeSolver solver, Run<ShopSolution> run) {
        this.grid = grid;
        this.frontier = frontier;
        this.solver = solver;
        this.run = run;
        stackCapacity = Runtime.getRuntime().maxMemory() / 8 / run.settings().threads();
    }

    void explore() {
        for (Node node = frontier.take(run); node != null; node = frontier.take(run)) {
            if (exhaust(node, taken++ % NODES_PER_DIVE == 0)) {
                frontier.release(node);
            } else {
                frontier.abandon();
            }
        }
        solver.report();
    }

    /** Whether all that is left of the node is in the frontier. */
    private boolean exhaust(Node top, boolean dive) {
        push(top);
        while (!stack.isEmpty()) {
            Node node = stack.pop();
            stackBytes -= node.bytes();
            if (node.bound <= grid.limit(run.upper())) {
                List<Node> children = solver.divide(node);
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

    private void push(Node node) {
        stack.push(node);
        stackBytes += node.bytes();
    }
}
