package dev.gapless.toolkit.front;

import dev.gapless.core.Criterion;
import dev.gapless.core.Front;
import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.InternalFault;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.Verdict;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.search.ParetoArchive;
import dev.gapless.toolkit.Solve;
import dev.gapless.verify.Verifier;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** One computation of a shop's Pareto front. Every point passes the verifier. */
public final class FrontSolve {
    private final Scalarisations scalarisations;
    private final Shop shop;
    private final TimeGrid grid;
    private final ParetoArchive archive;
    private final SearchRegion region;
    private final Solve solve;

    /**
     * Starts it, with the time limit counted from {@code startNanos}. Only {@code ngats} uses the instance's weights.
     */
    public FrontSolve(Instance instance, List<Criterion> criteria, SolveOptions options, long startNanos) {
        if (!(instance instanceof ShopInstance given)) {
            throw new InputException(instance.name() + " is a "
                    + instance.kind().label() + " problem, and only shops have fronts. Use solve.");
        }
        if (criteria.size() < 2 || criteria.size() > 3 || Set.copyOf(criteria).size() < criteria.size()) {
            throw new InputException(
                    "a front needs two or three different objectives, as in --objectives makespan,total-workload.");
        }
        scalarisations = new Scalarisations(given, criteria);
        shop = scalarisations.onLoads() ? new Shop(withWeightedLoads(given)) : scalarisations.even();
        archive = new ParetoArchive(shop, criteria);
        region = new SearchRegion(archive);
        grid = new TimeGrid(shop, archive.criteria());
        solve = Solve.start(
                new FrontMethods(scalarisations, archive, region).catalogue(), shop.instance(), options, startNanos);
    }

    private static ShopInstance withWeightedLoads(ShopInstance given) {
        boolean weighted = given.objective() instanceof ShopObjective.Weighted own
                && own.makespan().signum() > 0;
        return weighted ? given : given.withObjective(ShopObjective.Weighted.published());
    }

    public void cancel() {
        solve.cancel();
    }

    /** The number of points so far. */
    public int points() {
        return archive.members().size();
    }

    /** Waits through the given function, which may watch and cancel the solve. */
    public Front await(Function<Solve, Result> waiter) {
        Result result = waiter.apply(solve);
        // Asked first: once no zone is left, the archive cannot change.
        boolean complete = trusted() && region.complete();
        Comparator<ParetoArchive.Member> order = archive.criteria().stream()
                .map(criterion -> Comparator.<ParetoArchive.Member>comparingLong(
                        member -> member.terms().get(criterion)))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        List<Front.Point> points = archive.members().stream()
                .sorted(order)
                .map(member -> verified(member, complete))
                .toList();
        return new Front(
                result.provenance(),
                archive.criteria(),
                complete,
                points,
                result.seconds(),
                Stream.concat(result.notes().stream(), grid.note().stream()).toList(),
                region.restsOn());
    }

    /** Grades another set of points against the front that {@link #await} gave. Neither may be empty. */
    public Grade grade(List<List<BigDecimal>> other, Front front) {
        return Grade.of(other, front.rows(), grid.leeway().filter(known -> front.complete()));
    }

    /** Memory may have run out halfway through a change to the region. */
    private boolean trusted() {
        return !solve.ranOutOfMemory();
    }

    private Front.Point verified(ParetoArchive.Member member, boolean complete) {
        Schedule schedule = shop.schedule(member.solution());
        Verdict verdict = Verifier.check(shop.instance(), schedule);
        if (!verdict.valid()) {
            throw new InternalFault("a point of the front has an invalid schedule: "
                    + verdict.violations().get(0).message());
        }
        Set<Criterion> reported = EnumSet.copyOf(Criterion.LOADS);
        reported.addAll(archive.criteria());
        Map<Criterion, BigDecimal> values = new EnumMap<>(Criterion.class);
        for (Criterion criterion : reported) {
            BigDecimal value = Objects.requireNonNull(verdict.parts().get(criterion.label()));
            if (value.compareTo(
                            scalarisations.unit(criterion).amount(member.terms().get(criterion)))
                    != 0) {
                throw new InternalFault(
                        "the verifier disagrees about the " + criterion.label() + " of a point of the front");
            }
            values.put(criterion, value);
        }
        if (trusted() && region.isEmpty(member.terms())) {
            throw new InternalFault("a valid schedule lies in a region of the front that was called empty: " + values);
        }
        return new Front.Point(values, complete || (trusted() && region.proves(member.terms())), schedule);
    }
}
