package dev.gapless.toolkit.crosscheck;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.Result;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.Status;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.problem.Problem;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.MethodChoice;
import dev.gapless.verify.StopMoments;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Runs every method of a catalogue on random instances. Exact methods must equal enumeration, bounds must not exceed
 * it, and no schedule may beat it. The same goes for a claim that no schedule exists, and for its conflict. Beyond
 * enumeration, the methods are held against each other, and are stopped at
 * random moments. Thread-safe.
 */
public final class Crosscheck {
    /** The usual limit for a run on a small instance. */
    public static final double SMALL_SECONDS = 20;

    /** Enough for a heuristic to use each of its steps. */
    private static final long HEURISTIC_ITERATIONS = 8;

    private static final long DRAWS_PER_CHECK = 200;

    /** Mixed magnitudes make some models huge, and a run that has no proof by now would cost the check its pace. */
    private static final double MIXED_SECONDS = 0.25;

    private static final double LATEST_STOP_SECONDS = 0.6;
    private static final double WITNESS_SECONDS = 0.1;

    /** Far more than a stop takes, so that busy cores are not mistaken for a stall. */
    private static final double PATIENCE_SECONDS = 5;

    /** Large numbers can shrink by one unit a step. */
    private static final long SHRINKING_NANOS = 20_000_000_000L;

    /** It shares no reasoning with the other methods, and takes every feature. */
    private static final String STAND_IN = "cp-plain";

    private final Catalogue witnesses = Catalogue.builtIn().only(List.of("local-search"));
    private final Catalogue standIn = Catalogue.builtIn().only(List.of(STAND_IN));
    private final Catalogue catalogue;
    private final Draws draws;
    private final double patience;
    private final double timeLimit;
    private final Map<Key, Tally> tallies = new HashMap<>();
    private final Map<Key, Failure> failures = new ConcurrentHashMap<>();

    /** A stalled run keeps its core, so its method is not run again. */
    private final Set<Key> stalled = ConcurrentHashMap.newKeySet();

    private final AtomicInteger instances = new AtomicInteger();
    private final AtomicInteger settled = new AtomicInteger();

    private record Key(CheckedProblem problem, String method) {}

    /** How often a method ran, proved the optimum, and was wrong, and how many further runs were to be stopped. */
    public record Tally(
            CheckedProblem problem, String method, boolean exact, int runs, int proofs, int wrong, int stops) {}

    /** A method's failure of the least seed, shrunk if it repeats, with the seed and threads under which it fails. */
    public record Failure(
            CheckedProblem problem, MethodChoice method, long seed, int threads, Instance instance, String complaint) {}

    /** The time limit is for each run. */
    public Crosscheck(Catalogue catalogue, double timeLimit) {
        this(catalogue, timeLimit, PATIENCE_SECONDS);
    }

    Crosscheck(Catalogue catalogue, double timeLimit, double patience) {
        this.catalogue = catalogue;
        this.draws = new Draws(catalogue);
        this.patience = patience;
        this.timeLimit = timeLimit;
    }

    /** The first seeds whose instances some method takes, so that one with few features is checked as often. */
    public long[] seeds(CheckedProblem problem, boolean medium, long first, int count) {
        if (count < 1) {
            throw new InputException("the count is " + count + "; expected 1 or more.");
        }
        return catalogue.of(problem.kind()).isEmpty() || !draws.worthDrawing(problem)
                ? new long[0]
                : LongStream.iterate(first, seed -> seed + 1)
                        .limit(DRAWS_PER_CHECK * count)
                        .filter(seed -> !catalogue
                                .applicableTo(Problem.of(draws.instance(problem, medium, seed)))
                                .isEmpty())
                        .limit(count)
                        .toArray();
    }

    /** Holds every method against enumeration on the small instance of this seed. Some seeds also stop each one. */
    public void checkSmall(CheckedProblem problem, long seed) {
        Instance instance = draws.instance(problem, false, seed);
        double limit = Draws.mixed(seed) ? MIXED_SECONDS : timeLimit;
        UnaryOperator<Trial> timing = trial -> trial.limitedTo(trial.isAuto() ? Outcome.AUTO_SECONDS : limit);
        Optional<Standard> optimum = Standard.byEnumeration(instance);
        if (optimum.isPresent()) {
            judge(
                    problem,
                    seed,
                    runAll(problem, catalogue, instance, seed, timing),
                    optimum.get(),
                    Standard::byEnumeration);
            settled.incrementAndGet();
        } else {
            checkAgainstEachOther(problem, instance, seed, timing);
        }
        finish(problem, seed);
    }

