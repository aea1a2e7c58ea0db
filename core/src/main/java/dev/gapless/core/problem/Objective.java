package dev.gapless.core.problem;

import dev.gapless.core.Criterion;
import dev.gapless.core.Internal;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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
        };
    }

    Unit unit() {
        return unit;
    }

    /** No schedule that ends by the horizon costs more. */
    double largestCost() {
        return terms.stream()
                .mapToDouble(term -> (double) term.weight * largestValue(term))
                .sum();
    }

    private double largestValue(Term term) {
        return switch (term.criterion) {
            case MAKESPAN, MAX_WORKLOAD, TOTAL_WORKLOAD -> (double) shop.horizon();
            case LATE_WORK ->
                IntStream.range(0, shop.jobs())
                        .mapToDouble(job -> (double) term.jobWeight[job] * shop.mostWork(job))
                        .sum();
        };
    }

    private static Term unweighted(Criterion criterion, ShopInstance instance, Unit timeUnit) {
        List<BigDecimal> weights = instance.jobs().stream()
                .map(job -> switch (criterion) {
                    case MAKESPAN, MAX_WORKLOAD, TOTAL_WORKLOAD -> BigDecimal.ONE;
                    case LATE_WORK -> job.weight();
                })
                .toList();
        Unit weightUnit = Unit.dividing(weights.stream());
        return new Term(
                criterion,
                1,
                timeUnit.times(weightUnit),
                weights.stream().mapToLong(weightUnit::ticks).toArray());
    }
}
