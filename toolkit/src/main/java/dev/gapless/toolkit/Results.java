package dev.gapless.toolkit;

import dev.gapless.core.Instance;
import dev.gapless.core.InternalFault;
import dev.gapless.core.Progress;
import dev.gapless.core.Provenance;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.Verdict;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Parameter;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.verify.Verifier;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/** The one gate between a method and its user: nothing becomes a result without passing the verifier. */
final class Results {
    private Results() {}

    static <S> Result verified(Problem<S> problem, Recorder.Snapshot<S> recorded, Provenance provenance) {
        Progress last = recorded.progress();
        S best = recorded.best();
        if (best == null) {
            return new Result(
                    provenance,
                    null,
                    null,
                    last.bound(),
                    Map.of(),
                    last.seconds(),
                    recorded.history(),
                    recorded.counters(),
                    recorded.notes(),
                    recorded.restsOn());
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
                recorded.notes(),
                recorded.restsOn());
    }

    static Schedule validStart(Instance instance, Schedule start) {
        Verifier.check(instance, start).requireValid("the starting schedule is invalid");
        return start;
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
