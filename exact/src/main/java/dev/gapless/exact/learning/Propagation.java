package dev.gapless.exact.learning;

import dev.gapless.core.InternalFault;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws every consequence of the trail, cheapest constraints first, and explains any of them on demand. */
final class Propagation {
    final Clauses clauses;
    final Sums sums;

    private final Trail trail;
    private final Model model;
    private Edges edges;
    private final EdgeFinder[] finders;
    private final Agenda machines;
    private int done;

    Propagation(Model model, Trail trail) {
        this.trail = trail;
        this.model = model;
        clauses = new Clauses(trail);
        edges = new Edges(model, trail);
        sums = new Sums(model, trail);
        finders = model.machines.stream()
                .flatMap(tasks -> Stream.of(new EdgeFinder(tasks, false, trail), new EdgeFinder(tasks, true, trail)))
                .toArray(EdgeFinder[]::new);
        machines = new Agenda(
                trail.bound.length,
                model.machines.stream()
                        .map(tasks -> tasks.stream()
                                .flatMapToInt(task ->
                                        IntStream.of(task.start(), task.start() ^ 1, Literals.view(task.present())))
                                .toArray())
                        .toList());
    }

    /** At level 0, forgets the edges that can no longer apply. */
    void dropDeadEdges() {
        edges = new Edges(model, trail);
    }

    /** Applies the edges to the initial bounds. Returns false on a conflict. */
    boolean start() {
        return IntStream.range(0, trail.bound.length)
                .allMatch(view -> trail.bound[view] + trail.bound[view ^ 1] <= 0 && edges.propagate(view));
    }

    /** Returns false on a conflict, which the trail then describes. */
    boolean run() {
        while (true) {
            while (done < trail.size) {
                int view = trail.view[done];
                // An event that a later one has overtaken is covered by it.
                if (trail.lastEvent[view] == done++) {
                    if (!edges.propagate(view) || !clauses.propagate(view)) {
                        return false;
                    }
                    sums.agenda.changed(view);
                    machines.changed(view);
                }
            }
            if (!sums.agenda.isEmpty()) {
                if (!sums.propagate(sums.agenda.take())) {
                    return false;
                }
            } else if (!machines.isEmpty()) {
                int machine = machines.take();
                if (!finders[2 * machine].propagate() || !finders[2 * machine + 1].propagate()) {
                    return false;
                }
            } else {
                break;
            }
        }
        if (trail.level == 0) {
            trail.settle();
            done = 0;
        }
        return true;
    }

    void backtrack(int level) {
        trail.backtrack(level);
        done = trail.size;
        sums.agenda.clear();
        machines.clear();
    }

    /** Adds literals that held before the event, and that imply the given one through the reason. */
    void explain(int reason, long literal, int event, LongList out) {
        int number = reason / Trail.KINDS;
        switch (reason % Trail.KINDS) {
            case Trail.CLAUSE -> clauses.explain(number, out);
            case Trail.EDGE -> edges.explainPush(number, Literals.value(literal), out);
            case Trail.BROKEN_EDGE -> edges.explainBreak(number, event, out);
            case Trail.SUM -> sums.explain(number, literal, event, out);
            case Trail.STORED -> {
                for (int index = 1; index <= trail.stored.items[number]; index++) {
                    out.add(trail.stored.items[number + index]);
                }
            }
            default -> throw new InternalFault("a decision has no reason to explain");
        }
    }
}
