package dev.gapless.toolkit.crosscheck;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.problem.Problem;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.MethodChoice;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.MediumInstances;
import dev.gapless.verify.SmallInstances;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Runs every method of a catalogue on random instances. Exact methods must equal enumeration, bounds must not exceed
 * it, and no schedule may beat it. Beyond enumeration, the methods are held against each other. Thread-safe.
 */
public final class Crosscheck {
    /** The usual limit for a run on a small instance. */
    public static final double SMALL_SECONDS = 20;

    /** Enough for a heuristic to use each of its steps. */
    private static final long HEURISTIC_ITERATIONS = 8;

    private static final long DRAWS_PER_CHECK = 200;

    private final Catalogue catalogue;
    private final double timeLimit;
    private final Map<Key, Tally> tallies = new HashMap<>();
    private final Map<Key, Failure> failures = new ConcurrentHashMap<>();
    private final AtomicInteger instances = new AtomicInteger();
    private final AtomicInteger settled = new AtomicInteger();

    private record Key(ProblemKind kind, String method) {}

    /** How often a method ran, proved the optimum, and was wrong. */
    public record Tally(ProblemKind kind, String method, boolean exact, int runs, int proofs, int wrong) {}

    /** A method's failure of the least seed, shrunk, with the seed and threads under which it fails. */
    public record Failure(MethodChoice method, long seed, int threads, Instance instance, String complaint) {}

    /** The time limit is for each run. */
    public Crosscheck(Catalogue catalogue, double timeLimit) {
        this.catalogue = catalogue;
        this.timeLimit = timeLimit;
    }

    /** The first seeds whose instances some method takes, so that one with few features is checked as often. */
    public long[] seeds(ProblemKind kind, boolean medium, long first, int count) {
        if (count < 1) {
            throw new InputException("the count is " + count + "; expected 1 or more.");
        }
        return catalogue.of(kind).isEmpty()
                ? new long[0]
                : LongStream.iterate(first, seed -> seed + 1)
                        .limit(DRAWS_PER_CHECK * count)
                        .filter(seed -> !catalogue
                                .applicableTo(Problem.of(
                                        medium ? MediumInstances.draw(kind, seed) : SmallInstances.draw(kind, seed)))
                                .isEmpty())
                        .limit(count)
                        .toArray();
    }

    /** Holds every method against enumeration on the small instance of this seed. */
    public void checkSmall(ProblemKind kind, long seed) {
        Instance instance = SmallInstances.draw(kind, seed);
        Function<Instance, Optional<BigDecimal>> optimum =
                each -> Enumerator.refusal(each).isPresent()
                        ? Optional.empty()
                        : Optional.of(Enumerator.optimum(each).objective());
        judge(instance, seed, runAll(instance, seed), optimum.apply(instance).orElseThrow(), optimum, true);
        settled.incrementAndGet();
    }

    /** Holds every method against the best schedule of any, on the instance of 10 to 15 jobs of this seed. */
    public void checkMedium(ProblemKind kind, long seed) {
        Instance instance = MediumInstances.draw(kind, seed);
        List<Trial.Outcome> outcomes = runAll(instance, seed);
        Optional<Trial.Outcome> witness = outcomes.stream()
                .filter(each -> each.value().isPresent())
                .min(Comparator.comparing(each -> each.value().orElseThrow()));
        BigDecimal best = witness.flatMap(Trial.Outcome::value).orElse(BigDecimal.valueOf(Long.MAX_VALUE));
        judge(
                instance,
                seed,
                outcomes,
                best,
                each -> witness.flatMap(found -> found.trial().run(each)).flatMap(Trial.Outcome::value),
                false);
        long engines = outcomes.stream()
                .filter(each -> each.proven() && each.value().equals(Optional.of(best)))
                .flatMap(each -> each.trial().engine().stream())
                .distinct()
                .count();
        settled.addAndGet(engines >= 2 ? 1 : 0);
    }

