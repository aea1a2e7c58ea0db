package dev.gapless.core.search;

import dev.gapless.core.method.Run;
import java.util.Optional;

/**
 * Builds solutions for a local search to start from. Several threads may call it at once.
 *
 * @param <S> the form of solutions
 */
@FunctionalInterface
public interface StartBuilder<S> {
    /** More effort takes longer and tends to give better; nothing if the run stops or the instance does not suit. */
    Optional<S> build(int effort, Run<S> run);
}
