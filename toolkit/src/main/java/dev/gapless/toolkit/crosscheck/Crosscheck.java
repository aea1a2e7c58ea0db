package dev.gapless.toolkit.crosscheck;

import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.problem.Problem;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.MethodChoice;
import dev.gapless.toolkit.SolveOptions;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Runs every method of a catalogue on random small instances. Exact methods must equal enumeration, bounds must not
 * exceed it, and no schedule may beat it. Several threads may call {@link #check} at once.
 */
public final class Crosscheck {
    /** Enough for a heuristic to use each of its steps. */
    private static final long HEURISTIC_ITERATIONS = 8;

    private final Catalogue catalogue;
    private final double timeLimit;
    private final Map<Key, Tally> tallies = new LinkedHashMap<>();
    private final Map<Key, Failure> failures = new LinkedHashMap<>();

    private record Key(ProblemKind kind, String method) {}

    /** How often a method ran, proved the optimum, and was wrong. */
    public record Tally(ProblemKind kind, String method, boolean exact, int runs, int proofs, int wrong) {}

    /** A method's first failure, shrunk, with the seed and threads under which it fails. */
    public record Failure(MethodChoice method, long seed, int threads, Instance instance, String complaint) {}

    /** The time limit is for each run. */
    public Crosscheck(Catalogue catalogue, double timeLimit) {
        this.catalogue = catalogue;
        this.timeLimit = timeLimit;
    }

    /** Draws the instance of this seed, and runs every method that applies. Back ends take turns from seed to seed. */
    public void check(ProblemKind kind, long seed) {
        Instance instance = SmallInstances.draw(kind, seed);
        BigDecimal optimum = Enumerator.optimum(instance).objective();
        int threads = Math.floorMod(seed, 3) == 0 ? 2 : 1;
        for (Method<?, ?> method : catalogue.applicableTo(Problem.of(instance))) {
            Trial trial = trial(method.info(), seed, threads);
            trial.run(instance, optimum).ifPresent(finding -> {
                Key key = new Key(kind, method.info().name());
                if (tally(key, trial.exact(), finding) == 1
                        && finding.complaint().isPresent()) {
                    Instance smallest = Simplifications.shrink(
                            instance, simpler -> complaint(trial, simpler).isPresent());
                    // A fault that depends on timing may not show again.
                    Failure failure = complaint(trial, smallest)
                            .map(complaint -> new Failure(trial.choice(), seed, threads, smallest, complaint))
                            .orElseGet(() -> new Failure(
                                    trial.choice(),
                                    seed,
                                    threads,
                                    instance,
                                    finding.complaint().get()));
                    synchronized (this) {
                        failures.put(key, failure);
                    }
                }
            });
        }
    }

    /** In the catalogue's order. */
    public synchronized List<Tally> tallies() {
        return Stream.of(ProblemKind.values())
                .flatMap(kind -> catalogue.of(kind).stream()
                        .map(method -> new Key(kind, method.info().name())))
                .flatMap(key -> Stream.ofNullable(tallies.get(key)))
                .toList();
    }

    public synchronized List<Failure> failures() {
        return List.copyOf(failures.values());
    }

    private Trial trial(MethodInfo info, long seed, int threads) {
        List<String> solvers = info.solvers();
        Map<String, String> settings = solvers.isEmpty()
                ? Map.of()
                : Map.of(MethodChoice.SOLVER, solvers.get(Math.floorMod(seed, solvers.size())));
        SolveOptions options =
                SolveOptions.defaults().withSeed(seed).withThreads(threads).withTimeLimit(timeLimit);
        return new Trial(
                catalogue,
                new MethodChoice(info.name(), settings),
                info.exact(),
                info.exact() ? options : options.withIterations(HEURISTIC_ITERATIONS));
    }

    private static Optional<String> complaint(Trial trial, Instance instance) {
        return Enumerator.refusal(instance).isPresent()
                ? Optional.empty()
                : trial.run(instance, Enumerator.optimum(instance).objective()).flatMap(Trial.Finding::complaint);
    }

    /** Counts a finding, and returns how often the method has been wrong. */
    private synchronized int tally(Key key, boolean exact, Trial.Finding finding) {
        Tally old = tallies.getOrDefault(key, new Tally(key.kind, key.method, exact, 0, 0, 0));
        Tally counted = new Tally(
                key.kind,
                key.method,
                exact,
                old.runs + 1,
                old.proofs + (finding.proven() ? 1 : 0),
                old.wrong + (finding.complaint().isPresent() ? 1 : 0));
        tallies.put(key, counted);
        return counted.wrong;
    }
}
