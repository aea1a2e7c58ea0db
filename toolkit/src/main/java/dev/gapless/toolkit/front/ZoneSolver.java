package dev.gapless.toolkit.front;

import dev.gapless.core.Basis;
import dev.gapless.core.Criterion;
import dev.gapless.core.InternalFault;
import dev.gapless.core.RefusedException;
import dev.gapless.core.SolverUnavailableException;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.search.FixedChoices;
import dev.gapless.core.search.ParetoArchive;
import dev.gapless.core.search.Totals;
import dev.gapless.exact.shop.Bottlenecks;
import dev.gapless.exact.shop.BoxSearch;
import dev.gapless.exact.shop.LearningSearch;
import dev.gapless.heuristics.shop.tabu.CappedSearch;
import dev.gapless.heuristics.shop.tabu.ShopTabuSearch;
import dev.gapless.models.cp.CpMethod;
import dev.gapless.models.shop.AssignmentMip;
import dev.gapless.models.shop.ShopCp;
import dev.gapless.models.shop.TimeIndexedShopMip;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.auto.AssignmentCuts;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a schedule in a zone or proves it empty: on the assignment alone where that is enough, and otherwise by clause
 * learning. Each attempt has three times the effort of the last. Thread-safe.
 */
final class ZoneSolver {
    private static final long FIRST_CONFLICTS = 100;
    private static final double FIRST_SECONDS = 2;
    private static final int MAX_ASSIGNMENT_OPTIONS = 20_000;

    /** With a makespan this short for its options, the time-indexed model is small, and its LP sees idle time best. */
    private static final long MAX_STARTS = 8_000;

    private static final long SEQUENCING_STEPS = 5_000;
    private static final long HEAVIEST = 16;
    private static final long FIRST_STEPS_PER_OPERATION = 30;
    private static final long MOST_FIRST_STEPS = 10_000;

    private final Shop shop;
    private final Scalarisations scalarisations;
    private final ParetoArchive archive;
    private final SearchRegion region;
    private final @Nullable BoxSearch learning;
    private final @Nullable AssignmentCuts cuts;

    /** The pairs of caps on makespan and max workload under which the assignment has said all that it can. */
    private final Set<Totals> assigned = ConcurrentHashMap.newKeySet();

    private volatile boolean assigning;

    ZoneSolver(Scalarisations scalarisations, ParetoArchive archive, SearchRegion region) {
        this.archive = archive;
        this.region = region;
        this.scalarisations = scalarisations;
        shop = scalarisations.even();
        // Other terms have far more values than the loads, too many to improve by one search each.
        learning = learningRefusal(scalarisations).isPresent()
                ? null
                : new BoxSearch(views(scalarisations), !scalarisations.onLoads());
        assigning = scalarisations.classic()
                && shop.options() <= MAX_ASSIGNMENT_OPTIONS
                && (shop.options() > shop.operations() || shop.routes() > shop.jobs());
        cuts = assigning ? new AssignmentCuts(shop) : null;
    }

    /** Why no zone of this shop can be searched, if none can. */
    static Optional<String> refusal(Scalarisations scalarisations) {
        return scalarisations.classic() ? Optional.empty() : learningRefusal(scalarisations);
    }

    private static Optional<String> learningRefusal(Scalarisations scalarisations) {
        return Catalogue.refusal(
                new LearningSearch(),
                scalarisations.onLoads() ? scalarisations.weighted(0, HEAVIEST, 1) : scalarisations.even());
    }

    private static List<Shop> views(Scalarisations scalarisations) {
        return scalarisations.onLoads()
                ? List.of(
                        scalarisations.even(),
                        scalarisations.weighted(0, 1, 4),
                        scalarisations.weighted(0, 1, 1),
                        scalarisations.weighted(0, 4, 1),
                        scalarisations.weighted(0, HEAVIEST, 1))
                : List.of(scalarisations.even());
    }

