package dev.gapless.verify.proof;

import java.util.Arrays;
import java.util.List;

/** At least one of its literals holds. */
final class Clause implements Rule {
    /** view ≥ value. */
    record Literal(int view, long value) {
        static Literal yes(int flag) {
            return new Literal(flag, 1);
        }

        static Literal no(int flag) {
            return atMost(flag, 0);
        }

        static Literal atMost(int view, long value) {
            return new Literal(Bounds.minus(view), -value);
        }
    }

    private final int[] views;
    private final long[] values;

    /** Of several literals on one view it keeps the weakest, which the others imply. */
    Clause(List<Literal> literals) {
        Literal[] sorted = literals.toArray(new Literal[0]);
        Arrays.sort(sorted, (a, b) -> a.view == b.view ? Long.compare(a.value, b.value) : a.view - b.view);
        int size = 0;
        for (Literal literal : sorted) {
            if (size == 0 || sorted[size - 1].view != literal.view) {
                sorted[size++] = literal;
            }
        }
        views = new int[size];
        values = new long[size];
        for (int i = 0; i < size; i++) {
            views[i] = sorted[i].view;
            values[i] = sorted[i].value;
        }
    }

    int size() {
        return views.length;
    }

    /** Assumes that every literal is false. */
    void deny(Bounds bounds) {
        for (int i = 0; i < views.length; i++) {
            bounds.lower(views[i], values[i] - 1);
        }
    }

    @Override
    public int[] triggers() {
        int[] triggers = new int[views.length];
        Arrays.setAll(triggers, i -> Bounds.minus(views[i]));
        return triggers;
    }

    @Override
    public void propagate(Bounds bounds) {
        int open = 0;
        int i = 0;
        for (; i < views.length && open < 2; i++) {
            if (bounds.most(views[i]) >= values[i]) {
                // Literals that are not false move to the front, where the next visit finds them at once.
                swap(i, open++);
                if (bounds.least(views[open - 1]) >= values[open - 1]) {
                    return;
                }
            }
        }
        bounds.spend(i);
        if (open == 0) {
            bounds.cross();
        } else if (open == 1) {
            bounds.raise(views[0], values[0]);
        }
    }

    private void swap(int i, int j) {
        int view = views[i];
        views[i] = views[j];
        views[j] = view;
        long value = values[i];
        values[i] = values[j];
        values[j] = value;
    }
}
