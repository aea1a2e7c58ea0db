package dev.gapless.exact.learning;

import java.util.List;
import java.util.stream.IntStream;

/** Edge finding on one machine, in both directions of time. It is redundant beside the edges between pairs of tasks. */
final class Disjunctive implements Propagator {
    private final Trail trail;
    private final List<Model.Task> tasks;
    private final EdgeFinder forward;
    private final EdgeFinder backward;

    Disjunctive(List<Model.Task> tasks, Trail trail) {
        this.trail = trail;
        this.tasks = tasks;
        forward = new EdgeFinder(tasks, false, trail);
        backward = new EdgeFinder(tasks, true, trail);
    }

    @Override
    public Cost cost() {
        return Cost.QUADRATIC;
    }

    @Override
    public int[] reads() {
        return tasks.stream()
                .flatMapToInt(task -> IntStream.of(task.start(), task.start() ^ 1, Literals.view(task.present())))
                .toArray();
    }

    @Override
    public boolean propagate() {
        return forward.propagate() && backward.propagate();
    }

    @Override
    public boolean enforce() {
        return true;
    }

    @Override
    public void explain(int detail, long literal, int event, LongList out) {
        trail.stored.explain(detail, literal, event, out);
    }
}