    void attempt(SearchRegion.Task task, Run<ShopSolution> whole) {
        Totals zone = task.zone();
        Run<ShopSolution> run = whole.until(() -> !region.isOpen(zone));
        double effort = Math.pow(3, Math.min(task.attempt(), 20));
        // A new zone often holds a schedule. One that has resisted is more often empty, so there the proofs come first.
        if (task.attempt() == 0) {
            nearest(zone).ifPresent(start -> searchUnder(zone, start, 1, run));
        }
        prove(task, effort, run);
        if (task.attempt() > 0) {
            nearest(zone).ifPresent(start -> searchUnder(zone, start, effort, run));
        }
    }

    private void prove(SearchRegion.Task task, double effort, Run<ShopSolution> run) {
        Totals zone = task.zone();
        // The first attempt needs no native solver, and settles all of an easy shop.
        boolean first = task.attempt() == 0;
        Run<ShopSolution> solving = run.until(() -> first || !assigning);
        double seconds = FIRST_SECONDS * effort;
        assign(zone.with(Criterion.MAKESPAN, Totals.NO_CAP), task.attempt(), 0, seconds, solving);
        if (run.stopped()) {
            return;
        }
        if (learning != null) {
            long conflicts = (long) (FIRST_CONFLICTS * effort * (first ? 1 : 3));
            conclude(learning.search(zone, nearest(zone), conflicts, run::stopped), zone);
        } else if (scalarisations.classic() && refutedByCpSat(zone, run.within(seconds))) {
            region.refute(zone, Basis.CP_SAT);
        }
        if (zone.makespan() > MAX_STARTS / shop.options()) {
            long margin = (task.attempt() + 1) * meanDuration();
            if (task.attempt() > 1 && AssignmentMip.takesMargins(shop, margin, zone.makespan())) {
                assign(zone, task.attempt(), (int) margin, seconds, solving);
            }
            assign(zone, task.attempt(), 0, seconds, solving);
        } else if (!solving.stopped()
                && TimeIndexedShopMip.refutes(shop, zone, solving.within(seconds), archive::add)) {
            region.refute(zone, Basis.FLOATING_POINT_MIP);
        }
    }

    /** The cheapest schedule of a zone is non-dominated, since one that dominated it would be cheaper and inside. */
    private void conclude(BoxSearch.Outcome outcome, Totals zone) {
        List<ShopSolution> found = outcome.found();
        found.forEach(solution -> add(solution, zone));
        if (outcome.exhausted() && found.isEmpty()) {
            region.refute(zone, Basis.OWN_CODE);
        } else if (outcome.exhausted()) {
            Totals cheapest =
                    ShopSolutions.terms(shop, found.get(found.size() - 1)).only(archive.criteria());
            archive.criteria().forEach(each -> region.refute(cheapest.below(cheapest, each), Basis.OWN_CODE));
        }
    }

    /** Finds the least max workload, which the assignment alone decides. */
    void balance(Run<ShopSolution> run) {
        Shop maxWorkload = scalarisations.weighted(0, 1, 0);
        Run<ShopSolution> own =
                Scalarisations.subRun(maxWorkload, run, run.settings().seed(), null);
        archive.members().forEach(member -> own.offer(member.solution()));
        if (assigning) {
            solve(() -> new AssignmentMip(maxWorkload, 0), own, run).ifPresent(archive::add);
            region.refute(Totals.UNLIMITED.with(Criterion.MAX_WORKLOAD, own.lower() - 1), Basis.FLOATING_POINT_MIP);
        }
    }

