package dev.gapless.heuristics.search;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Support;

/** A method that refuses the features which it does not name, even when it is called past the catalogue. */
public abstract class Heuristic<P extends Problem<S>, S> implements Method<P, S> {
    private final Class<P> problemType;
    private final MethodInfo info;

    protected Heuristic(Class<P> problemType, MethodInfo info) {
        this.problemType = problemType;
        this.info = info;
    }

    @Override
    public final MethodInfo info() {
        return info;
    }

    @Override
    public final Class<P> problemType() {
        return problemType;
    }

    @Override
    public final void solve(P problem, Run<S> run) {
        new Support(info.features()).require(problem.features(), info.name());
        search(problem, run);
    }

    protected abstract void search(P problem, Run<S> run);
}
