package dev.gapless.exact.learning;

import dev.gapless.core.InternalFault;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws every consequence of the trail, and explains any of them on demand. Edges and clauses follow up each event at
 * once; every other constraint is a {@link Propagator}, and waits on the agenda.
 */
final class Propagation {
    // Work is counted in events, so that the stop signal is read every millisecond or so.
    private static final int WORK_BETWEEN_POLLS = 2048;
    private static final int WORK_PER_PROPAGATOR = 8;

    /** How a round ended. After a conflict, the trail describes it. */
    enum Outcome {
        FIXED_POINT,
        CONFLICT,
        STOPPED
    }

    final Clauses clauses;
    final @Nullable DelayCosts delayCosts;

    private final Trail trail;
    private final Model model;
    private final Propagator[] propagators;
    private final Explainer[] explainers;
    private final Agenda agenda;
    private final Cycles cycles;
    private Edges edges;
    private int done;
    private int work;

    @Nullable
    Witness witness;

    /** The events of level 0 before this one have been logged. */
    private int logged;

    Propagation(Model model, Trail trail) {
        this.trail = trail;
        this.model = model;
        clauses = new Clauses(trail);
        edges = new Edges(model, trail);
        propagators = IntStream.range(0, model.constraints.size())
                .mapToObj(rank -> model.constraints.get(rank).attach(trail, Trail.FIRST_PROPAGATOR + rank))
                .toArray(Propagator[]::new);
        delayCosts = Arrays.stream(propagators)
                .filter(DelayCosts.class::isInstance)
                .map(DelayCosts.class::cast)
                .findFirst()
                .orElse(null);
        explainers = new Explainer[Trail.FIRST_PROPAGATOR + propagators.length];
        explainers[Trail.author(Trail.DECISION)] = (detail, literal, event, out) -> {
            throw new InternalFault("a decision has no reason to explain");
        };
        explainers[Trail.CLAUSES] = clauses;
        explainers[Trail.EDGES] = edges;
        explainers[Trail.STORED] = trail.stored;
        System.arraycopy(propagators, 0, explainers, Trail.FIRST_PROPAGATOR, propagators.length);
        agenda = new Agenda(trail.bound.length, propagators);
        cycles = new Cycles(trail, explainers);
    }

    /** At level 0, forgets the edges that can no longer apply. */
    void dropDeadEdges() {
        edges = new Edges(model, trail);
        explainers[Trail.EDGES] = edges;
    }

    /** Only at level 0, and never upwards. */
    void setCeiling(long ceiling) {
        trail.ceiling = ceiling;
        agenda.addAll();
    }

    /** Applies the edges to the initial bounds. Returns false on a conflict. */
    boolean start() {
        return IntStream.range(0, trail.bound.length)
                .allMatch(view -> trail.bound[view] + trail.bound[view ^ 1] <= 0 && edges.propagate(view));
    }

    /** A round that was stopped goes on at the next call. */
    Outcome run(BooleanSupplier stop) {
        Outcome outcome = drawConsequences(stop);
        if (trail.level == 0) {
            if (witness != null) {
                witness.rootEvents(logged);
            }
            if (outcome == Outcome.FIXED_POINT) {
                trail.settle();
                done = 0;
            }
            logged = trail.size;
        }
        return outcome;
    }

    void logTo(Witness chosen) {
        witness = chosen;
        clauses.witness = chosen;
    }

    boolean isDelayCosts(long reason) {
        return explainers[Trail.author(reason)] instanceof DelayCosts;
    }

    private Outcome drawConsequences(BooleanSupplier stop) {
        // Older events of level 0 may name edges and clauses that have since been renumbered.
        cycles.beginRound(trail.level == 0 ? trail.size : done);
        while (true) {
            if (++work > WORK_BETWEEN_POLLS) {
                work = 0;
                if (stop.getAsBoolean()) {
                    return Outcome.STOPPED;
                }
            }
            if (done < trail.size) {
                if (!followUp(done++)) {
                    return Outcome.CONFLICT;
                }
                continue;
            }
            int next = agenda.take();
            if (next == Trail.NONE) {
                return Outcome.FIXED_POINT;
            }
            work += WORK_PER_PROPAGATOR;
            if (!(cycles.creeping() ? propagators[next].enforce() : propagators[next].propagate())) {
                return Outcome.CONFLICT;
            }
        }
    }

    /** A clause that the lower bounds break, which is empty if they are a solution. */
    void findViolation(LongList clause) {
        clause.size = 0;
        for (int next = 0; next < propagators.length && clause.size == 0; next++) {
            propagators[next].findViolation(clause);
        }
    }

    void backtrack(int level) {
        trail.backtrack(level);
        done = trail.size;
        agenda.clear();
        if (delayCosts != null) {
            delayCosts.backtrack();
        }
    }

    /** Adds literals that held before the event, and that imply the given one through the reason. */
    void explain(long reason, long literal, int event, LongList out) {
        explainers[Trail.author(reason)].explain(Trail.detail(reason), literal, event, out);
    }

    private boolean followUp(int event) {
        int view = trail.view[event];
        // An event that a later one has overtaken is covered by it.
        if (trail.lastEvent[view] != event) {
            return true;
        }
        agenda.changed(view);
        return cycles.check(event) && edges.propagate(view) && clauses.propagate(view);
    }
}
