package dev.gapless.toolkit;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Problem;
import dev.gapless.verify.Enumerator;
import java.util.Optional;

/** The verifier's exhaustive enumeration, offered as a method. */
public record Enumeration<P extends Problem<S>, S>(Class<P> problemType) implements Method<P, S> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("enumerate", "Tries every schedule: the reference for tiny instances.")
                .supporting(Enumerator.SUPPORT);
    }

    @Override
    public Optional<String> refusal(P problem) {
        return Enumerator.refusal(problem.instance());
    }

    @Override
    public void solve(P problem, Run<S> run) {
        Enumerator.Answer answer =
                Enumerator.answer(problem.instance(), run::stopped, schedule -> run.offer(problem.solution(schedule)));
        if (answer.infeasible()) {
            run.infeasible();
        }
        answer.optimum().ifPresent(optimum -> {
            run.offer(problem.solution(optimum.schedule()));
            run.bound(problem.costUnit().ticks(optimum.objective()));
        });
    }
}
