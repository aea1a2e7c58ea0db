package dev.gapless.exact.learning;

import java.util.Arrays;

/** The current lower bounds, and the events that raised them, each with its reason. */
final class Trail {
    static final int NONE = -1;

    /** The reason of what was decided, or holds at level 0. */
    static final long DECISION = 0;

    // The authors of other reasons, each an Explainer.
    static final int CLAUSES = 1;
    static final int EDGES = 2;
    static final int STORED = 3;
    static final int FIRST_PROPAGATOR = 4;

    final int[] bound;
    final int[] lastEvent;

    // By event.
    int[] view = new int[1024];
    int[] value = new int[1024];
    int[] before = new int[1024];
    int[] previous = new int[1024];
    long[] reason = new long[1024];
    int[] levelOf = new int[1024];
    int size;
    int level;

    final StoredReasons stored = new StoredReasons();

    /** What a solution may cost at most. */
    long ceiling;

    /** What could not be set, and why it should have been. */
    long failed;

    long failedReason;

    private int[] eventsBelow = new int[64];
    private int[] storedBelow = new int[64];

    Trail(Model model) {
        bound = Arrays.stream(model.initial.toArray())
                .mapToInt(each -> (int) each)
                .toArray();
        lastEvent = new int[bound.length];
        Arrays.fill(lastEvent, NONE);
    }

    /** A reason is its author and a detail that the author understands. */
    static long reason(int author, int detail) {
        return ((long) detail << 32) | author;
    }

    static int author(long reason) {
        return (int) reason;
    }

    static int detail(long reason) {
        return (int) (reason >> 32);
    }

    boolean holds(long literal) {
        return bound[Literals.view(literal)] >= Literals.value(literal);
    }

    boolean fails(long literal) {
        return bound[Literals.view(literal) ^ 1] + Literals.value(literal) > 0;
    }

    boolean set(long literal, long why) {
        return raise(Literals.view(literal), Literals.value(literal), why);
    }

    /** Returns false on a conflict. */
    boolean raise(int raised, int to, long why) {
        if (to <= bound[raised]) {
            return true;
        }
        if (to + bound[raised ^ 1] > 0) {
            failed = Literals.atLeast(raised, to);
            failedReason = why;
            return false;
        }
        if (size == view.length) {
            grow();
        }
        view[size] = raised;
        value[size] = to;
        before[size] = bound[raised];
        previous[size] = lastEvent[raised];
        reason[size] = why;
        levelOf[size] = level;
        bound[raised] = to;
        lastEvent[raised] = size++;
        return true;
    }

    /** Opens a level. Further literals may be set on it with the reason {@link #DECISION}, as assumptions. */
    void decide(long literal) {
        level++;
        if (level == eventsBelow.length) {
            eventsBelow = Arrays.copyOf(eventsBelow, 2 * level);
            storedBelow = Arrays.copyOf(storedBelow, 2 * level);
        }
        eventsBelow[level] = size;
        storedBelow[level] = stored.literals.size;
        set(literal, DECISION);
    }

    /** The number of events up to and including a level below the current one. */
    int sizeAt(int kept) {
        return eventsBelow[kept + 1];
    }

    void backtrack(int kept) {
        for (int event = size - 1; event >= sizeAt(kept); event--) {
            bound[view[event]] = before[event];
            lastEvent[view[event]] = previous[event];
        }
        size = sizeAt(kept);
        stored.literals.size = storedBelow[kept + 1];
        level = kept;
    }

    /** Forgets the events of level 0, which never need explaining. */
    void settle() {
        for (int event = 0; event < size; event++) {
            lastEvent[view[event]] = NONE;
        }
        size = 0;
        stored.literals.size = 0;
    }

    /** The event that first made a literal hold, or {@link #NONE} if it holds at level 0. */
    int cause(int of, int atLeast) {
        int event = lastEvent[of];
        while (event != NONE && before[event] >= atLeast) {
            event = previous[event];
        }
        return event;
    }

    /** A bound as it was just before an event. */
    int boundBefore(int of, int event) {
        int then = bound[of];
        for (int later = lastEvent[of]; later >= event; later = previous[later]) {
            then = before[later];
        }
        return then;
    }

    private void grow() {
        view = Arrays.copyOf(view, 2 * size);
        value = Arrays.copyOf(value, 2 * size);
        before = Arrays.copyOf(before, 2 * size);
        previous = Arrays.copyOf(previous, 2 * size);
        reason = Arrays.copyOf(reason, 2 * size);
        levelOf = Arrays.copyOf(levelOf, 2 * size);
    }
}
