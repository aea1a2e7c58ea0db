package dev.gapless.exact.parallel;

import dev.gapless.core.method.Run;

/** A depth-first search within the current {@link Windows}, with a budget of nodes and no recursion. */
abstract class TreeSearch {
    private static final int STEPS_BETWEEN_POLLS = 20_000;

    final Windows windows;
    private final long nodesBetweenPolls;
    private long nodes;

    TreeSearch(Windows windows) {
        this.windows = windows;
        nodesBetweenPolls = 1 + STEPS_BETWEEN_POLLS / ((long) windows.jobs * windows.machines);
    }

    /** Goes back to the root. */
    abstract void reset();

    /** Whether the node just reached may lead to a schedule. Prepares its children. */
    abstract boolean enter(int depth);

    abstract boolean complete(int depth);

    /** Moves to the node's next child, if it has one. */
    abstract boolean descend(int depth);

    /** Comes back to the node from its child. */
    abstract void ascend(int depth);

    /** Called when every child of the node has failed. */
    void exhausted(int depth) {}

    final long nodes() {
        return nodes;
    }

    Finding search(long budget, Run<?> run) {
        reset();
        long last = nodes + budget;
        long nextPoll = ++nodes;
        int depth = 0;
        boolean alive = enter(0);
        while (!alive || !complete(depth)) {
            if (nodes >= nextPoll) {
                if (alive && (nodes >= last || run.stopped())) {
                    return Finding.UNDECIDED;
                }
                nextPoll = alive ? Math.min(last, nodes + nodesBetweenPolls) : nextPoll;
            }
            if (alive && descend(depth)) {
                nodes++;
                alive = enter(++depth);
                continue;
            }
            if (alive) {
                exhausted(depth);
            }
            if (depth == 0) {
                return Finding.REFUTED;
            }
            ascend(--depth);
            alive = true;
        }
        return Finding.FEASIBLE;
    }

    /** Counts other work as so many nodes. */
    final void charge(long work) {
        nodes += work;
    }
}
