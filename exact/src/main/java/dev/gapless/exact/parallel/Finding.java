package dev.gapless.exact.parallel;

/** What a search found out about one pair of limits. */
enum Finding {
    REFUTED,
    FEASIBLE,
    UNDECIDED
}
