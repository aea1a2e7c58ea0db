package dev.gapless.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.Schedule;
import dev.gapless.core.Verdict;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Problem;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import dev.gapless.verify.StopMoments;
import dev.gapless.verify.Verifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a method to the verifier and to exhaustive enumeration. A failure prints the instance. A method that supports
 * any of the general shop also gets half as many general shops as its {@code count}, drawn from its own features.
 */
public final class Oracle {
    /** Only a guard against hanging: the hardest draws take ten seconds of a core, and may get a small share of one. */
    private static final double SECONDS_TO_PROVE = 300;

    private static final double SECONDS_TO_TRY = 5;
    private static final double SECONDS_ON_MIXED = 0.1;
    private static final double LATEST_STOP_ON_SMALL = 0.01;
    private static final double LATEST_STOP = 0.2;
    private static final int STOPS_PER_INSTANCE = 3;
    private static final int MAX_DRAWS_PER_CHECK = 1000;

    private Oracle() {}

    /** What a method reported, in the user's unit. The schedule has passed the verifier. */
    public record Outcome(
            @Nullable Schedule schedule,
            @Nullable BigDecimal objective,
            @Nullable BigDecimal bound,
            Map<String, Long> counters,
            boolean infeasible) {}

    /** Runs a method, and asserts that its best schedule is valid, costs what it says, and is not below its bound. */
    public static <P extends Problem<S>, S> Outcome run(
            Method<P, S> method, Instance instance, Settings settings, double seconds) {
        return run(method, instance, settings, seconds, (recorder, solve) -> solve.run());
    }

    /** As {@link #run}, with the stop signal after so many seconds. A method that does not then return fails. */
    public static Outcome runStopped(Method<?, ?> method, Instance instance, Settings settings, double seconds) {
        String context = context(method, instance, settings);
        return run(
                method,
                instance,
                settings,
                SECONDS_TO_TRY,
                (recorder, solve) -> Stopping.run(solve, recorder::requestStop, seconds, context));
    }

    private static <P extends Problem<S>, S> Outcome run(
            Method<P, S> method,
            Instance instance,
            Settings settings,
            double seconds,
            BiConsumer<Recorder<?>, Runnable> runner) {
        String context = context(method, instance, settings);
        P problem = method.problemType().cast(Problem.of(instance));
        Recorder<S> recorder = new Recorder<>(problem, System.nanoTime());
        runner.accept(recorder, () -> method.solve(problem, new Run<>(recorder, settings, seconds)));
        Recorder.Snapshot<S> snapshot = recorder.snapshot();
        // The recorder keeps the highest bound, so this one answers for all that were ever reported.
        BigDecimal bound = snapshot.progress().bound();
        S best = snapshot.best();
        if (best == null) {
            return new Outcome(null, null, bound, snapshot.counters(), snapshot.infeasible());
        }
        assertThat(snapshot.infeasible())
                .as("infeasibility, beside a schedule, of %s", context)
                .isFalse();
        Schedule schedule = problem.schedule(best);
        Verdict verdict = Verifier.check(instance, schedule);
        assertThat(verdict.violations()).as("violations of %s", context).isEmpty();
        BigDecimal objective = Objects.requireNonNull(verdict.objective());
        assertThat(snapshot.progress().objective())
                .as("own cost of %s", context)
                .isEqualByComparingTo(objective);
        if (bound != null) {
            assertThat(bound).as("bound of %s", context).isLessThanOrEqualTo(objective);
        }
        return new Outcome(schedule, objective, bound, snapshot.counters(), false);
    }

    /** Whether the method takes this kind of problem, all the instance's features, and its size. */
    public static boolean applies(Method<?, ?> method, Instance instance) {
        return takes(method, Problem.of(instance));
    }

    /** Asserts that the objective and the bound both equal the enumerated optimum, or that it proves there is none. */
    public static void assertProves(Method<?, ?> method, Instance instance, Settings settings) {
        BigDecimal optimum = optimum(instance);
        Outcome outcome = run(method, instance, settings, SECONDS_TO_PROVE);
        String context = context(method, instance, settings);
        assertThat(outcome.infeasible()).as("infeasibility of %s", context).isEqualTo(optimum == null);
        assertThat(outcome.objective()).as("objective of %s", context).isEqualTo(optimum);
        if (optimum != null) {
            assertThat(outcome.bound()).as("bound of %s", context).isEqualTo(optimum);
        }
    }

