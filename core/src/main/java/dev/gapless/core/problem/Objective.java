package dev.gapless.core.problem;

import dev.gapless.core.Criterion;
import dev.gapless.core.Internal;
import dev.gapless.core.InternalFault;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A shop's objective in whole numbers, and the methods' one evaluator. The cost is Σ weight × value over the terms,
 * and a term's value is counted in a unit of its own.
 */
@Internal
public final class Objective {
    /**
     * A criterion that counts.
     *
     * @param weight the cost ticks that one tick of its value costs
     * @param unit what one tick of its value stands for
     * @param jobWeight by job, its whole weight within this term; all 1 in a term that does not weigh jobs
     */
    public record Term(Criterion criterion, long weight, Unit unit, long[] jobWeight) {}

    private final Shop shop;
    private final Unit unit;
    private final List<Term> terms;

    /** The shop need not be complete yet. */
    Objective(Shop shop, ShopInstance instance, Unit timeUnit) {
        this.shop = shop;
        List<ShopObjective.Term> stated = instance.objective().terms();
        List<Term> bare = stated.stream()
                .map(term -> unweighted(term.criterion(), instance, timeUnit))
                .toList();
        List<BigDecimal> tickCosts = IntStream.range(0, bare.size())
                .mapToObj(rank ->
                        stated.get(rank).weight().multiply(bare.get(rank).unit.size()))
                .toList();
        unit = bare.isEmpty() ? timeUnit : Unit.dividingProducts(tickCosts);
        terms = IntStream.range(0, bare.size())
                .mapToObj(rank -> new Term(
                        bare.get(rank).criterion,
                        Magnitudes.cost(tickCosts.get(rank), unit),
                        bare.get(rank).unit,
                        bare.get(rank).jobWeight))
                .toList();
    }

    /** The terms of positive weight. */
    public List<Term> terms() {
        return terms;
    }

    /** Whether this criterion is the only one that counts. */
    public boolean is(Criterion criterion) {
        return terms.size() == 1 && terms.get(0).criterion == criterion;
    }

    /** A criterion's weight, which is 0 if it does not count. */
    public long weight(Criterion criterion) {
        long weight = 0;
        for (Term term : terms) {
            weight += term.criterion == criterion ? term.weight : 0;
        }
        return weight;
    }

    /** By job, what one tick of a criterion costs. */
    public long[] rates(Criterion criterion) {
        long[] rates = new long[shop.jobs()];
        terms.stream()
                .filter(term -> term.criterion == criterion)
                .forEach(term -> Arrays.setAll(rates, job -> term.weight * term.jobWeight[job]));
        return rates;
    }

    /** The makespan or a workload as a term of weight 0. The others' ticks exist only in a shop in which they count. */
    public Term uncounted(Criterion criterion) {
        if (!Criterion.LOADS.contains(criterion)) {
            throw new InternalFault(criterion.label() + " does not count in this shop's objective");
        }
        Term bare = unweighted(criterion, shop.instance(), shop.timeUnit());
        return new Term(criterion, 0, bare.unit, bare.jobWeight);
    }

    public long cost(ShopSolution solution) {
        return terms.stream()
                .mapToLong(term -> term.weight * value(term, solution))
                .sum();
    }

    /** A term's value in its own ticks. */
    public long value(Term term, ShopSolution solution) {
        return switch (term.criterion) {
            case MAKESPAN -> ShopSolutions.makespan(shop, solution);
            case MAX_WORKLOAD ->
                Arrays.stream(ShopSolutions.loads(shop, solution)).max().orElse(0);
            case TOTAL_WORKLOAD ->
                Arrays.stream(ShopSolutions.loads(shop, solution)).sum();
            case LATE_WORK ->
                ShopSolutions.running(solution)
                        .mapToLong(op -> term.jobWeight[shop.jobOf(op)]
                                * shop.lateWork(solution.option()[op], ShopSolutions.end(shop, solution, op)))
                        .sum();
            case TARDINESS, TARDY_JOBS, FLOW_TIME, EARLINESS ->
                byJob(term, solution).sum();
            case MAX_TARDINESS -> byJob(term, solution).max().orElse(0);
            case SETUP_TIME -> ShopSolutions.setupTime(shop, solution);
        };
    }

