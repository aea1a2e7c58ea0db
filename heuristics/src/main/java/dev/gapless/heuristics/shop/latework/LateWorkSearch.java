package dev.gapless.heuristics.shop.latework;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.heuristics.search.Stopping;
import dev.gapless.heuristics.shop.ShopConstruction;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Simulated annealing on an {@link EarlyList}. Each cooling is longer than the last, so the search is good early and
 * keeps improving, whatever the time limit. Every other one starts warm from the best schedule of any thread.
 */
public final class LateWorkSearch {
    /** Moves in an iteration, between which the clock is read and the temperature falls. */
    private static final int MOVES = 256;

    // Temperatures, as shares of an average operation's weighted duration.
    private static final double HOT = 0.4;
    private static final double WARM = 0.2;
    private static final double COLD = 0.05;
    private static final double GROWTH = 1.3;

    private final Run<ShopSolution> run;
    private final SplittableRandom random;
    private final EarlyList list;
    private final LateWorkMoves moves;
    private final JobPlan plan;
    private final double scale;

    LateWorkSearch(Shop shop, Run<ShopSolution> run, SplittableRandom random) {
        this.run = run;
        this.random = random;
        list = new EarlyList(shop);
        moves = new LateWorkMoves(shop, list, random);
        plan = new JobPlan(shop);
        scale = IntStream.range(0, shop.operations())
                .mapToDouble(op -> (double) (shop.weight(shop.jobOf(op)) * shop.shortest(op)))
                .average()
                .orElseThrow();
        list.load(run.best().orElseThrow());
    }

    /** Searches on the run's threads until it stops. */
    public static void search(Shop shop, Run<ShopSolution> run) {
        run.offer(ShopConstruction.of(shop));
        SplittableRandom seeds = new SplittableRandom(run.settings().seed());
        run.together(Stream.generate(seeds::split)
                .limit(run.settings().threads())
                .<Consumer<Run<ShopSolution>>>map(
                        random -> part -> new LateWorkSearch(shop, part, random).coolAgainAndAgain())
                .toList());
    }

    private void coolAgainAndAgain() {
        Stopping stopping = Stopping.ofMainLoop(run, Stopping.NEVER, Stopping.NEVER);
        double iterations = 16;
        for (boolean warm = true; cool(warm ? WARM : HOT, (long) iterations, stopping); warm = !warm) {
            iterations *= GROWTH;
            if (!warm) {
                list.load(run.best().orElseThrow());
            }
        }
        run.count("moves", stopping.iterations() * MOVES);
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
