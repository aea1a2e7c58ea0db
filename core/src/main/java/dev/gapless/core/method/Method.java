package dev.gapless.core.method;

import dev.gapless.core.problem.Problem;
import java.util.Optional;

/**
 * A heuristic or a search for one shape of problem. Runs may share one object at the same time, so it keeps no state.
 *
 * @param <P> the problem
 * @param <S> the form of its solutions
 */
public interface Method<P extends Problem<S>, S> {
    /** The name, summary, features and parameters. */
    MethodInfo info();

    /** {@code Shop}, {@code ParallelMachines} or {@code PreemptiveMachine}. */
    Class<P> problemType();

    /** Why this instance is beyond the method although its features are supported, such as its size. Quick. */
    default Optional<String> refusal(P problem) {
        return Optional.empty();
    }

    /** Reports solutions and bounds to the run, and returns when finished or soon after the run has stopped. */
    void solve(P problem, Run<S> run);
}