    /** {@link #assertProves} on the first {@code count} small instances that the method applies to. */
    public static void assertProvesSmall(Method<?, ?> method, Settings settings, int count) {
        onSmall(method, count, instance -> assertProves(method, instance, settings));
    }

    /** {@link #soundOutcome} on the first {@code count} small instances that it applies to. Silence on all fails. */
    public static void assertSoundOnSmall(Method<?, ?> method, Settings settings, int count) {
        assertSound(method, settings, check -> onSmall(method, count, check));
    }

    /** {@link #assertProves} on {@code count} small general shops alone, and a quarter as many of mixed magnitudes. */
    public static void assertProvesGeneral(Method<?, ?> method, Settings settings, int count) {
        onGeneral(method, count, instance -> assertProves(method, instance, settings));
    }

    /** {@link #assertSoundOnSmall} on the shops of {@link #assertProvesGeneral}. */
    public static void assertSoundOnGeneral(Method<?, ?> method, Settings settings, int count) {
        assertSound(method, settings, check -> onGeneral(method, count, check));
    }

    private static void assertSound(Method<?, ?> method, Settings settings, Consumer<Consumer<Instance>> draws) {
        List<Outcome> outcomes = new ArrayList<>();
        draws.accept(instance -> outcomes.add(soundOutcome(method, instance, settings)));
        if (outcomes.stream().allMatch(outcome -> outcome.objective() == null && outcome.bound() == null)) {
            throw new AssertionError(method.info().name() + " never reported a schedule or a bound");
        }
    }

    /** {@link #assertProvesSmall} with large and mixed magnitudes, for a method whose time does not follow them. */
    public static void assertProvesMixed(Method<?, ?> method, Settings settings, int count) {
        onDraws(method, count, Draws.MIXED, (instance, seed) -> assertProves(method, instance, settings));
    }

    /** {@link #soundOutcome} on small instances with large and mixed magnitudes, with a moment for each. */
    public static void assertSoundOnMixed(Method<?, ?> method, Settings settings, int count) {
        onDraws(
                method,
                count,
                Draws.MIXED,
                (instance, seed) -> assertBracket(
                        run(method, instance, settings, SECONDS_ON_MIXED),
                        context(method, instance, settings),
                        instance));
    }

    /**
     * Stops the method at random moments, on {@code count} small instances of mixed magnitudes and as many that are
     * beyond enumeration. It must return, with no bound above the optimum or above a schedule from any of its runs.
     */
    public static void assertSoundWhenStopped(Method<?, ?> method, Settings settings, int count) {
        onDraws(method, count, Draws.MIXED, (instance, seed) -> {
            double moment = new StopMoments(seed, LATEST_STOP_ON_SMALL).next();
            assertBracket(
                    runStopped(method, instance, settings, moment), context(method, instance, settings), instance);
        });
        onDraws(method, count, Draws.TO_STOP, (instance, seed) -> {
            Outcome longest = runStopped(method, instance, settings, LATEST_STOP);
            assertSoundWhenStopped(method, instance, settings, longest.objective(), seed);
        });
    }

    /** Stops the method at a few seeded moments. No claim may contradict the known value, or another run. */
    public static void assertSoundWhenStopped(
            Method<?, ?> method, Instance instance, Settings settings, @Nullable BigDecimal known, long seed) {
        StopMoments moments = new StopMoments(seed, LATEST_STOP);
        List<Outcome> outcomes = Stream.generate(() -> runStopped(method, instance, settings, moments.next()))
                .limit(STOPS_PER_INSTANCE)
                .toList();
        Stream.concat(Stream.ofNullable(known), outcomes.stream().flatMap(each -> Stream.ofNullable(each.objective())))
                .min(BigDecimal::compareTo)
                .ifPresent(attained -> outcomes.forEach(
                        outcome -> assertAllows(outcome, attained, "stopped " + context(method, instance, settings))));
    }

