package dev.gapless.exact.preemptive;

/** The schedules within some windows, with prices to start from and a lower bound on their scaled cost. */
record Node(EventWindows windows, Prices prices, long value) {}