    /** What a job that ends at a time costs in the terms that are sums over the jobs' ends. */
    public long endCost(int job, long end) {
        long cost = 0;
        for (Term term : terms) {
            cost += term.criterion == Criterion.MAX_TARDINESS ? 0 : term.weight * ofEnd(term, job, end);
        }
        return cost;
    }

    /** No schedule that ends by the horizon costs more. */
    public long ceiling() {
        return (long) Math.ceil(largestCost() * (1 + 1e-9));
    }

    private LongStream byJob(Term term, ShopSolution solution) {
        return ShopSolutions.running(solution)
                .filter(shop::isLast)
                .mapToLong(op -> ofEnd(term, shop.jobOf(op), ShopSolutions.end(shop, solution, op)));
    }

    private long ofEnd(Term term, int job, long end) {
        return term.jobWeight[job]
                * switch (term.criterion) {
                    case TARDINESS, MAX_TARDINESS -> Math.max(0, end - shop.due(job));
                    case TARDY_JOBS -> end > shop.due(job) ? 1 : 0;
                    case FLOW_TIME -> end - shop.limits().release(job);
                    case EARLINESS -> Math.max(0, shop.due(job) - end);
                    case MAKESPAN, MAX_WORKLOAD, TOTAL_WORKLOAD, LATE_WORK, SETUP_TIME -> 0;
                };
    }

    Unit unit() {
        return unit;
    }

    double largestCost() {
        return terms.stream()
                .mapToDouble(term -> (double) term.weight * largestValue(term))
                .sum();
    }

    private double largestValue(Term term) {
        double horizon = (double) shop.horizon();
        IntToDoubleFunction tardiness = job -> Math.max(0, horizon - (double) shop.due(job));
        return switch (term.criterion) {
            case MAKESPAN, MAX_WORKLOAD, TOTAL_WORKLOAD, SETUP_TIME -> horizon;
            case LATE_WORK -> weighed(term, job -> Ticks.longestRoute(shop, job));
            case TARDINESS -> weighed(term, tardiness);
            case TARDY_JOBS -> weighed(term, job -> 1);
            case MAX_TARDINESS ->
                IntStream.range(0, shop.jobs()).mapToDouble(tardiness).max().orElse(0);
            case FLOW_TIME -> weighed(term, job -> horizon);
            case EARLINESS -> weighed(term, job -> (double) Math.max(0, shop.due(job)));
        };
    }

    private double weighed(Term term, IntToDoubleFunction amount) {
        return IntStream.range(0, shop.jobs())
                .mapToDouble(job -> (double) term.jobWeight[job] * amount.applyAsDouble(job))
                .sum();
    }

    private static Term unweighted(Criterion criterion, ShopInstance instance, Unit timeUnit) {
        List<BigDecimal> weights = instance.jobs().stream()
                .map(job -> switch (criterion) {
                    case MAKESPAN, MAX_WORKLOAD, TOTAL_WORKLOAD, MAX_TARDINESS, SETUP_TIME -> BigDecimal.ONE;
                    case LATE_WORK, TARDINESS, TARDY_JOBS, FLOW_TIME -> job.weight();
                    case EARLINESS -> job.weightOfEarliness();
                })
                .toList();
        Unit weightUnit = Unit.dividing(weights.stream());
        return new Term(
                criterion,
                1,
                criterion == Criterion.TARDY_JOBS ? weightUnit : timeUnit.times(weightUnit),
                weights.stream().mapToLong(weightUnit::ticks).toArray());
    }
}