    /** Refuses a check that could not have failed. */
    public void requireRuns() {
        if (tallies().isEmpty()) {
            throw new InputException(
                    "these methods took none of the instances, so nothing was checked. Choose other methods"
                            + " or another problem.");
        }
    }

    public int instances() {
        return instances.get();
    }

    /** The instances whose optimum enumeration gave, or two independent engines proved. */
    public int settled() {
        return settled.get();
    }

    /** In the catalogue's order. */
    public synchronized List<Tally> tallies() {
        return Stream.of(ProblemKind.values())
                .flatMap(kind -> catalogue.of(kind).stream()
                        .map(method -> new Key(kind, method.info().name())))
                .flatMap(key -> Stream.ofNullable(tallies.get(key)))
                .toList();
    }

    public List<Failure> failures() {
        return tallies().stream()
                .flatMap(tally -> Stream.ofNullable(failures.get(new Key(tally.kind, tally.method))))
                .toList();
    }

    /** Back ends take turns from seed to seed. */
    private List<Trial.Outcome> runAll(Instance instance, long seed) {
        instances.incrementAndGet();
        SolveOptions options = SolveOptions.defaults()
                .withSeed(seed)
                .withThreads(threads(seed))
                .withTimeLimit(timeLimit);
        List<Trial.Outcome> outcomes = new ArrayList<>();
        for (Method<?, ?> method : catalogue.applicableTo(Problem.of(instance))) {
            MethodInfo info = method.info();
            List<String> solvers = info.solvers();
            Map<String, String> settings = solvers.isEmpty()
                    ? Map.of()
                    : Map.of(MethodChoice.SOLVER, solvers.get(Math.floorMod(seed, solvers.size())));
            new Trial(
                            catalogue,
                            method,
                            new MethodChoice(info.name(), settings),
                            info.exact() ? options : options.withIterations(HEURISTIC_ITERATIONS))
                    .run(instance)
                    .ifPresent(outcomes::add);
        }
        return outcomes;
    }

    /** The reference gives, for a simpler instance, what {@code attained} is for this one. */
    private void judge(
            Instance instance,
            long seed,
            List<Trial.Outcome> outcomes,
            BigDecimal attained,
            Function<Instance, Optional<BigDecimal>> reference,
            boolean optimal) {
        for (Trial.Outcome outcome : outcomes) {
            Optional<String> complaint = outcome.complaint(attained, optimal);
            tally(instance.kind(), outcome, complaint.isPresent());
            Key key = new Key(instance.kind(), outcome.trial().method().info().name());
            Failure known = failures.get(key);
            if (complaint.isPresent() && (known == null || seed < known.seed)) {
                Trial trial = outcome.trial();
                Function<Instance, Optional<String>> again = each -> reference
                        .apply(each)
                        .flatMap(value -> trial.run(each).flatMap(rerun -> rerun.complaint(value, optimal)));
                Instance smallest = Simplifications.shrink(
                        instance, simpler -> again.apply(simpler).isPresent());
                // A fault that depends on timing may not show again.
                Optional<String> repeated = again.apply(smallest);
                Failure found = new Failure(
                        trial.choice(),
                        seed,
                        threads(seed),
                        repeated.isPresent() ? smallest : instance,
                        repeated.orElse(complaint.get()));
                failures.merge(key, found, BinaryOperator.minBy(Comparator.comparingLong(Failure::seed)));
            }
        }
    }

    private static int threads(long seed) {
        return Math.floorMod(seed, 3) == 0 ? 2 : 1;
    }

    private synchronized void tally(ProblemKind kind, Trial.Outcome outcome, boolean wrong) {
        MethodInfo info = outcome.trial().method().info();
        Key key = new Key(kind, info.name());
        Tally old = tallies.getOrDefault(key, new Tally(kind, key.method, info.exact(), 0, 0, 0));
        Tally counted = new Tally(
                kind,
                key.method,
                info.exact(),
                old.runs + 1,
                old.proofs + (outcome.proven() ? 1 : 0),
                old.wrong + (wrong ? 1 : 0));
        tallies.put(key, counted);
    }
}
