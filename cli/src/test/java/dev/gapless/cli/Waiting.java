package dev.gapless.cli;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for what another process does. The limit only ends a test that would otherwise hang. */
final class Waiting {
    private static final Duration LIMIT = Duration.ofMinutes(3);
    private static final long POLL_MILLIS = 20;

    private Waiting() {}

    static void until(String what, Callable<Boolean> condition) throws Exception {
        long began = System.nanoTime();
        while (!condition.call()) {
            if (System.nanoTime() - began > LIMIT.toNanos()) {
                throw new AssertionError("Gave up waiting until " + what + ".");
            }
            Thread.sleep(POLL_MILLIS);
        }
    }
}