    /** Neither a bound nor a claim of infeasibility rules out a value that some schedule has. */
    private static void assertAllows(Outcome outcome, BigDecimal attained, String context) {
        assertThat(outcome.infeasible()).as("infeasibility of %s", context).isFalse();
        if (outcome.bound() != null) {
            assertThat(outcome.bound()).as("bound of %s", context).isLessThanOrEqualTo(attained);
        }
    }

    /** Null if no schedule exists. */
    private static @Nullable BigDecimal optimum(Instance instance) {
        return Enumerator.optimumIfAny(instance)
                .map(Enumerator.Optimum::objective)
                .orElse(null);
    }

    /** Asserts that any schedule is valid and not below the enumerated optimum, and that any bound is not above it. */
    private static Outcome soundOutcome(Method<?, ?> method, Instance instance, Settings settings) {
        Outcome outcome = run(method, instance, settings, SECONDS_TO_TRY);
        assertBracket(outcome, context(method, instance, settings), instance);
        return outcome;
    }

    /** The enumerated optimum lies between the bound and the objective. Without a schedule, any bound holds. */
    private static void assertBracket(Outcome outcome, String context, Instance instance) {
        BigDecimal optimum = optimum(instance);
        if (optimum == null) {
            assertThat(outcome.schedule())
                    .as("schedule, where enumeration finds none, of %s", context)
                    .isNull();
            return;
        }
        if (outcome.objective() != null) {
            assertThat(outcome.objective()).as("objective of %s", context).isGreaterThanOrEqualTo(optimum);
        }
        assertAllows(outcome, optimum, context);
    }

    private static void onSmall(Method<?, ?> method, int count, Consumer<Instance> check) {
        onDraws(method, count, Draws.SMALL, (instance, seed) -> check.accept(instance));
    }

    private static void onGeneral(Method<?, ?> method, int count, Consumer<Instance> check) {
        Set<Feature> features = method.info().features();
        BiConsumer<Instance, Long> seeded = (instance, seed) -> check.accept(instance);
        onSeeds(method, count, seed -> Draws.SMALL.general(seed, features), seeded);
        onSeeds(method, count / 4, seed -> Draws.MIXED.general(seed, features), seeded);
    }

    private static void onDraws(Method<?, ?> method, int count, Draws draws, BiConsumer<Instance, Long> check) {
        ProblemKind kind = kindOf(method);
        Set<Feature> features = method.info().features();
        onSeeds(method, count, seed -> draws.classic(kind, seed), check);
        if (kind == ProblemKind.SHOP && Draws.reachGeneralShops(features)) {
            onSeeds(method, (count + 1) / 2, seed -> draws.general(seed, features), check);
        }
    }

    private static void onSeeds(
            Method<?, ?> method, int count, LongFunction<Instance> draw, BiConsumer<Instance, Long> check) {
        int checked = 0;
        for (long seed = 0; checked < count; seed++) {
            if (seed > (checked + 1L) * MAX_DRAWS_PER_CHECK) {
                throw new AssertionError(method.info().name() + " applies to " + checked + " of " + seed + " draws");
            }
            Instance instance = draw.apply(seed);
            try {
                if (applies(method, instance)) {
                    check.accept(instance, seed);
                    checked++;
                }
            } catch (AssertionError failure) {
                throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
            } catch (RuntimeException crash) {
                throw new AssertionError("seed " + seed + ": " + crash + " on " + instance, crash);
            }
        }
    }

    private static <P extends Problem<S>, S> boolean takes(Method<P, S> method, Problem<?> problem) {
        return method.problemType().isInstance(problem)
                && method.info().features().containsAll(problem.features())
                && method.refusal(method.problemType().cast(problem)).isEmpty();
    }

    private static ProblemKind kindOf(Method<?, ?> method) {
        return Stream.of(ProblemKind.values())
                .filter(kind -> method.problemType().isInstance(Problem.of(SmallInstances.draw(kind, 0))))
                .findFirst()
                .orElseThrow();
    }

    private static String context(Method<?, ?> method, Instance instance, Settings settings) {
        return method.info().name() + " with " + settings + " on " + instance;
    }
}
