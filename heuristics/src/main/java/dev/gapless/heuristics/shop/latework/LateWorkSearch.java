package dev.gapless.heuristics.shop.latework;

import dev.gapless.core.Criterion;
import dev.gapless.core.RefusedException;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.StartBuilder;
import dev.gapless.heuristics.search.Stopping;
import dev.gapless.heuristics.shop.ShopConstruction;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Simulated annealing on an {@link EarlyList}, in rounds that grow longer, so the search is good early and keeps
 * improving whatever the time limit. A round cools a newly built schedule, a molten one, and the best of any thread.
 */
public final class LateWorkSearch {
    /** Moves in an iteration, between which the clock is read and the temperature falls. */
    private static final int MOVES = 256;

    // Temperatures, as shares of an average operation's weighted duration.
    private static final double SCALDING = 1;
    private static final double HOT = 0.4;
    private static final double WARM = 0.28;
    private static final double MILD = 0.12;
    private static final double COLD = 0.05;

    // Iterations in a round's cooling of the best schedule, and at most in that of a molten one.
    private static final double FIRST_ROUND = 16;
    private static final double GROWTH = 1.35;
    private static final double LONGEST_ROUND = 30_000;
    private static final long LONGEST_MELT = 600;

    /** With more operations, a short cooling ends too far from any good schedule. */
    private static final int MOST_QUENCHED = 250;

    private final Run<ShopSolution> run;
    private final SplittableRandom random;
    private final EarlyList list;
    private final LateWorkMoves moves;
    private final JobPlan plan;
    private final double scale;
    private final int operations;

    LateWorkSearch(Shop shop, Run<ShopSolution> run, SplittableRandom random) {
        this.run = run;
        this.random = random;
        list = new EarlyList(shop);
        moves = new LateWorkMoves(shop, list, random);
        plan = new JobPlan(shop);
        operations = shop.operations();
        scale = IntStream.range(0, shop.operations())
                .mapToDouble(op -> (double) (shop.weight(shop.jobOf(op)) * shop.shortest(op)))
                .average()
                .orElseThrow();
        list.load(run.best().orElseThrow());
    }

    /** Searches on the run's threads until it stops. */
    public static void search(Shop shop, StartBuilder<ShopSolution> builder, Run<ShopSolution> run) {
        Support.CLASSIC.require(shop.features(), "annealing for late work");
        if (!shop.objective().is(Criterion.LATE_WORK)) {
            throw new RefusedException("annealing for late work does not apply: it minimises only late work.");
        }
        run.offer(ShopConstruction.of(shop));
        SplittableRandom seeds = new SplittableRandom(run.settings().seed());
        run.together(Stream.generate(seeds::split)
                .limit(run.settings().threads())
                .<Consumer<Run<ShopSolution>>>map(
                        random -> part -> new LateWorkSearch(shop, part, random).coolInRounds(builder))
                .toList());
    }

    private void coolInRounds(StartBuilder<ShopSolution> builder) {
        Stopping stopping = Stopping.ofMainLoop(run, Stopping.NEVER, Stopping.NEVER);
        // Threads differ in their efforts, so that they build different schedules.
        double effort = FIRST_ROUND * random.nextDouble(1, GROWTH);
        while (cool(random.nextDouble(MILD, WARM), (long) effort, stopping)) {
            int iterations = (int) effort;
            Optional<ShopSolution> built = builder.build(iterations, run);
            if (built.isPresent()) {
                run.offer(built.get());
                list.load(built.get());
                cool(random.nextDouble(MILD, (MILD + WARM) / 2), iterations / 2, stopping);
            }
            if (operations <= MOST_QUENCHED) {
                quench(2L * iterations, stopping);
            } else {
                cool(HOT, built.isPresent() ? Math.min(iterations, LONGEST_MELT) : iterations, stopping);
            }
            list.load(run.best().orElseThrow());
            effort = Math.min(effort * GROWTH, LONGEST_ROUND * random.nextDouble(1, GROWTH));
        }
        run.count("moves", stopping.iterations() * MOVES);
    }

    /** Many short coolings from far above. Good schedules that favour different jobs lie too far apart for one. */
    private void quench(long iterations, Stopping stopping) {
        long each = Math.min(iterations, 1 + operations / 2);
        long done = 0;
        while (done < iterations && cool(SCALDING, each, stopping)) {
            done += each;
        }
    }

    private boolean cool(double from, long iterations, Stopping stopping) {
        for (long iteration = 0; iteration < iterations; iteration++) {
            if (!stopping.next()) {
                return false;
            }
            double temperature = scale * from * Math.pow(COLD / from, (double) iteration / (double) iterations);
            for (int move = 0; move < MOVES; move++) {
                step(temperature);
            }
        }
        return true;
    }

    void step(double temperature) {
        if (!moves.draw(plan)) {
            return;
        }
        long rise = list.price(plan) - list.cost();
        if (rise <= 0
                || ((double) rise < 12 * temperature && random.nextDouble() < Math.exp((double) -rise / temperature))) {
            list.accept(plan);
            if (list.cost() < run.upper()) {
                run.offer(list.solution());
            }
        }
    }
}
