package dev.gapless.exact.learning;

/** One constraint at work in one engine. It runs whenever a view that it reads has changed. */
interface Propagator extends Explainer {
    /** A constraint of a {@link Model}, of which every engine makes a propagator of its own. */
    @FunctionalInterface
    interface Constraint {
        /** The propagator gives {@code id} as the author of its {@linkplain Trail#reason(int, int) reasons}. */
        Propagator attach(Trail trail, int id);
    }

    /** A propagator runs only when all cheaper ones have nothing left to do. */
    enum Cost {
        CONSTANT,
        LINEAR,
        QUADRATIC
    }

    Cost cost();

    int[] reads();

    /** Returns false on a conflict. */
    boolean propagate();

    /**
     * Stands in for {@link #propagate} while bounds creep up in small steps. It does only what a solution depends on,
     * which is nothing for a redundant constraint.
     */
    boolean enforce();

    /**
     * Called when nothing is left to branch on. If the lower bounds break this constraint, it writes a clause that the
     * constraint implies and that they break, with the most promising literal first.
     */
    default void findViolation(LongList clause) {}
}
