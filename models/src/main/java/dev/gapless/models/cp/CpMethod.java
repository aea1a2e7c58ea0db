package dev.gapless.models.cp;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.SatParameters;
import dev.gapless.core.Basis;
import dev.gapless.core.Internal;
import dev.gapless.core.InternalFault;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.search.Modelled;
import dev.gapless.models.NativeSolvers;
import dev.gapless.models.Restrictions;
import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Solves a formulation with CP-SAT.
 *
 * @param <P> the problem
 * @param <S> the form of its solutions
 */
@Internal
public record CpMethod<P extends Problem<S>, S>(CpFormulation<P, S> formulation) implements Modelled<P, S> {
    private static final double MAX_SIZE = 1_500_000;

    /** Without these, every instance has a schedule. */
    private static final Set<Feature> HARD_LIMITS = Set.of(Feature.DEADLINES, Feature.FIXED_STARTS, Feature.MAX_WAITS);

    @Override
    public MethodInfo info() {
        return formulation.info();
    }

    @Override
    public Class<P> problemType() {
        return formulation.problemType();
    }

    @Override
    public Optional<String> refusal(P problem) {
        double size = formulation.size(problem);
        return size <= MAX_SIZE
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "its model would have about %,.0f variables and constraints, and the limit is %,.0f",
                        size,
                        MAX_SIZE));
    }

    @Override
    public void solve(P problem, Run<S> run) {
        CpFormulation<P, S> configured = formulation.configuredBy(run.settings());
        long upper = run.upper();
        if (!configured.usesCeiling() || upper == Recorder.NO_COST) {
            solveUpTo(problem, run, CpFormulation.NO_CEILING);
        } else {
            solveUpTo(problem, run, configured.keepsStart(problem) ? upper : upper - 1);
        }
    }

    /** Looks only for solutions that cost at most the ceiling. If there is none, the next cost is a bound. */
    public void solveUpTo(P problem, Run<S> run, long ceiling) {
        NativeSolvers.load();
        CpFormulation<P, S> configured = formulation.configuredBy(run.settings());
        boolean exact = info().exact();
        CpModel model = new CpModel();
        CpFormulation.Built<S> built = build(configured, problem, model, ceiling);
        run.count(VARIABLES, model.getBuilder().getVariablesCount());
        run.count(CONSTRAINTS, model.getBuilder().getConstraintsCount());
        if (configured.usesCeiling()
                ? configured.keepsStart(problem) && run.upper() <= ceiling
                : ceiling == CpFormulation.NO_CEILING) {
            run.best().ifPresent(start -> hint(model, built, start, run));
        }
        SatParameters.Builder parameters = CpSat.parameters(run);
        configured.tune(problem, run.settings(), parameters);
        CpSat.Outcome outcome = CpSat.solve(model, parameters, run, new CpSat.Listener() {
            @Override
            public void solution(CpValues values) {
                run.offer(built.decoder().apply(values));
            }

            @Override
            public void bound(long proven) {
                if (exact) {
                    run.bound(proven > ceiling ? ceiling + 1 : proven, Basis.CP_SAT);
                }
            }
        });
        if (!exact && outcome != CpSat.Outcome.STOPPED) {
            run.note(outcome == CpSat.Outcome.OPTIMAL ? Restrictions.SOLVED : Restrictions.INFEASIBLE);
        } else if (outcome == CpSat.Outcome.INFEASIBLE) {
            refuted(problem, run, ceiling);
        }
    }

    /** Without a ceiling, an exact model that has no solution proves that the instance has no schedule. */
    private void refuted(P problem, Run<S> run, long ceiling) {
        if (ceiling != CpFormulation.NO_CEILING) {
            run.bound(ceiling + 1, Basis.CP_SAT);
        } else if (run.best().isEmpty() && !Collections.disjoint(problem.features(), HARD_LIMITS)) {
            run.infeasible(Basis.CP_SAT);
        } else {
            throw new InternalFault(
                    "CP-SAT calls the model of " + info().name() + " infeasible, but the instance has a schedule");
        }
    }

    @Override
    public List<String> formats() {
        return List.of("pbtxt");
    }

    @Override
    public void export(P problem, Settings settings, String format, Writer out) throws IOException {
        NativeSolvers.load();
        CpModel model = new CpModel();
        build(formulation.configuredBy(settings), problem, model, CpFormulation.NO_CEILING);
        CpSat.export(model, problem.costUnit(), out);
    }

    private void hint(CpModel model, CpFormulation.Built<S> built, S start, Run<S> run) {
        BiConsumer<S, CpModel> encoder = built.encoder();
        if (encoder != null && !run.stopped()) {
            CpModel fixed = model.getClone();
            encoder.accept(start, fixed);
            Hints.complete(fixed, run).ifPresent(values -> Hints.give(model, values));
        }
    }

    private CpFormulation.Built<S> build(CpFormulation<P, S> configured, P problem, CpModel model, long ceiling) {
        CpFormulation.Built<S> built =
                Objects.requireNonNull(configured.build(problem, model, ceiling), "build gave null");
        if (model.hasObjective()) {
            throw new InternalFault("the model of " + info().name()
                    + " sets an objective of its own, which would be lost. Return the objective from build instead.");
        }
        model.minimize(built.objective());
        if (ceiling != CpFormulation.NO_CEILING) {
            model.addLessOrEqual(built.objective(), ceiling);
        }
        return built;
    }
}
