package dev.gapless.exact.preemptive;

/** The schedules within some windows, with prices to start from and a lower bound on their scaled cost. */
record Node(EventWindows windows, Prices prices, long value) {
    /** Prices that nodes share, and which are therefore only ever handed out as copies. */
    static final class Prices {
        private final long[] values;

        Prices(long[] values) {
            this.values = values;
        }

        long[] copy() {
            return values.clone();
        }
    }
}
