package dev.gapless.exact.prices;

/**
 * Start slots of an option, from first to last, that differ only by a steady change in cost.
 *
 * @param lead the slots before its start that its setup takes on the machine
 * @param length the slots from its start that it takes on the machine and its resources
 * @param lag the slots from its start until its route's next operation can start
 * @param base the scaled cost in the first slot
 */
record Stretch(int first, int last, int lead, int length, int lag, long base, long slope) {
    long cost(int slot) {
        return base + slope * (slot - first);
    }
}
