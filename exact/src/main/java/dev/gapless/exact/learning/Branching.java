package dev.gapless.exact.learning;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Chooses an engine's decisions: by activity first, then whatever a solution still needs. */
final class Branching {
    final Activities activities;

    private final Trail trail;
    private final Propagation propagation;
    private final @Nullable Contention contention;
    private final int[] searched;
    private final boolean contrary;

    // By variable: the value of a Boolean to try first, and whether it is an integer that may be split.
    private final boolean[] phase;
    private final boolean[] splittable;

    /** Integers that had no value to split at, and are candidates again after a backtrack. */
    private final LongList passedOver = new LongList();

    private final LongList violated = new LongList();

    Branching(Model model, Trail trail, Propagation propagation, SplittableRandom random, boolean contrary) {
        this.contrary = contrary;
        this.trail = trail;
        this.propagation = propagation;
        activities = new Activities(model, random);
        contention = model.emphasis == null
                ? null
                : new Contention(model, model.emphasis, activities, propagation.delayCosts);
        searched = Arrays.stream(model.searched.toArray())
                .mapToInt(view -> (int) view)
                .toArray();
        phase = new boolean[trail.bound.length / 2];
        splittable = new boolean[phase.length];
        Arrays.stream(model.splittable.toArray()).forEach(view -> splittable[(int) view >> 1] = true);
    }

    /** Has a Boolean's view raised first. */
    void prefer(int view) {
        phase[view >> 1] = (view & 1) == 0;
    }

    /** Whether a Boolean is tried true first. */
    boolean prefers(int view) {
        return phase[view >> 1];
    }

    /** Before the trail goes back to this event, makes what it has decided since a candidate again. */
    void undoFrom(int first, boolean savePhases) {
        for (int event = first; event < trail.size; event++) {
            activities.release(trail.view[event]);
            if (savePhases) {
                prefer(trail.view[event]);
            }
        }
        while (passedOver.size > 0) {
            activities.release((int) passedOver.items[--passedOver.size]);
        }
    }

    /** The next decision. It is TRUE at a solution, and FALSE at a conflict, which the trail then describes. */
    long choose() {
        for (int view = mostActive(); view != Trail.NONE; view = mostActive()) {
            if (!splittable[view >> 1]) {
                return phase[view >> 1] != contrary ? Literals.atLeast(view, 1) : Literals.atMost(view, 0);
            }
            long blamed = activities.lastBlamed(view);
            if (!trail.holds(blamed) && !trail.fails(blamed)) {
                activities.release(view);
                return Literals.view(blamed) == view ? Literals.not(blamed) : blamed;
            }
            passedOver.add(view);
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

    private int mostActive() {
        int view = contention == null ? Trail.NONE : contention.pick(trail.bound, trail.level);
        // Activities can fade to 0, which the weighted pick passes over.
        return view == Trail.NONE ? activities.pick(trail.bound) : view;
    }

    /** The violated clause's first open literal that is preferred, or else its first open one. */
    private long repair() {
        long choice = Literals.FALSE;
        for (int index = 0; index < violated.size; index++) {
            long literal = violated.items[index];
            if (!trail.fails(literal) && prefers(Literals.view(literal))) {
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
}
