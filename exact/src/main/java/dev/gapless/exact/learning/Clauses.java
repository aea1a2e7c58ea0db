package dev.gapless.exact.learning;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Clauses with two watched literals each. The learned ones that serve least are dropped from time to time. */
final class Clauses implements Explainer {
    /** The glue of a clause of the model, which is never dropped. */
    static final int PERMANENT = 0;

    // A clause is its length with its step above that, its glue, when it was last used, and then its literals.
    private static final int GLUE = 1;
    private static final int USED = 2;
    private static final int HEADER = 3;

    private static final long[] NO_WATCHES = {};

    private final Trail trail;

    /**
     * By view, pairs: the bound that falsifies the watched literal with the clause, and a literal that may satisfy it.
     */
    private final long[][] watches;

    private final int[] watchCount;
    private LongList store = new LongList();
    private int learned;
    private long clock;

    @Nullable
    Witness witness;

    Clauses(Trail trail) {
        this.trail = trail;
        watches = new long[trail.bound.length][];
        Arrays.fill(watches, NO_WATCHES);
        watchCount = new int[watches.length];
    }

    int learned() {
        return learned;
    }

    /** Adds a clause at level 0, where it can be simplified. Returns false if it cannot hold. */
    boolean addAtRoot(long[] literals, int from, int to, int glue, long used, int step) {
        int clause = open(glue, used, step);
        for (int index = from; index < to; index++) {
            if (trail.holds(literals[index])) {
                store.size = clause;
                return true;
            }
            if (!trail.fails(literals[index])) {
                store.add(literals[index]);
            }
        }
        int length = store.size - clause - HEADER;
        if (length > 1) {
            close(clause);
            return true;
        }
        store.size = clause;
        if (witness != null && step != Derivation.NO_STEP && length < to - from) {
            witness.fact(length == 0 ? Literals.FALSE : store.items[clause + HEADER], step);
        }
        return length == 1 && trail.set(store.items[clause + HEADER], Trail.DECISION);
    }

    /** Adds a clause whose first literal must now hold, and whose second was the last to fail. */
    boolean addAsserting(LongList literals, int glue, int step) {
        if (literals.size == 1) {
            return trail.set(literals.items[0], Trail.DECISION);
        }
        int clause = open(glue, clock, step);
        for (int index = 0; index < literals.size; index++) {
            store.add(literals.items[index]);
        }
        close(clause);
        return trail.set(literals.items[0], Trail.reason(Trail.CLAUSES, clause));
    }

    long now() {
        return clock;
    }

    /** Follows up a view's new bound. Returns false on a conflict. */
    boolean propagate(int view) {
        int bound = trail.bound[view];
        long[] list = watches[view];
        for (int watch = 0; watch < watchCount[view]; watch += 2) {
            long blocker = list[watch + 1];
            // Both signs are set if the watched literal fails and the blocker does not hold.
            if ((((int) (list[watch] >> 32) - bound - 1)
                            & (trail.bound[Literals.view(blocker)] - Literals.value(blocker)))
                    >= 0) {
                continue;
            }
            int clause = (int) list[watch];
            long[] items = store.items;
            int first = clause + HEADER;
            if (items[first] == Literals.not(Literals.atLeast(view, (int) (list[watch] >> 32)))) {
                swap(items, first, first + 1);
            }
            list[watch + 1] = items[first];
            if (trail.holds(items[first])) {
                continue;
            }
            int other = first + 2;
            int end = first + (int) items[clause];
            while (other < end && trail.fails(items[other])) {
                other++;
            }
            if (other < end) {
                swap(items, first + 1, other);
                watchCount[view] -= 2;
                list[watch] = list[watchCount[view]];
                list[watch + 1] = list[watchCount[view] + 1];
                watch -= 2;
                watch(items[first + 1], clause, items[first]);
            } else if (!trail.set(items[first], Trail.reason(Trail.CLAUSES, clause))) {
                return false;
            }
        }
        return true;
    }

    /** Why a clause's first literal holds. */
    @Override
    public void explain(int clause, long literal, int event, LongList out) {
        long[] items = store.items;
        for (int index = clause + HEADER + 1; index < clause + HEADER + (int) items[clause]; index++) {
            out.add(Literals.not(items[index]));
        }
    }

    /** The number of a clause in the {@link Derivation}. */
    int step(int clause) {
        return (int) (store.items[clause] >> 32);
    }

    void markUsed(int clause) {
        store.items[clause + USED] = ++clock;
    }

    /** At level 0, keeps the more useful half of the learned clauses. Returns false if the rest cannot hold. */
    boolean reduce() {
        long[] old = store.items;
        int end = store.size;
        LongList ages = new LongList();
        for (int clause = 0; clause < end; clause += HEADER + (int) old[clause]) {
            if (old[clause + GLUE] != PERMANENT) {
                ages.add(weightedAge(old, clause));
            }
        }
        Arrays.sort(ages.items, 0, ages.size);
        long median = ages.items[ages.size / 2];
        store = new LongList();
        learned = 0;
        Arrays.fill(watchCount, 0);
        for (int clause = 0; clause < end; clause += HEADER + (int) old[clause]) {
            int first = clause + HEADER;
            boolean kept = old[clause + GLUE] == PERMANENT || weightedAge(old, clause) < median;
            if (kept
                    && !addAtRoot(
                            old, first, first + (int) old[clause], (int) old[clause + GLUE], old[clause + USED], (int)
                                    (old[clause] >> 32))) {
                return false;
            }
        }
        return true;
    }

    private long weightedAge(long[] items, int clause) {
        long glue = items[clause + GLUE];
        return (clock - items[clause + USED] + 1000) * glue * glue;
    }

    private int open(int glue, long used, int step) {
        store.add((long) step << 32);
        store.add(glue);
        store.add(used);
        return store.size - HEADER;
    }

    private void close(int clause) {
        long[] items = store.items;
        items[clause] |= (long) store.size - clause - HEADER;
        learned += items[clause + GLUE] == PERMANENT ? 0 : 1;
        watch(items[clause + HEADER], clause, items[clause + HEADER + 1]);
        watch(items[clause + HEADER + 1], clause, items[clause + HEADER]);
    }

    private void watch(long literal, int clause, long blocker) {
        long opposite = Literals.not(literal);
        int view = Literals.view(opposite);
        if (watchCount[view] == watches[view].length) {
            watches[view] = Arrays.copyOf(watches[view], Math.max(4, 2 * watchCount[view]));
        }
        watches[view][watchCount[view]++] = ((long) Literals.value(opposite) << 32) | clause;
        watches[view][watchCount[view]++] = blocker;
    }

    private static void swap(long[] items, int first, int second) {
        long held = items[first];
        items[first] = items[second];
        items[second] = held;
    }
}