    /** Holds every method against the best schedule of any, on the instance of 10 to 15 jobs or operations. */
    public void checkMedium(CheckedProblem problem, long seed) {
        checkAgainstEachOther(problem, draws.instance(problem, true, seed), seed, trial -> trial);
        finish(problem, seed);
    }

    private void finish(CheckedProblem problem, long seed) {
        instances.incrementAndGet();
        if (Draws.stops(seed)) {
            checkStopped(problem, seed);
        }
    }

    private void checkAgainstEachOther(
            CheckedProblem problem, Instance instance, long seed, UnaryOperator<Trial> timing) {
        List<Outcome> outcomes = runAll(problem, withStandIn(problem), instance, seed, timing);
        Standard best = Standard.bestOf(outcomes.stream());
        Optional<Outcome> witness = outcomes.stream()
                .filter(each -> each.value().equals(Optional.ofNullable(best.attained())))
                .findFirst();
        judge(
                problem,
                seed,
                outcomes,
                best,
                each -> Optional.of(
                        Standard.bestOf(witness.flatMap(found -> run(problem, found.trial(), each)).stream())));
        long engines = outcomes.stream()
                .filter(each -> best.isProvenBy(each.result()))
                .flatMap(each -> each.trial().engine().stream())
                .distinct()
                .count();
        settled.addAndGet(engines >= 2 ? 1 : 0);
    }

    /** A claim of infeasibility is only as well checked as the best of the other methods is at finding schedules. */
    private Catalogue withStandIn(CheckedProblem problem) {
        boolean chosen = catalogue.methods().stream()
                .anyMatch(method -> method.info().name().equals(STAND_IN));
        return problem != CheckedProblem.GENERAL_SHOP || chosen ? catalogue : catalogue.with(standIn.methods());
    }

