package dev.gapless.models.mip;

import dev.gapless.core.InputException;
import dev.gapless.core.Internal;
import dev.gapless.core.InternalFault;
import dev.gapless.core.RefusedException;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.search.Modelled;
import dev.gapless.core.text.Spelling;
import dev.gapless.models.Restrictions;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Solves a formulation on the back end that the user chose, and writes it to files.
 *
 * @param <P> the problem
 * @param <S> the form of its solutions
 */
@Internal
public record MipMethod<P extends Problem<S>, S>(MipFormulation<P, S> formulation) implements Modelled<P, S> {
    @Override
    public MethodInfo info() {
        return formulation.info().runningOn(BackEnd.labels());
    }

    @Override
    public Class<P> problemType() {
        return formulation.problemType();
    }

    @Override
    public Optional<String> refusal(P problem) {
        return formulation.size(problem).refusal();
    }

    @Override
    public void solve(P problem, Run<S> run) {
        try {
            solve(problem, new MipModel(run::stopped), run);
        } catch (MipModel.Abandoned stopped) {
            run.note("the run ended while the model was being built. Allow it more time.");
        }
    }

    private void solve(P problem, MipModel model, Run<S> run) {
        BackEnd backEnd = BackEnd.named(run.settings().solver());
        Function<MipValues, S> decoder = build(problem, run.settings(), model);
        run.count(VARIABLES, model.variables().size());
        run.count(CONSTRAINTS, model.rows().size());
        if (backEnd.takesHints() && decoder instanceof MipCoding<S> coding && !run.stopped()) {
            run.best()
                    .flatMap(start ->
                            CpSatBackEnd.complete(model, coding.encoder().apply(start), run))
                    .ifPresent(model::hint);
        }
        MipOutcome outcome = backEnd.solve(
                model,
                run,
                values -> offer(decoder, values, run),
                info().exact() ? bound -> run.bound(bound, backEnd.basis()) : bound -> {});
        if (!info().exact() && outcome.verdict() == MipOutcome.Verdict.OPTIMAL) {
            run.note(Restrictions.SOLVED);
        }
        if (!info().exact() && outcome.verdict() == MipOutcome.Verdict.INFEASIBLE) {
            run.note(Restrictions.INFEASIBLE);
            return;
        }
        if (outcome.verdict() == MipOutcome.Verdict.INFEASIBLE) {
            reportInfeasible(problem, backEnd, run);
            return;
        }
        if (outcome.verdict() == MipOutcome.Verdict.IMPRECISE) {
            throw new RefusedException(backEnd.label() + " failed on the model of " + info().name()
                    + ", whose numbers are too large for floating point. Use --solver cp-sat, which is exact.");
        }
        // Where the numbers are too large for a bound, a note has said so already.
        if (info().exact()
                && outcome.bound().isEmpty()
                && run.lower() < run.upper()
                && (backEnd == BackEnd.CP_SAT || Precision.doubt(backEnd, model).isEmpty())) {
            run.note(backEnd.label() + " was stopped before it gave a bound. Allow it more time.");
        }
    }

    @Override
    public List<String> formats() {
        return List.of("lp", "mps", "pbtxt");
    }

    @Override
    public void export(P problem, Settings settings, String format, Writer out) throws IOException {
        MipModel model = new MipModel();
        build(problem, settings, model);
        switch (format) {
            case "lp" -> LpWriter.write(model, problem.costUnit(), out);
            case "mps" -> MpsWriter.write(model, problem.costUnit(), out);
            case "pbtxt" -> CpSatBackEnd.export(model, problem.costUnit(), out);
            default ->
                throw new InputException(
                        info().name() + " has no format \"" + format + "\". " + Spelling.advice(format, formats()));
        }
    }

    @Override
    public OptionalDouble lpBound(P problem, Settings settings, double seconds) {
        if (!info().exact() || refusal(problem).isPresent()) {
            return OptionalDouble.empty();
        }
        MipModel model = new MipModel();
        build(problem, settings, model);
        return Relaxation.optimum(model, seconds);
    }

    private void offer(Function<MipValues, S> decoder, MipValues values, Run<S> run) {
        try {
            run.offer(decoder.apply(values));
        } catch (UnusablePoint rounded) {
            run.note("A schedule from the solver was dropped: " + rounded.getMessage()
                    + ". Use --solver cp-sat, which is exact.");
        }
    }

    private void reportInfeasible(P problem, BackEnd backEnd, Run<S> run) {
        boolean mayHaveNone = Stream.of(Feature.DEADLINES, Feature.FIXED_STARTS, Feature.MAX_WAITS)
                .anyMatch(problem.features()::contains);
        if (!mayHaveNone || run.best().isPresent()) {
            throw new InternalFault(backEnd.label() + " calls the model of " + info().name() + " infeasible, but "
                    + (mayHaveNone
                            ? "a schedule is known."
                            : "every instance has a schedule unless it has deadlines, fixed starts or max-waits."));
        }
        run.infeasible(backEnd.basis());
    }

    private Function<MipValues, S> build(P problem, Settings settings, MipModel model) {
        refusal(problem).ifPresent(reason -> {
            throw new RefusedException(info().name() + " cannot take this instance: " + reason);
        });
        Function<MipValues, S> decoder = formulation.configuredBy(settings).build(problem, model);
        // Fails if the objective was forgotten.
        model.objectiveSum();
        return Objects.requireNonNull(decoder, "build gave no decoder");
    }
}
