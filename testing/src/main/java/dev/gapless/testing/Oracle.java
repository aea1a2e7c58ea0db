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
import dev.gapless.core.problem.Problem;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.MediumInstances;
import dev.gapless.verify.MixedMagnitudes;
import dev.gapless.verify.SmallInstances;
import dev.gapless.verify.StopMoments;
import dev.gapless.verify.Verifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a method to the verifier and to exhaustive enumeration. A failure prints the instance. */
public final class Oracle {
    private static final double SECONDS_TO_PROVE = 60;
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
            Map<String, Long> counters) {}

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
            return new Outcome(null, null, bound, snapshot.counters());
        }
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
        return new Outcome(schedule, objective, bound, snapshot.counters());
    }

    /** Whether the method takes this kind of problem, all the instance's features, and its size. */
    public static boolean applies(Method<?, ?> method, Instance instance) {
        return takes(method, Problem.of(instance));
    }

    /** Asserts that the objective and the bound both equal the enumerated optimum. */
    public static void assertProves(Method<?, ?> method, Instance instance, Settings settings) {
        BigDecimal optimum = Enumerator.optimum(instance).objective();
        Outcome outcome = run(method, instance, settings, SECONDS_TO_PROVE);
        String context = context(method, instance, settings);
        assertThat(outcome.objective()).as("objective of %s", context).isEqualTo(optimum);
        assertThat(outcome.bound()).as("bound of %s", context).isEqualTo(optimum);
    }

    /** {@link #assertProves} on the first {@code count} small instances that the method applies to. */
    public static void assertProvesSmall(Method<?, ?> method, Settings settings, int count) {
        onSmall(method, count, instance -> assertProves(method, instance, settings));
    }

    /** {@link #soundOutcome} on the first {@code count} small instances that it applies to. Silence on all fails. */
    public static void assertSoundOnSmall(Method<?, ?> method, Settings settings, int count) {
        List<Outcome> outcomes = new ArrayList<>();
        onSmall(method, count, instance -> outcomes.add(soundOutcome(method, instance, settings)));
        if (outcomes.stream().allMatch(outcome -> outcome.objective() == null && outcome.bound() == null)) {
            throw new AssertionError(method.info().name() + " never reported a schedule or a bound");
        }
    }

    /** {@link #assertProvesSmall} with large and mixed magnitudes, for a method whose time does not follow them. */
    public static void assertProvesMixed(Method<?, ?> method, Settings settings, int count) {
        onDraws(method, count, Oracle::mixed, (instance, seed) -> assertProves(method, instance, settings));
    }

    /** {@link #soundOutcome} on small instances with large and mixed magnitudes, with a moment for each. */
    public static void assertSoundOnMixed(Method<?, ?> method, Settings settings, int count) {
        onDraws(
                method,
                count,
                Oracle::mixed,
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
        onDraws(method, count, Oracle::mixed, (instance, seed) -> {
            double moment = new StopMoments(seed, LATEST_STOP_ON_SMALL).next();
            assertBracket(
                    runStopped(method, instance, settings, moment), context(method, instance, settings), instance);
        });
        onDraws(method, count, MediumInstances::toStop, (instance, seed) -> {
            Outcome longest = runStopped(method, instance, settings, LATEST_STOP);
            assertSoundWhenStopped(method, instance, settings, longest.objective(), seed);
        });
    }

    /** Stops the method at a few seeded moments. No bound may exceed the known value, or a schedule of these runs. */
    public static void assertSoundWhenStopped(
            Method<?, ?> method, Instance instance, Settings settings, @Nullable BigDecimal known, long seed) {
        StopMoments moments = new StopMoments(seed, LATEST_STOP);
        List<Outcome> outcomes = Stream.generate(() -> runStopped(method, instance, settings, moments.next()))
                .limit(STOPS_PER_INSTANCE)
                .toList();
        Stream.concat(Stream.ofNullable(known), outcomes.stream().flatMap(each -> Stream.ofNullable(each.objective())))
                .min(BigDecimal::compareTo)
                .ifPresent(attained -> outcomes.stream()
                        .flatMap(each -> Stream.ofNullable(each.bound()))
                        .forEach(bound -> assertThat(bound)
                                .as("bound of stopped %s", context(method, instance, settings))
                                .isLessThanOrEqualTo(attained)));
    }

    private static Instance mixed(ProblemKind kind, long seed) {
        return MixedMagnitudes.of(SmallInstances.draw(kind, seed), seed);
    }

    /** Asserts that any schedule is valid and not below the enumerated optimum, and that any bound is not above it. */
    private static Outcome soundOutcome(Method<?, ?> method, Instance instance, Settings settings) {
        Outcome outcome = run(method, instance, settings, SECONDS_TO_TRY);
        assertBracket(outcome, context(method, instance, settings), instance);
        return outcome;
    }

    /** The enumerated optimum lies between the bound and the objective. */
    private static void assertBracket(Outcome outcome, String context, Instance instance) {
        BigDecimal optimum = Enumerator.optimum(instance).objective();
        if (outcome.objective() != null) {
            assertThat(outcome.objective()).as("objective of %s", context).isGreaterThanOrEqualTo(optimum);
        }
        if (outcome.bound() != null) {
            assertThat(outcome.bound()).as("bound of %s", context).isLessThanOrEqualTo(optimum);
        }
    }

    private static void onSmall(Method<?, ?> method, int count, Consumer<Instance> check) {
        onDraws(method, count, SmallInstances::draw, (instance, seed) -> check.accept(instance));
    }

    private static void onDraws(
            Method<?, ?> method,
            int count,
            BiFunction<ProblemKind, Long, Instance> draw,
            BiConsumer<Instance, Long> check) {
        ProblemKind kind = kindOf(method);
        int checked = 0;
        for (long seed = 0; checked < count; seed++) {
            if (seed > (checked + 1L) * MAX_DRAWS_PER_CHECK) {
                throw new AssertionError(method.info().name() + " applies to " + checked + " of " + seed + " draws");
            }
            Instance instance = draw.apply(kind, seed);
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
