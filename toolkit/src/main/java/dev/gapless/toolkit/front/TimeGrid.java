package dev.gapless.toolkit.front;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** What a front loses by holding only schedules whose times are multiples of the shop's time unit. */
record TimeGrid(Shop shop, List<Criterion> criteria) {
    /** Once choices and orders are fixed, these do not vary gradually with the times. */
    private static final List<Criterion> STEPWISE =
            List.of(Criterion.MAX_WORKLOAD, Criterion.TOTAL_WORKLOAD, Criterion.SETUP_TIME, Criterion.TARDY_JOBS);

    /** Says so for earliness. Every result already does where pauses make the unit matter. */
    Optional<String> note() {
        return continuous()
                ? Optional.of("this front holds for times that are multiples of "
                        + Decimals.text(shop.timeUnit().size())
                        + ". Between its points, earliness may trade off continuously.")
                : Optional.empty();
    }

    /**
     * By criterion, the most by which a schedule at any real times can beat the best on the grid, if that is known.
     * Rounding all times down keeps a schedule valid, ends each job less than a tick sooner, and worsens no other term.
     */
    Optional<List<BigDecimal>> leeway() {
        if (shop.dependsOnTimeUnit()) {
            return Optional.empty();
        }
        BigDecimal earliness = shop.instance().jobs().stream()
                .map(ShopInstance.Job::weightOfEarliness)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .multiply(shop.timeUnit().size());
        return Optional.of(criteria.stream()
                .map(each -> each == Criterion.EARLINESS && continuous() ? earliness : BigDecimal.ZERO)
                .toList());
    }

    private boolean continuous() {
        return criteria.contains(Criterion.EARLINESS)
                && criteria.stream().anyMatch(each -> each != Criterion.EARLINESS && !STEPWISE.contains(each));
    }
}
