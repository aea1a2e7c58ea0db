package dev.gapless.exact.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Support;
import dev.gapless.exact.learning.ClausePool;
import dev.gapless.exact.learning.Engine;
import dev.gapless.exact.learning.Literals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Decides by clause learning whether a choice of routes and machines can be sequenced within a makespan, and if not,
 * finds a few of its options that are to blame.
 */
public final class ChoiceCheck {
    /** Conflicts for showing that some options are not needed in a clash. */
    private static final long SHRINKING_CONFLICTS = 20;

    private static final long RESTART = 100;

    private final Shop shop;
    private final long makespan;
    private final ShopEncoding encoding;
    private final Engine engine;

    /**
     * What a check gave. Both are empty if it gave up.
     *
     * @param clash options that no schedule within the makespan has all of
     */
    public record Outcome(Optional<ShopSolution> schedule, Optional<List<Integer>> clash) {}

    /**
     * Takes a shop that {@link LearningSearch} takes, with the makespan as its objective, and a makespan from that of
     * {@link Bottlenecks} up to the horizon.
     */
    public ChoiceCheck(Shop shop, long makespan) {
        Support.LOADS.require(shop.features(), "the check of choices");
        this.shop = shop;
        this.makespan = makespan;
        // Symmetry breaking would blame options for what only their mirror image may do.
        encoding = new ShopEncoding(shop, new MachineWeights(shop), makespan, Map.of(), SearchStyle.ACTIVITY, false);
        engine = new Engine(encoding.model, new ClausePool(), new SplittableRandom(makespan));
    }

    /** Checks a solution's choices for about so many conflicts. It gives up on a clash of more than so many options. */
    public Outcome check(ShopSolution choices, long conflicts, int largestClash, BooleanSupplier stop) {
        encoding.prefer(choices, engine);
        // What the loads do not show is mostly at the two ends of a schedule, so those options are the last to go.
        List<Integer> options = ShopSolutions.running(choices)
                .boxed()
                .sorted(Comparator.comparingLong(op -> Math.min(shop.head(op), shop.tail(op))))
                .map(op -> choices.option()[op])
                .filter(option -> encoding.optionChosen[option] != Literals.TRUE)
                .toList();
        return switch (search(options, conflicts, stop)) {
            case SOLUTION -> new Outcome(Optional.of(encoding.decode(engine)), Optional.empty());
            case UNDECIDED -> new Outcome(Optional.empty(), Optional.empty());
            case NO_SOLUTION -> new Outcome(Optional.empty(), Optional.of(List.of()));
            case NONE_ASSUMING -> new Outcome(Optional.empty(), shrunk(options, largestClash, stop));
        };
    }

    /** Bisects again and again for the shortest front part of the list that clashes, whose last option is needed. */
    private Optional<List<Integer>> shrunk(List<Integer> clash, int largest, BooleanSupplier stop) {
        List<Integer> needed = new ArrayList<>();
        int enough = clash.size();
        while (needed.size() <= largest && !stop.getAsBoolean()) {
            for (int tooFew = -1; tooFew + 1 < enough; ) {
                int middle = tooFew < 0 ? 0 : (tooFew + enough) / 2;
                List<Integer> tried = Stream.concat(
                                needed.stream(), clash.stream().limit(middle))
                        .toList();
                Engine.Outcome outcome = search(tried, SHRINKING_CONFLICTS, stop);
                if (outcome == Engine.Outcome.NONE_ASSUMING || outcome == Engine.Outcome.NO_SOLUTION) {
                    enough = middle;
                } else {
                    tooFew = middle;
                }
            }
            if (enough == 0) {
                return Optional.of(needed);
            }
            needed.add(clash.get(--enough));
        }
        return Optional.empty();
    }

    private Engine.Outcome search(List<Integer> options, long conflicts, BooleanSupplier stop) {
        long[] assumed = options.stream()
                .mapToLong(option -> encoding.optionChosen[option])
                .distinct()
                .toArray();
        long due = engine.conflicts() + conflicts;
        Engine.Outcome outcome;
        do {
            outcome = engine.searchAssuming(assumed, makespan, Math.min(RESTART, due - engine.conflicts()), stop);
        } while (outcome == Engine.Outcome.UNDECIDED && engine.conflicts() < due && !stop.getAsBoolean());
        return outcome;
    }
}
