package dev.gapless.exact.learning;

import java.util.Arrays;

/** Turns a conflict into a clause at its first unique implication point, and drops the literals that others imply. */
final class ConflictAnalysis {
    private static final int UNMARKED = Integer.MIN_VALUE;
    private static final int MAX_DEPTH = 12;

    /** The learned clause: the asserted literal, the last of the others to fail, and the rest. */
    final LongList clause = new LongList();

    int backjump;

    /** How many levels the clause spans. */
    int glue;

    private final Trail trail;
    private final Propagation propagation;
    private final Activities activities;
    private final LongList reasons = new LongList();
    private final LongList marked = new LongList();
    private final LongList kept = new LongList();
    private int[] markedAtLevel = {};

    /** By view, the event of the clause's literal on it. */
    private final int[] inClause;

    // By event: the bound needed from it, the bound known to be implied, and whether that was tried in vain.
    private int[] needed = {};
    private int[] implied = {};
    private boolean[] essential = {};

    ConflictAnalysis(Trail trail, Propagation propagation, Activities activities) {
        this.trail = trail;
        this.propagation = propagation;
        this.activities = activities;

        inClause = new int[trail.bound.length];
        Arrays.fill(inClause, Trail.NONE);
    }

    /** Returns false when the conflict rests on no decision above the given level. */
    boolean analyse(int assumed) {
        makeRoom();
        marked.size = 0;
        mark(Literals.not(trail.failed));
        markReasons(trail.failedReason, trail.failed, trail.size);
        boolean decided = false;
        for (int index = 0; index < marked.size && !decided; index++) {
            decided = trail.levelOf[(int) marked.items[index]] > assumed;
        }
        if (!decided) {
            clear();
            return false;
        }
        int event = trail.size - 1;
        for (; ; event--) {
            if (needed[event] != UNMARKED) {
                if (markedAtLevel[trail.levelOf[event]] == 1) {
                    break;
                }
                markedAtLevel[trail.levelOf[event]]--;
                markReasons(trail.reason[event], Literals.atLeast(trail.view[event], needed[event]), event);
            }
        }
        gather(event);
        write(event);
        clear();
        return true;
    }

    private void markReasons(long reason, long literal, int event) {
        if (Trail.author(reason) == Trail.CLAUSES) {
            propagation.clauses.markUsed(Trail.detail(reason));
        }
        reasons.size = 0;
        propagation.explain(reason, literal, event, reasons);
        cite(event, literal, 0);
        for (int index = 0; index < reasons.size; index++) {
            mark(reasons.items[index]);
        }
    }

    private void mark(long literal) {
        int event = trail.cause(Literals.view(literal), Literals.value(literal));
        if (event == Trail.NONE) {
            return;
        }
        if (needed[event] == UNMARKED) {
            marked.add(event);
            markedAtLevel[trail.levelOf[event]]++;
            activities.bump(literal);
        }
        needed[event] = Math.max(needed[event], Literals.value(literal));
    }

    /** Keeps, of the marked events up to the implication point, the latest on each view. */
    private void gather(int point) {
        kept.size = 0;
        for (int index = 0; index < marked.size; index++) {
            int event = (int) marked.items[index];
            if (event <= point) {
                inClause[trail.view[event]] = Math.max(inClause[trail.view[event]], event);
            }
        }
        for (int index = 0; index < marked.size; index++) {
            int event = (int) marked.items[index];
            if (event < point && inClause[trail.view[event]] == event) {
                kept.add(event);
            }
        }
        Arrays.sort(kept.items, 0, kept.size);
    }

    /** Literals are tried oldest first, and only older ones may imply them, so that no two excuse each other. */
    private void write(int point) {
        clause.size = 0;
        clause.add(opposite(point));
        backjump = 0;
        glue = 1;
        for (int index = 0; index < kept.size; index++) {
            int event = (int) kept.items[index];
            reasons.size = 0;
            if (!followsFromClause(event, needed[event], event, 0)) {
                clause.add(opposite(event));
                glue += trail.levelOf[event] > backjump ? 1 : 0;
                backjump = trail.levelOf[event];
            }
        }
        if (clause.size > 2) {
            long latest = clause.items[clause.size - 1];
            clause.items[clause.size - 1] = clause.items[1];
            clause.items[1] = latest;
        }
    }

    private boolean followsFromClause(int event, int value, int candidate, int depth) {
        if (trail.reason[event] == Trail.DECISION || depth > MAX_DEPTH || markedAtLevel[trail.levelOf[event]] == 0) {
            return false;
        }
        int first = reasons.size;
        propagation.explain(trail.reason[event], Literals.atLeast(trail.view[event], value), event, reasons);
        boolean follows = true;
        for (int index = first, end = reasons.size; index < end && follows; index++) {
            int view = Literals.view(reasons.items[index]);
            int atLeast = Literals.value(reasons.items[index]);
            int own = inClause[view];
            int cause = own != Trail.NONE && own < candidate && needed[own] >= atLeast
                    ? Trail.NONE
                    : trail.cause(view, atLeast);
            if (cause != Trail.NONE && implied[cause] < atLeast) {
                follows = !essential[cause] && followsFromClause(cause, atLeast, candidate, depth + 1);
                implied[cause] = follows ? atLeast : implied[cause];
                essential[cause] = !follows;
                marked.add(cause);
            }
        }
        if (follows) {
            cite(event, Literals.atLeast(trail.view[event], value), first);
        }
        reasons.size = first;
        return follows;
    }

    private void cite(int event, long literal, int firstReason) {
        if (propagation.witness != null) {
            propagation.witness.uses(event, literal, reasons, firstReason);
        }
    }

    private long opposite(int event) {
        return Literals.not(Literals.atLeast(trail.view[event], needed[event]));
    }

    private void clear() {
        for (int index = 0; index < marked.size; index++) {
            int event = (int) marked.items[index];
            needed[event] = UNMARKED;
            implied[event] = UNMARKED;
            essential[event] = false;
            inClause[trail.view[event]] = Trail.NONE;
            markedAtLevel[trail.levelOf[event]] = 0;
        }
    }

    private void makeRoom() {
        if (markedAtLevel.length <= trail.level) {
            markedAtLevel = new int[2 * trail.level + 1];
        }
        if (needed.length < trail.view.length) {
            needed = new int[trail.view.length];
            Arrays.fill(needed, UNMARKED);
            implied = needed.clone();
            essential = new boolean[needed.length];
        }
    }
}
