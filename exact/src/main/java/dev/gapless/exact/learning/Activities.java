package dev.gapless.exact.learning;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Picks the undecided variable that took part in the most recent conflicts, as in Chaff's VSIDS. */
final class Activities {
    private static final double DECAY = 0.97;
    private static final double RESCALE_AT = 1e100;
    private static final int OUT = -1;
    private static final int NOT_A_DECISION = -2;

    /** Not a candidate until its first conflict. */
    private static final int DORMANT = -3;

    // By variable, which is a view without its last bit.
    private final double[] activity;
    private final long[] blamed;
    private final int[] place;

    private final int[] heap;
    private int size;
    private double increment = 1;

    Activities(Model model, SplittableRandom random) {
        activity = new double[model.initial.size / 2];
        place = new int[activity.length];
        Arrays.fill(place, NOT_A_DECISION);
        heap = new int[model.decisions.size + model.lazyDecisions.size + model.splittable.size];
        blamed = new long[activity.length];
        for (long view : model.splittable.toArray()) {
            place[(int) view >> 1] = DORMANT;
        }
        for (long view : model.lazyDecisions.toArray()) {
            place[(int) view >> 1] = DORMANT;
        }
        for (int rank = 0; rank < model.decisions.size; rank++) {
            int view = (int) model.decisions.items[rank];
            activity[view >> 1] = 1e-3 * random.nextDouble() / (1 + rank);
            place[view >> 1] = OUT;
            release(view);
        }
    }

    /** Makes a variable a candidate again. */
    void release(int view) {
        if (place[view >> 1] == OUT) {
            rise(view >> 1, size++);
        }
    }

    double of(int view) {
        return activity[view >> 1];
    }

    /** The literal on a variable that last took part in a conflict. */
    long lastBlamed(int view) {
        return blamed[view >> 1];
    }

    void bump(long literal) {
        int variable = Literals.view(literal) >> 1;
        activity[variable] += increment;
        if (place[variable] != NOT_A_DECISION) {
            blamed[variable] = literal;
            if (place[variable] == DORMANT) {
                place[variable] = OUT;
            } else if (place[variable] != OUT) {
                rise(variable, place[variable]);
            }
        }
    }

    void decay() {
        increment /= DECAY;
        if (increment > RESCALE_AT) {
            for (int variable = 0; variable < activity.length; variable++) {
                activity[variable] /= RESCALE_AT;
            }
            increment /= RESCALE_AT;
        }
    }

    /** The view of the most active undecided variable, or {@link Trail#NONE}. */
    int pick(int[] bound) {
        while (size > 0) {
            int top = heap[0];
            sink(heap[--size]);
            place[top] = OUT;
            if (bound[2 * top] + bound[2 * top + 1] < 0) {
                return 2 * top;
            }
        }
        return Trail.NONE;
    }

    private void rise(int variable, int from) {
        int at = from;
        for (; at > 0 && activity[heap[(at - 1) / 2]] < activity[variable]; at = (at - 1) / 2) {
            put(heap[(at - 1) / 2], at);
        }
        put(variable, at);
    }

    private void sink(int variable) {
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && activity[heap[child + 1]] > activity[heap[child]] ? 1 : 0;
            if (activity[heap[child]] <= activity[variable]) {
                break;
            }
            put(heap[child], at);
            at = child;
        }
        put(variable, at);
    }

    private void put(int variable, int at) {
        heap[at] = variable;
        place[variable] = at;
    }
}
