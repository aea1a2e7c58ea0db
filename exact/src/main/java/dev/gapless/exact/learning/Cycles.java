package dev.gapless.exact.learning;

import java.util.Arrays;

/**
 * Finds precedences that form a cycle of positive length. Left alone, such a cycle would raise its bounds by that
 * length again and again, in as many steps as the numbers are large.
 */
final class Cycles {
    private static final int REPEATS_BETWEEN_WALKS = 3;
    private static final int CREEPING_REPEATS = 48;

    private final Trail trail;
    private final Explainer[] explainers;

    // By view: how often it has risen again in this round, and its step in the current walk.
    private final int[] repeats;
    private final int[] stepOf;
    private final LongList repeated = new LongList();

    // By step of the walk: the literal reached, how far it can shift, and where its conditions begin.
    private final LongList reached = new LongList();
    private final LongList shifts = new LongList();
    private final LongList firstCondition = new LongList();
    private final LongList conditions = new LongList();

    private int roundStart;
    private boolean creeping;

    Cycles(Trail trail, Explainer[] explainers) {
        this.trail = trail;
        this.explainers = explainers;
        repeats = new int[trail.bound.length];
        stepOf = new int[repeats.length];
        Arrays.fill(stepOf, Trail.NONE);
    }

    /** Begins a round of propagation with this event. */
    void beginRound(int event) {
        roundStart = event;
        creeping = false;
        while (repeated.size > 0) {
            repeats[(int) repeated.items[--repeated.size]] = 0;
        }
    }

    /** Whether some bound keeps rising in this round, by deductions that no walk can follow. */
    boolean creeping() {
        return creeping;
    }

    /** Looks at an event before it is followed up. Returns false on a conflict. */
    boolean check(int event) {
        if (trail.previous[event] < roundStart) {
            return true;
        }
        int view = trail.view[event];
        if (repeats[view]++ == 0) {
            repeated.add(view);
        }
        creeping |= repeats[view] > CREEPING_REPEATS;
        return repeats[view] % REPEATS_BETWEEN_WALKS != 0 || walkBack(event);
    }

    /** Follows what pushed what, until it leaves this round or meets a view for the second time. */
    private boolean walkBack(int from) {
        reached.size = 0;
        shifts.size = 0;
        firstCondition.size = 0;
        conditions.size = 0;
        long literal = Literals.atLeast(trail.view[from], trail.value[from]);
        int event = from;
        while (event >= roundStart && stepOf[Literals.view(literal)] == Trail.NONE) {
            long reason = trail.reason[event];
            Explainer explainer = explainers[Trail.author(reason)];
            int shift = explainer.shift(Trail.detail(reason), literal);
            if (shift == Explainer.NO_SHIFT) {
                break;
            }
            stepOf[Literals.view(literal)] = reached.size;
            reached.add(literal);
            shifts.add(shift);
            int first = conditions.size;
            firstCondition.add(first);
            explainer.explain(Trail.detail(reason), literal, event, conditions);
            literal = conditions.items[first];
            conditions.items[first] = Literals.TRUE;
            event = trail.cause(Literals.view(literal), Literals.value(literal));
        }
        int step = stepOf[Literals.view(literal)];
        for (int each = 0; each < reached.size; each++) {
            stepOf[Literals.view(reached.items[each])] = Trail.NONE;
        }
        return step == Trail.NONE
                || Literals.value(reached.items[step]) <= Literals.value(literal)
                || leap(step, literal);
    }

    /** From this step on, the walk shows that a bound implies a higher one on its own view, however it is shifted. */
    private boolean leap(int step, long lower) {
        long shift = Arrays.stream(shifts.items, step, shifts.size).min().orElseThrow();
        trail.stored.open();
        for (int index = (int) firstCondition.items[step]; index < conditions.size; index++) {
            trail.stored.add(conditions.items[index]);
        }
        if (shift == Explainer.ANY_SHIFT) {
            return trail.set(Literals.FALSE, trail.stored.close());
        }
        trail.stored.add(lower);
        long beyond = Math.min(Model.MAX_VALUE + 1L, Literals.value(reached.items[step]) + shift);
        return trail.raise(Literals.view(lower), (int) beyond, trail.stored.close());
    }
}
