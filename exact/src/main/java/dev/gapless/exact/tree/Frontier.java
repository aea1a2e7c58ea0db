package dev.gapless.exact.tree;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.ShopSolution;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The open nodes that all threads share, lowest bound first. It reports the bound of the whole search. */
final class Frontier<N extends PricedNode> {
    private final CostScale scale;
    private final long capacity;
    private final PriorityQueue<N> open = new PriorityQueue<>(PricedNode.BY_BOUND);

    /** The nodes whose children are being explored. One that is never released keeps the bound down. */
    private final List<N> taken = new ArrayList<>();

    private long bytes;
    private boolean abandoned;

    /** The capacity is in bytes. */
    Frontier(CostScale scale, long capacity) {
        this.scale = scale;
        this.capacity = capacity;
    }

    /** Tells whether there was room. An empty frontier always has room. */
    synchronized boolean offer(N node) {
        if (bytes + node.bytes() > capacity && !open.isEmpty()) {
            return false;
        }
        bytes += node.bytes();
        open.add(node);
        notifyAll();
        return true;
    }

    /** Waits for a node. Returns null once the search is over. */
    synchronized @Nullable N take(Run<ShopSolution> run) {
        while (true) {
            long lowest = open.isEmpty() ? CostScale.NEVER : open.element().bound();
            for (N node : taken) {
                lowest = Math.min(lowest, node.bound());
            }
            scale.report(lowest, run);
            if (abandoned || run.stopped()) {
                return null;
            }
            N node = open.peek();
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
    synchronized void release(N node) {
        taken.remove(node);
    }

    /** Ends the search without a proof. */
    synchronized void abandon() {
        abandoned = true;
    }
}
