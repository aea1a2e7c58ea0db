package dev.gapless.heuristics.preemptive;

/** A run of a schedule's pieces, given in shares of their number, which moves keep changing. */
record Region(double from, double share) {
    static final Region WHOLE = new Region(0, 1);

    int first(int pieces) {
        return (int) (from * pieces);
    }

    int size(int pieces) {
        return Math.min(pieces - first(pieces), 1 + (int) (share * pieces));
    }
}