    /**
     * The least total workload under the other two caps refutes all below it, and its choices often give a point.
     * If they cannot keep the makespan, they give a cut, and the model is solved again.
     *
     * @param margin how many ticks at each end of the schedule the model sequences
     */
    private void assign(Totals box, int attempt, int margin, double seconds, Run<ShopSolution> run) {
        Totals caps = box.with(Criterion.MAX_WORKLOAD, Math.min(box.makespan(), box.maxWorkload()));
        if (cuts == null || run.stopped() || !assigned.add(caps)) {
            return;
        }
        Shop totalWorkload = scalarisations.weighted(0, 0, 1);
        Run<ShopSolution> cutting = run.within(seconds);
        for (boolean again = true; again; ) {
            Run<ShopSolution> own =
                    Scalarisations.subRun(totalWorkload, cutting, run.settings().seed(), null);
            ShopSolution choices = solve(
                            () -> cuts.addedTo(
                                    margin == 0
                                            ? AssignmentMip.within(totalWorkload, caps)
                                            : AssignmentMip.within(totalWorkload, caps)
                                                    .withMargins(margin)),
                            own,
                            run)
                    .orElse(null);
            long least = own.lower();
            region.refute(
                    caps.with(Criterion.TOTAL_WORKLOAD, least > shop.horizon() ? Totals.NO_CAP : least - 1),
                    margin == 0 ? Basis.FLOATING_POINT_MIP : Basis.CP_SAT);
            if (choices != null) {
                sequence(choices, run);
            }
            Totals cheapest = caps.with(Criterion.TOTAL_WORKLOAD, least);
            if (least > Math.min(shop.horizon(), caps.totalWorkload()) || isAttained(cheapest)) {
                return;
            }
            if (choices != null) {
                searchUnder(caps, choices, 1, run);
            }
            again = choices != null && cuts.cutsOff(choices, caps.makespan(), attempt - 1, cutting, archive::add);
        }
        assigned.remove(caps);
    }

    private long meanDuration() {
        return (long) Math.ceil(IntStream.range(0, shop.operations())
                .mapToDouble(op -> (double) shop.shortest(op))
                .average()
                .orElse(0));
    }

    private boolean isAttained(Totals box) {
        return archive.members().stream().anyMatch(member -> member.terms().within(box));
    }

    private Optional<ShopSolution> solve(Supplier<AssignmentMip> model, Run<ShopSolution> own, Run<?> whole) {
        try {
            return model.get().solve(own);
        } catch (RefusedException | SolverUnavailableException unusable) {
            assigning = false;
            whole.note("left out the assignment model: " + unusable.getMessage());
            return Optional.empty();
        }
    }

    private void searchUnder(Totals caps, ShopSolution start, double effort, Run<?> run) {
        if (scalarisations.classic() && shop.options() > shop.operations() && !run.stopped()) {
            long steps = (long)
                    (effort * (double) Math.min(MOST_FIRST_STEPS, FIRST_STEPS_PER_OPERATION * shop.operations()));
            CappedSearch.search(scalarisations.weighted(1, 0, 0), caps, start, steps, run, archive);
        }
    }

    private void sequence(ShopSolution choices, Run<ShopSolution> run) {
        FixedChoices fixed = new FixedChoices(shop, choices.option());
        Run<ShopSolution> own =
                Scalarisations.subRun(fixed.plain(), run, run.settings().seed(), SEQUENCING_STEPS);
        own.bound(Bottlenecks.makespan(fixed.plain()));
        ShopTabuSearch.search(fixed.plain(), own);
        archive.add(fixed.inWholeShop(own.best().orElseThrow()));
    }

    private boolean refutedByCpSat(Totals zone, Run<ShopSolution> run) {
        CpMethod<Shop, ShopSolution> cp = new CpMethod<>(new ShopCp(zone));
        if (cp.refusal(shop).isPresent()) {
            return false;
        }
        long ceiling = 3 * shop.horizon();
        Run<ShopSolution> own = Scalarisations.subRun(shop, run, run.settings().seed(), null);
        cp.solveUpTo(shop, own, ceiling);
        own.best().ifPresent(found -> add(found, zone));
        return own.lower() > ceiling;
    }

    private void add(ShopSolution found, Totals zone) {
        if (!ShopSolutions.terms(shop, found).within(zone)) {
            throw new InternalFault("the search of a zone gave a schedule outside it");
        }
        archive.add(found);
    }

    /** The known schedule that exceeds the zone least. */
    private Optional<ShopSolution> nearest(Totals zone) {
        return archive.members().stream()
                .min(Comparator.comparingLong(member -> archive.criteria().stream()
                        .mapToLong(each -> Math.max(0, member.terms().get(each) - zone.get(each)))
                        .sum()))
                .map(ParetoArchive.Member::solution);
    }
}
