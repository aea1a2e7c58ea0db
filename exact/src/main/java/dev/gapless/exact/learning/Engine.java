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
    private static final long[] NOTHING = {};

    /** How a call ended. */
    public enum Outcome {
        SOLUTION,
        NO_SOLUTION,
        /** There is none in which the assumptions hold. */
        NONE_ASSUMING,
        UNDECIDED
    }

    private final Trail trail;
    private final Propagation propagation;
    private final Branching branching;
    private final ConflictAnalysis analysis;
    private final ClausePool pool;
    private final int author;

    /** Every other engine of a pool retries its own last values, and the rest keep to the preferred ones. */
    private final boolean savesPhases;

    /** See {@link Emphasis#contrary}. */
    private final boolean dividesWork;

    private final List<ClausePool.Shared> inbox = new ArrayList<>();

    private boolean consistent;
    private int clauseLimit = FIRST_CLAUSE_LIMIT;
    private long fetched;
    private long restarts;
    private long conflicts;

    public Engine(Model model, ClausePool pool, SplittableRandom random) {
        this.pool = pool;
        author = pool.join();
        dividesWork = model.emphasis != null && model.emphasis.contrary();
        savesPhases = author % 2 == 1 && !dividesWork;
        trail = new Trail(model);
        propagation = new Propagation(model, trail);
        branching = new Branching(model, trail, propagation, random, dividesWork && author % 2 == 1);
        analysis = new ConflictAnalysis(trail, propagation, branching.activities);
        if (pool.derivation != null) {
            propagation.logTo(new Witness(pool.derivation, trail, propagation));
        }
        consistent = propagation.start()
                && model.clauses.stream()
                        .allMatch(clause -> propagation.clauses.addAtRoot(
                                clause, 0, clause.length, Clauses.PERMANENT, 0, Derivation.NO_STEP));
    }

    /** Has the search try this value of a Boolean first. */
    public void prefer(long literal) {
        branching.prefer(Literals.view(literal));
    }

    /** Whether the search would first try to make this Boolean true. */
    public boolean prefers(long literal) {
        return branching.prefers(Literals.view(literal));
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
        return searchAssuming(NOTHING, ceiling, RESTART_UNIT * luby(++restarts), stop);
    }

    /** Searches among the solutions in which all the literals hold, for at most about so many conflicts. */
    public Outcome searchAssuming(long[] assumptions, long ceiling, long allowed, BooleanSupplier stop) {
        if (!restart(ceiling)) {
            if (propagation.witness != null) {
                propagation.witness.contradiction();
            }
            return Outcome.NO_SOLUTION;
        }
        int assumed = Math.min(1, assumptions.length);
        long due = conflicts + allowed;
        while (true) {
            Propagation.Outcome outcome = propagation.run(stop);
            if (outcome == Propagation.Outcome.STOPPED
                    || (outcome == Propagation.Outcome.FIXED_POINT && conflicts >= due)) {
                return Outcome.UNDECIDED;
            }
            if (outcome == Propagation.Outcome.FIXED_POINT && trail.level < assumed) {
                if (!assume(assumptions)) {
                    return Outcome.NONE_ASSUMING;
                }
                continue;
            }
            long choice = outcome == Propagation.Outcome.CONFLICT ? Literals.FALSE : branching.choose();
            if (choice == Literals.TRUE) {
                return Outcome.SOLUTION;
            }
            if (choice != Literals.FALSE) {
                trail.decide(choice);
                continue;
            }
            conflicts++;
            if (trail.level <= assumed || !learn(assumed)) {
                consistent = trail.level > 0 && assumed > 0;
                if (!consistent && propagation.witness != null) {
                    propagation.witness.rootConflict();
                }
                return consistent ? Outcome.NONE_ASSUMING : Outcome.NO_SOLUTION;
            }
        }
    }

    /** All on one level. Returns false if one cannot hold. */
    private boolean assume(long[] assumptions) {
        trail.decide(Literals.TRUE);
        return Arrays.stream(assumptions).allMatch(literal -> trail.set(literal, Trail.DECISION));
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
                                    shared.literals(),
                                    0,
                                    shared.literals().length,
                                    shared.glue(),
                                    clauses.now(),
                                    shared.step()));
        }
        return consistent;
    }

    private boolean learn(int assumed) {
        if (!analysis.analyse(assumed)) {
            return false;
        }
        int step = propagation.witness == null ? Derivation.NO_STEP : propagation.witness.learned(analysis.clause);
        backtrack(analysis.backjump);
        branching.activities.decay();
        if (analysis.glue <= SHARED_GLUE || (dividesWork && pool.isPair())) {
            pool.add(new ClausePool.Shared(analysis.clause.toArray(), analysis.glue, author, step));
        }
        if (!propagation.clauses.addAsserting(analysis.clause, analysis.glue, step)) {
            throw new InternalFault("a learned clause fails at the level that it jumps to");
        }
        return true;
    }

    private void backtrack(int level) {
        if (trail.level > level) {
            branching.undoFrom(trail.sizeAt(level), savesPhases);
            propagation.backtrack(level);
        }
    }

    /** The sequence 1, 1, 2, 1, 1, 2, 4, … of Luby, Sinclair and Zuckerman. */
    private static long luby(long index) {
        long top = Long.highestOneBit(index);
        return index == 2 * top - 1 ? top : luby(index - top + 1);
    }
}
