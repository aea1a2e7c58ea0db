package dev.gapless.toolkit.compare;

import dev.gapless.core.Instance;
import dev.gapless.core.InternalFault;
import dev.gapless.core.RefusedException;
import dev.gapless.core.Result;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.search.Modelled;
import dev.gapless.core.text.Decimals;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.MethodChoice;
import dev.gapless.toolkit.Solve;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Runs methods one after another, so that each has the machine to itself. */
public record Comparer(Catalogue catalogue, List<MethodChoice> methods, SolveOptions limits) {
    private static final String REFERENCE = "auto";
    private static final int LP_DECIMALS = 4;
    private static final long POLL_MILLIS = 50;

    /** Waits for the solves, and may cut the comparison short. */
    public interface Supervisor {
        Result await(Solve solve);

        boolean interrupted();
    }

    /** Finds a wrong setting, or an instance that none of the methods takes, before any long run. */
    public void requireUsable(Instance instance) {
        Problem<?> problem = Problem.of(instance);
        List<RefusedException> refusals = new ArrayList<>();
        for (MethodChoice choice : methods) {
            try {
                choice.requireSuits(catalogue.find(choice.name(), problem));
            } catch (RefusedException refusal) {
                refusals.add(refusal);
            }
        }
        if (refusals.size() == methods.size()) {
            throw refusals.get(0);
        }
    }

    /** If only heuristics ran, {@code auto} is added, so that their gaps have something to be measured from. */
    public Comparison compare(Instance instance, Supervisor supervisor) {
        Problem<?> problem = Problem.of(instance);
        List<Comparison.Row> rows = new ArrayList<>();
        for (MethodChoice choice : methods) {
            if (!supervisor.interrupted()) {
                rows.add(row(problem, choice, supervisor));
            }
        }
        boolean unbounded = rows.stream().allMatch(row -> row.bound() == null && !row.infeasible());
        if (unbounded
                && !supervisor.interrupted()
                && methods.stream().noneMatch(choice -> choice.name().equals(REFERENCE))) {
            rows.add(row(problem, MethodChoice.parse(REFERENCE), supervisor));
        }
        return new Comparison(instance, rows);
    }

    private Comparison.Row row(Problem<?> problem, MethodChoice choice, Supervisor supervisor) {
        try {
            BigDecimal lpBound = null;
            if (catalogue.find(choice.name(), problem) instanceof Modelled<?, ?> model) {
                Catalogue.prepare(model);
                lpBound = unlessInterrupted(() -> lpBound(model, problem, choice), supervisor);
            }
            Result result = supervisor.await(
                    Solve.start(catalogue, problem.instance(), choice.applyTo(limits), System.nanoTime()));
            return new Comparison.Row(choice.label(), result, null, lpBound, false);
        } catch (RefusedException refusal) {
            return new Comparison.Row(choice.label(), null, refusal.getMessage(), null, false);
        } catch (InternalFault fault) {
            return new Comparison.Row(choice.label(), null, fault.getMessage(), null, true);
        }
    }

    /** An LP cannot be interrupted, so it is left behind and the rows so far are kept. */
    private static @Nullable BigDecimal unlessInterrupted(
            Callable<@Nullable BigDecimal> relaxation, Supervisor supervisor) {
        FutureTask<@Nullable BigDecimal> task = new FutureTask<>(relaxation);
        Thread thread = new Thread(task, "gapless-lp");
        thread.setDaemon(true);
        thread.start();
        try {
            while (!task.isDone() && !supervisor.interrupted()) {
                thread.join(POLL_MILLIS);
            }
            return task.isDone() ? task.get() : null;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return null;
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(failed.getCause());
        }
    }

    private <P extends Problem<S>, S> @Nullable BigDecimal lpBound(
            Modelled<P, S> model, Problem<?> problem, MethodChoice choice) {
        OptionalDouble ticks = model.lpBound(
                model.problemType().cast(problem),
                choice.applyTo(limits).settingsFor(model.info()),
                limits.timeLimit());
        return ticks.isEmpty()
                ? null
                : Decimals.plain(BigDecimal.valueOf(ticks.getAsDouble())
                        .multiply(problem.costUnit().size())
                        .setScale(LP_DECIMALS, RoundingMode.HALF_EVEN));
    }
}
