package dev.gapless.api;

import dev.gapless.core.Progress;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A solve that is under way. Any thread may wait for it or cancel it.
 *
 * @param <T> its outcome: a result or a front
 */
public final class Solving<T> {
    private final Function<Consumer<Progress>, T> waiter;
    private final Runnable canceller;

    Solving(Function<Consumer<Progress>, T> waiter, Runnable canceller) {
        this.waiter = waiter;
        this.canceller = canceller;
    }

    /** Waits for the verified outcome. Interrupting the waiting thread cancels the solve, and keeps its flag set. */
    public T await() {
        return await(progress -> {});
    }

    /**
     * Waits as {@link #await()} does, and meanwhile calls the listener on this thread: some twenty times a second, and
     * once with the final figures. If the listener throws, the solve is cancelled.
     */
    public T await(Consumer<Progress> listener) {
        return waiter.apply(listener);
    }

    /** Asks for the best outcome so far, which {@code await} then gives within about a second. */
    public void cancel() {
        canceller.run();
    }
}
