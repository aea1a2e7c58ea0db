package dev.gapless.heuristics.shop.ngats;

/**
 * An evaluated schedule, in which everything starts as early as the order allows. Its arrays never change.
 *
 * @param option each operation's chosen option
 * @param order all operations, each job's in route order; every machine follows it
 */
record TimedOrder(int[] option, int[] order, long makespan, long maxWorkload, long totalWorkload, long cost) {}
