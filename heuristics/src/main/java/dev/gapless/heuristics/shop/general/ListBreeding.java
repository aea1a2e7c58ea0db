package dev.gapless.heuristics.shop.general;

import dev.gapless.core.RefusedException;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.Indices;
import dev.gapless.heuristics.shop.general.Population.Member;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A population of annealed operation lists. A child begins as one parent does, goes on in the other's order, and is
 * annealed briefly. Members must keep a distance, which shrinks to nothing during an era. Eras follow the clock.
 */
public final class ListBreeding {
    public static final Support SUPPORT = FlatShop.SUPPORT;

    private static final double LONGEST_ERA = 60;

    // So many members a thread suit so many operations and seconds. Longer lists need the time for fewer, slower
    // coolings.
    private static final double USUAL_MEMBERS = 8;
    private static final double USUAL_OPERATIONS = 120;
    private static final double USUAL_SECONDS = 9;
    private static final int MOST_MEMBERS = 20;

    /** A child's moves for each operation, in an era of the usual length. */
    private static final double CHILD_SWEEPS = 50;

    // The part of an era that goes to the first members: the least, and the most times their number.
    private static final double LEAST_FOUNDING = 0.2;
    private static final double FOUNDING = 1.5;

    /** From this part of an era on, the best schedule of any search joins the population. */
    private static final double SHARING = 0.6;

    // Temperatures, as multiples of what it costs to delay a mean late job by a mean operation.
    private static final double FOUNDER_HEAT = 3;
    private static final double CHILD_HEAT = 1.2;
    private static final double COLDEST = 0.35;

    /** The mean difference of ends that members keep at first, in mean operations. */
    private static final double DISTANCE = 1.5;

    private static final int MOVES_BETWEEN_POLLS = 128;
    private static final int KEPT_BETWEEN_SORTS = 8;

    private final Shop shop;
    private final Run<ShopSolution> run;
    private final SplittableRandom random;
    private final ListTimer timer;
    private final ListMoves moves;
    private final double meanWork;
    private final double meanDelayCost;
    private long tried;
    private long kept;

    private ListBreeding(Shop shop, Run<ShopSolution> run) {
        this.shop = shop;
        this.run = run;
        random = new SplittableRandom(run.settings().seed());
        FlatShop flat = new FlatShop(shop);
        timer = new ListTimer(flat);
        moves = new ListMoves(flat, timer, random);
        meanWork = flat.meanWork;
        meanDelayCost = meanWork
                * Arrays.stream(flat.steps)
                        .mapToDouble(step -> (double) step.rate())
                        .average()
                        .orElseThrow();
    }

    /** Beyond {@link #SUPPORT}, every operation must take time and at most one unit of one resource. */
    public static boolean applies(Shop shop) {
        return FlatShop.fits(shop);
    }

    /** A search for one thread, until its run stops. The threads that call it share their lists. */
    public static Consumer<Run<ShopSolution>> shared(Shop shop) {
        AtomicReference<@Nullable Population> current = new AtomicReference<>();
        return run -> {
            if (!applies(shop)) {
                throw new RefusedException("breeding lists does not apply to this shop.");
            }
            ListBreeding search = new ListBreeding(shop, run);
            while (!run.stopped()) {
                search.era(Objects.requireNonNull(current.updateAndGet(search::renewed)));
            }
        };
    }

    private Population renewed(@Nullable Population last) {
        return last != null && last.done() < 1
                ? last
                : new Population(Math.min(LONGEST_ERA, run.secondsLeft()), DISTANCE * meanWork);
    }

    private void era(Population population) {
        double scale = Math.sqrt(population.seconds / USUAL_SECONDS);
        double wanted = USUAL_MEMBERS * scale * Math.pow(Math.min(1, USUAL_OPERATIONS / shop.operations()), 3);
        int founders = (int) Math.max(2, Math.min(MOST_MEMBERS, wanted));
        double each = Math.max(LEAST_FOUNDING, FOUNDING / founders) / founders;
        for (int rank = 0; rank < founders && (rank == 0 || population.done() < founders * each); rank++) {
            double from = population.done();
            timer.load(jobByJob());
            population.found(cool(FOUNDER_HEAT, () -> (population.done() - from) / each));
        }
        double effort = Math.max(1, CHILD_SWEEPS * scale * shop.operations());
        while (population.done() < 1 && !run.stopped()) {
            if (population.done() > SHARING && population.costsMoreThan(run.upper())) {
                timer.load(listOf(run.best().orElseThrow()));
                population.admit(snapshot());
            }
            timer.load(cross(population.draw(random), population.draw(random)));
            long first = tried;
            population.admit(cool(CHILD_HEAT, () -> (double) (tried - first) / effort));
        }
    }

    /** Anneals the timer's list until it is all done, and gives the best of the later half. */
    private Member cool(double heat, DoubleSupplier done) {
        timer.sort();
        Member best = snapshot();
        for (double now = done.getAsDouble(); now < 1 && !run.stopped(); now = done.getAsDouble()) {
            double temperature = meanDelayCost * heat * Math.pow(COLDEST / heat, now);
            // A child that is a copy of its parents must not win by standing still.
            best = 2 * now < 1 ? snapshot() : best;
            for (int move = 0; move < MOVES_BETWEEN_POLLS; move++) {
                if (moves.attempt(temperature) && ++kept % KEPT_BETWEEN_SORTS == 0) {
                    timer.sort();
                }
                best = timer.cost() < best.cost() ? snapshot() : best;
            }
            tried += MOVES_BETWEEN_POLLS;
            if (best.cost() < run.upper()) {
                run.offer(solution(best));
            }
        }
        return best;
    }

    private int[] cross(Member head, Member rest) {
        int[] child = head.list().clone();
        int at = child.length / 8 + random.nextInt(1 + child.length * 5 / 8);
        boolean[] taken = new boolean[child.length];
        Arrays.stream(child, 0, at).forEach(option -> taken[shop.operationOf(option)] = true);
        for (int option : rest.list()) {
            if (!taken[shop.operationOf(option)]) {
                child[at++] = option;
            }
        }
        return child;
    }

    private int[] jobByJob() {
        return Arrays.stream(shop.limits().jobsInOrder())
                .map(shop::firstRoute)
                .flatMap(route -> IntStream.range(shop.firstOperation(route), shop.endOperation(route)))
                .map(op -> ~shop.firstOption(op))
                .toArray();
    }

    private int[] listOf(ShopSolution solution) {
        return Arrays.stream(Indices.sortedBy(shop.operations(), op -> solution.start()[op]))
                .map(op -> solution.option()[op])
                .toArray();
    }

    private Member snapshot() {
        return new Member(timer.list.clone(), timer.end.clone(), timer.cost());
    }

    private ShopSolution solution(Member member) {
        int[] current = timer.list.clone();
        timer.load(member.list());
        ShopSolution solution = timer.solution();
        timer.load(current);
        return solution;
    }
}
