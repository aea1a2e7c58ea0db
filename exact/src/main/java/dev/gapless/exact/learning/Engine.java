package dev.gapless.exact.learning;

import dev.gapless.core.InternalFault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Conflict-driven search for a solution that costs at most a ceiling. The ceiling may fall between calls, and all that
 * was learned stays valid. Engines that share a pool prove only what holds under the lowest of their ceilings.
 */
public final class Engine {
    private static final int RESTART_UNIT = 100;
    private static final int FIRST_CLAUSE_LIMIT = 2000;
    private static final int CLAUSE_LIMIT_STEP = 100;
    private static final int MAX_CLAUSE_LIMIT = 100_000;
    private static final int SHARED_GLUE = 8;

    /** How a call ended. */
    public enum Outcome {
        SOLUTION,
        NO_SOLUTION,
        UNDECIDED
    }

    private final Trail trail;
    private final Propagation propagation;
    private final Activities activities;
    private final ConflictAnalysis analysis;
    private final ClausePool pool;
    private final int author;

    /** Every other engine of a pool retries its own last values, and the rest keep to the preferred ones. */
    private final boolean savesPhases;

    private final List<ClausePool.Shared> inbox = new ArrayList<>();

    /** By variable, the value to try first. */
    private final boolean[] phase;

    private final int[] searched;
    private final LongList violated = new LongList();
    private boolean consistent;
    private int clauseLimit = FIRST_CLAUSE_LIMIT;
    private long fetched;
    private long restarts;
    private long conflicts;

    public Engine(Model model, ClausePool pool, SplittableRandom random) {
        this.pool = pool;
        author = pool.join();
        savesPhases = author % 2 == 1;
        trail = new Trail(model);
        propagation = new Propagation(model, trail);
        activities = new Activities(model, random);
        analysis = new ConflictAnalysis(model, trail, propagation, activities);
        searched = Arrays.stream(model.searched.toArray())
                .mapToInt(view -> (int) view)
                .toArray();
        phase = new boolean[trail.bound.length / 2];
        consistent = propagation.start()
                && model.clauses.stream()
                        .allMatch(clause ->
                                propagation.clauses.addAtRoot(clause, 0, clause.length, Clauses.PERMANENT, 0));
    }

    /** Has the search try this value of a Boolean first. */
    public void prefer(long literal) {
        phase[Literals.view(literal) >> 1] = (Literals.view(literal) & 1) == 0;
    }

    /** After a solution, a variable's value. */
    public int valueOf(int view) {
        return trail.bound[view];
    }

    public boolean holds(long literal) {
        return trail.holds(literal);
    }

    public long conflicts() {
        return conflicts;
    }

    /** Searches from the root until the next restart is due, or the condition holds. */
    public Outcome search(long ceiling, BooleanSupplier stop) {
        if (!restart(ceiling)) {
            return Outcome.NO_SOLUTION;
        }
        long due = conflicts + RESTART_UNIT * luby(++restarts);
        while (true) {
            Propagation.Outcome outcome = propagation.run(stop);
            if (outcome == Propagation.Outcome.STOPPED
                    || (outcome == Propagation.Outcome.FIXED_POINT && conflicts >= due)) {
                return Outcome.UNDECIDED;
            }
            long choice = outcome == Propagation.Outcome.CONFLICT ? Literals.FALSE : choose();
            if (choice == Literals.TRUE) {
                return Outcome.SOLUTION;
            }
            if (choice != Literals.FALSE) {
                trail.decide(choice);
                continue;
            }
            conflicts++;
            consistent = trail.level > 0 && learn();
            if (!consistent) {
                return Outcome.NO_SOLUTION;
            }
        }
    }

    /** The next decision. It is TRUE at a solution, and FALSE at a conflict, which the trail then describes. */
    private long choose() {
        int view = activities.pick(trail.bound);
        if (view != Trail.NONE) {
            return phase[view >> 1] ? Literals.atLeast(view, 1) : Literals.atMost(view, 0);
        }
        for (int open : searched) {
            int width = -trail.bound[open ^ 1] - trail.bound[open];
            if (width > 0) {
                return Literals.atMost(open, trail.bound[open] + width / 2);
            }
        }
        propagation.findViolation(violated);
        return violated.size == 0 ? Literals.TRUE : repair();
    }

    /** The violated clause's first open literal that is preferred, or else its first open one. */
    private long repair() {
        long choice = Literals.FALSE;
        for (int index = 0; index < violated.size; index++) {
            long literal = violated.items[index];
            if (!trail.fails(literal) && phase[Literals.view(literal) >> 1]) {
                return literal;
            }
            choice = choice == Literals.FALSE && !trail.fails(literal) ? literal : choice;
        }
        if (choice == Literals.FALSE) {
            trail.stored.open();
            for (int index = 0; index < violated.size; index++) {
                trail.stored.add(Literals.not(violated.items[index]));
            }
            trail.set(Literals.FALSE, trail.stored.close());
        }
        return choice;
    }

    private boolean restart(long ceiling) {
        backtrack(0);
        propagation.setCeiling(ceiling);
        Clauses clauses = propagation.clauses;
        if (consistent && clauses.learned() > clauseLimit) {
            clauseLimit = Math.min(MAX_CLAUSE_LIMIT, clauseLimit + CLAUSE_LIMIT_STEP);
            consistent = clauses.reduce();
            propagation.dropDeadEdges();
        }
        inbox.clear();
        fetched = pool.fetch(fetched, inbox);
        for (ClausePool.Shared shared : inbox) {
            consistent = consistent
                    && (shared.author() == author
                            || clauses.addAtRoot(
                                    shared.literals(), 0, shared.literals().length, shared.glue(), clauses.now()));
        }
        return consistent;
    }

    private boolean learn() {
        if (!analysis.analyse()) {
            return false;
        }
        backtrack(analysis.backjump);
        activities.decay();
        if (analysis.glue <= SHARED_GLUE) {
            pool.add(new ClausePool.Shared(analysis.clause.toArray(), analysis.glue, author));
        }
        if (!propagation.clauses.addAsserting(analysis.clause, analysis.glue)) {
            throw new InternalFault("a learned clause fails at the level that it jumps to");
        }
        return true;
    }

    private void backtrack(int level) {
        if (trail.level > level) {
            for (int event = trail.sizeAt(level); event < trail.size; event++) {
                activities.release(trail.view[event]);
                if (savesPhases) {
                    phase[trail.view[event] >> 1] = (trail.view[event] & 1) == 0;
                }
            }
            propagation.backtrack(level);
        }
    }

    /** The sequence 1, 1, 2, 1, 1, 2, 4, … of Luby, Sinclair and Zuckerman. */
    private static long luby(long index) {
        long top = Long.highestOneBit(index);
        return index == 2 * top - 1 ? top : luby(index - top + 1);
    }
}
