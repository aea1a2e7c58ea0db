package dev.gapless.exact.latework;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.ShopSolution;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The open nodes that all threads share, lowest bound first. It reports the bound of the whole search. */
final class Frontier {
    private final Grid grid;
    private final long capacity;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Node.BY_BOUND);

    /** The nodes whose children are being explored. One that is never released keeps the bound down. */
    private final List<Node> taken = new ArrayList<>();

    private long bytes;
    private boolean abandoned;

    /** The capacity is in bytes. */
    Frontier(Grid grid, long capacity) {
        this.grid = grid;
        this.capacity = capacity;
    }

    /** Tells whether there was room. An empty frontier always has room. */
    synchronized boolean offer(Node node) {
        if (bytes + node.bytes() > capacity && !open.isEmpty()) {
            return false;
        }
        bytes += node.bytes();
        open.add(node);
        notifyAll();
        return true;
    }

    /** Waits for a node. Returns null once the search is over. */
    synchronized @Nullable Node take(Run<ShopSolution> run) {
        while (true) {
            long lowest = open.isEmpty() ? Grid.NEVER : open.element().bound;
            for (Node node : taken) {
                lowest = Math.min(lowest, node.bound);
            }
            run.bound(Math.min(run.upper(), grid.unscaled(lowest)));
            if (abandoned || run.stopped()) {
                return null;
            }
            Node node = open.peek();
            if (node != null) {
                // Listed before it is removed, so that running out of memory cannot lose it from the bound.
                taken.add(node);
                open.remove();
                bytes -= node.bytes();
                return node;
            }
            try {
                wait(1);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                return null;
            }
        }
    }

    /** Call when all that is left of a taken node is in the frontier. */
    synchronized void release(Node node) {
        taken.remove(node);
    }

    /** Ends the search without a proof. */
    synchronized void abandon() {
        abandoned = true;
    }
}