    /** Stops every method at a random moment. What it finds depends on timing, so it is not shrunk. */
    void checkStopped(CheckedProblem problem, long seed) {
        Instance instance = draws.toStop(problem, seed);
        StopMoments moments = new StopMoments(seed, Math.min(timeLimit, LATEST_STOP_SECONDS));
        // Five is prime to the turns of the back ends and the threads.
        boolean bySignal = Math.floorMod(seed, 5) < 3;
        List<Outcome> outcomes =
                runAll(problem, catalogue, instance, seed, trial -> trial.stoppedAt(moments.next(), bySignal));
        // A method that is stopped early has no schedule of its own to contradict its bound.
        List<Outcome> searched = runAll(problem, witnesses, instance, seed, trial -> trial.limitedTo(WITNESS_SECONDS));
        Standard best = Standard.bestOf(Stream.concat(outcomes.stream(), searched.stream()));
        for (Outcome outcome : outcomes) {
            Trial trial = outcome.trial();
            Optional<String> complaint = outcome.complaint(best);
            tally(problem, outcome, complaint.isPresent(), true);
            String stop = String.format(
                    Locale.ROOT,
                    "%s %.3f s, ",
                    trial.cancelAt() == Trial.NEVER ? "with a time limit of" : "cancelled after",
                    trial.deadline());
            complaint.ifPresent(text -> keep(problem, trial, seed, instance, stop + text));
        }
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

    /** The instances that enumeration decided, or two independent engines did. */
    public int settled() {
        return settled.get();
    }

    /** In the catalogue's order. */
    public synchronized List<Tally> tallies() {
        return Stream.of(CheckedProblem.values())
                .flatMap(problem -> withStandIn(problem).of(problem.kind()).stream()
                        .map(method -> new Key(problem, method.info().name())))
                .flatMap(key -> Stream.ofNullable(tallies.get(key)))
                .toList();
    }

    public List<Failure> failures() {
        return tallies().stream()
                .flatMap(tally -> Stream.ofNullable(failures.get(new Key(tally.problem, tally.method))))
                .toList();
    }

    /** Back ends take turns from seed to seed. */
    private List<Outcome> runAll(
            CheckedProblem problem, Catalogue methods, Instance instance, long seed, UnaryOperator<Trial> timing) {
        SolveOptions options = SolveOptions.defaults()
                .withSeed(seed)
                .withThreads(Draws.threads(seed))
                .withTimeLimit(timeLimit);
        List<Outcome> outcomes = new ArrayList<>();
        for (Method<?, ?> method : methods.applicableTo(Problem.of(instance))) {
            MethodInfo info = method.info();
            List<String> solvers = info.solvers();
            Map<String, String> settings = solvers.isEmpty()
                    ? Map.of()
                    : Map.of(MethodChoice.SOLVER, solvers.get(Math.floorMod(seed, solvers.size())));
            Trial trial = new Trial(
                    methods,
                    method,
                    new MethodChoice(info.name(), settings),
                    info.exact() ? options : options.withIterations(HEURISTIC_ITERATIONS),
                    Trial.NEVER,
                    patience);
            run(problem, timing.apply(trial), instance).ifPresent(outcomes::add);
        }
        return outcomes;
    }

    private Optional<Outcome> run(CheckedProblem problem, Trial trial, Instance instance) {
        Key key = new Key(problem, trial.choice().name());
        if (stalled.contains(key)) {
            return Optional.empty();
        }
        Optional<Outcome> outcome = trial.run(instance);
        if (outcome.isPresent() && outcome.get().ending() == Outcome.Ending.STALLED) {
            stalled.add(key);
        }
        return outcome;
    }

    /** The reference gives, for a simpler instance, what the standard is for this one. */
    private void judge(
            CheckedProblem problem,
            long seed,
            List<Outcome> outcomes,
            Standard standard,
            Function<Instance, Optional<Standard>> reference) {
        for (Outcome outcome : outcomes) {
            Instance instance = outcome.instance();
            Trial trial = outcome.trial();
            Optional<String> complaint = complaint(outcome, standard, seed);
            tally(problem, outcome, complaint.isPresent(), false);
            Failure known = failures.get(new Key(problem, trial.choice().name()));
            if (complaint.isPresent() && (known == null || seed < known.seed)) {
                Function<Instance, Optional<String>> again = each -> reference
                        .apply(each)
                        .flatMap(value -> run(problem, trial, each).flatMap(rerun -> complaint(rerun, value, seed)));
                long began = System.nanoTime();
                Instance smallest = Simplifications.shrink(
                        instance,
                        simpler -> System.nanoTime() - began < SHRINKING_NANOS
                                && again.apply(simpler).isPresent());
                // A fault that depends on timing may not show again.
                Optional<String> repeated = again.apply(smallest);
                keep(
                        problem,
                        trial,
                        seed,
                        repeated.isPresent() ? smallest : instance,
                        repeated.orElse(complaint.get()));
            }
        }
    }

    private Optional<String> complaint(Outcome outcome, Standard standard, long seed) {
        ConflictCheck conflicts = new ConflictCheck(
                relaxed -> runAll(CheckedProblem.GENERAL_SHOP, standIn, relaxed, seed, trial -> trial).stream()
                        .flatMap(each -> Stream.ofNullable(each.result()))
                        .map(Result::status)
                        .findFirst()
                        .orElse(Status.UNKNOWN));
        return outcome.complaint(standard)
                .or(() -> Optional.ofNullable(outcome.result())
                        .flatMap(result -> conflicts.complaint(outcome.instance(), result)));
    }

    private void keep(CheckedProblem problem, Trial trial, long seed, Instance instance, String complaint) {
        failures.merge(
                new Key(problem, trial.choice().name()),
                new Failure(problem, trial.choice(), seed, Draws.threads(seed), instance, complaint),
                BinaryOperator.minBy(Comparator.comparingLong(Failure::seed)));
    }

    private synchronized void tally(CheckedProblem problem, Outcome outcome, boolean wrong, boolean stopped) {
        MethodInfo info = outcome.trial().method().info();
        Key key = new Key(problem, info.name());
        Tally old = tallies.getOrDefault(key, new Tally(problem, key.method, info.exact(), 0, 0, 0, 0));
        Tally counted = new Tally(
                problem,
                key.method,
                info.exact(),
                old.runs + (stopped ? 0 : 1),
                old.proofs + (!stopped && outcome.proven() ? 1 : 0),
                old.wrong + (wrong ? 1 : 0),
                old.stops + (stopped ? 1 : 0));
        tallies.put(key, counted);
    }
}
