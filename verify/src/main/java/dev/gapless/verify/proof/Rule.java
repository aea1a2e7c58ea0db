package dev.gapless.verify.proof;

/** Something true of the assumed schedule, which narrows the bounds of its variables. */
sealed interface Rule permits Clause, Gap, Sum {
    /** The views whose rise may let it narrow more. */
    int[] triggers();

    void propagate(Bounds bounds);
}
