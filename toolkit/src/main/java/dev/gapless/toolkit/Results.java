package dev.gapless.toolkit;

import dev.gapless.core.Instance;
import dev.gapless.core.InternalFault;
import dev.gapless.core.Progress;
import dev.gapless.core.Provenance;
import dev.gapless.core.Requirement;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.Verdict;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Parameter;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.text.Decimals;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.verify.Verifier;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one gate between a method and its user: nothing becomes a result without passing the verifier. */
final class Results {
    private Results() {}

    static <S> Result verified(Problem<S> problem, Recorder.Snapshot<S> recorded, Provenance provenance) {
        Progress last = recorded.progress();
        S best = recorded.best();
        if (recorded.infeasible()) {
            requireCredible(problem, best, provenance.method());
        }
        List<String> notes = notes(problem, recorded.notes());
        if (best == null) {
            return new Result(
                    provenance,
                    null,
                    null,
                    recorded.infeasible() ? null : last.bound(),
                    Map.of(),
                    last.seconds(),
                    recorded.infeasible() ? List.of() : recorded.history(),
                    recorded.counters(),
                    notes,
                    recorded.restsOn(),
                    recorded.infeasible(),
                    List.of());
        }
        Schedule schedule = problem.schedule(best);
        Verdict verdict = Verifier.check(problem.instance(), schedule);
        BigDecimal objective = verdict.objective();
        String method = "method " + provenance.method();
        if (objective == null) {
            throw new InternalFault(method + " gave an invalid schedule: "
                    + verdict.violations().get(0).message());
        }
        BigDecimal counted = problem.costUnit().amount(recorded.cost());
        if (objective.compareTo(counted) != 0) {
            throw new InternalFault(
                    method + " costs its schedule at " + counted + ", but the verifier at " + objective);
        }
        BigDecimal bound = last.bound();
        if (bound != null && bound.compareTo(objective) > 0) {
            throw new InternalFault(
                    method + " claims a bound of " + bound + ", above a valid schedule of " + objective);
        }
        return new Result(
                provenance,
                schedule,
                objective,
                bound,
                verdict.parts(),
                last.seconds(),
                recorded.history(),
                recorded.counters(),
                notes,
                recorded.restsOn(),
                false,
                List.of());
    }

    private static <S> void requireCredible(Problem<S> problem, @Nullable S best, String method) {
        String claim = "method " + method + " claims that no schedule exists, ";
        if (best != null) {
            Verdict verdict = Verifier.check(problem.instance(), problem.schedule(best));
            throw new InternalFault(claim
                    + (verdict.valid()
                            ? "beside a valid schedule of " + verdict.objective()
                            : "and gave an invalid one: "
                                    + verdict.violations().get(0).message()));
        }
        if (Requirement.of(problem.instance()).isEmpty()) {
            throw new InternalFault(claim + "but one always does without deadlines, fixed starts and max-waits");
        }
    }

    private static List<String> notes(Problem<?> problem, List<String> recorded) {
        if (!(problem instanceof Shop shop) || !shop.dependsOnTimeUnit()) {
            return recorded;
        }
        String scope = "this result holds for schedules whose times are multiples of "
                + Decimals.text(shop.timeUnit().size())
                + ". Where resumable operations meet earliness or a max-wait, finer times can allow more.";
        return Stream.concat(recorded.stream(), Stream.of(scope)).toList();
    }

    static <S> void offerStart(Problem<S> problem, Schedule start, Run<S> run) {
        Verdict verdict = Verifier.check(problem.instance(), start);
        verdict.requireValid("the starting schedule is invalid");
        run.offer(problem.solution(start));
        BigDecimal given = Objects.requireNonNull(verdict.objective());
        BigDecimal moved = problem.costUnit().amount(run.upper());
        if (moved.compareTo(given) > 0) {
            run.note("the start costs " + Decimals.text(given) + ", but " + Decimals.text(moved)
                    + " once its times are multiples of "
                    + Decimals.text(problem.timeUnit().size()) + ", so the result may be worse than the start.");
        }
    }

    static Provenance provenance(Instance instance, MethodInfo method, Settings settings, double timeLimit) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (Parameter<?> parameter : method.parameters()) {
            parameters.put(parameter.name(), String.valueOf(parameter.valueIn(settings.parameters())));
        }
        return new Provenance(
                instance.name(),
                InstanceWriter.hash(instance),
                method.name(),
                settings.solver(),
                settings.seed(),
                settings.threads(),
                timeLimit,
                settings.iterations(),
                parameters,
                Versions.all());
    }
}
