package dev.gapless.toolkit.auto;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Support;
import java.util.function.BiConsumer;

/** One problem's {@code auto}: a portfolio, and local search for the time left if all of that runs out of memory. */
record Auto<P extends Problem<S>, S>(
        Class<P> problemType, Support support, BiConsumer<P, Run<S>> portfolio, Method<P, S> localSearch)
        implements Method<P, S> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("auto", "A quick schedule first, then the strongest exact methods for the instance.")
                .supporting(support);
    }

    @Override
    public void solve(P problem, Run<S> run) {
        portfolio.accept(problem, run);
        new Portfolio<>(problem, run).stage(Engine.of(localSearch, problem), run);
    }
}
