package dev.gapless.heuristics.shop.ngats;

/**
 * Puts an operation on an option's machine.
 *
 * @param before the operation that will follow it there, or {@link Precedences#NONE}
 * @param makespan the exact makespan afterwards
 * @param through the longest path through the operation afterwards
 */
record Move(int operation, int option, int before, long makespan, long through) {}
