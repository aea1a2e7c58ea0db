package dev.gapless.instances.source;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Gives due dates and weights to a shop that was published without them. */
final class DueDates {
    private DueDates() {}

    /** Each due date is ⌊factor × the job's shortest total⌋. The first fifth weigh 4, the last fifth 1, the rest 2. */
    static List<ShopInstance.Job> assign(List<ShopInstance.Job> jobs, BigDecimal factor) {
        int fifth = jobs.size() / 5;
        List<ShopInstance.Job> dated = new ArrayList<>();
        for (ShopInstance.Job job : jobs) {
            int index = dated.size();
            int weight = index < fifth ? 4 : index < jobs.size() - fifth ? 2 : 1;
            BigDecimal due = Decimals.any(
                    "the due date that --due-factor gives " + job.name(),
                    factor.multiply(shortestTotal(job)).setScale(0, RoundingMode.FLOOR));
            dated.add(job.withDue(due).withWeight(BigDecimal.valueOf(weight)));
        }
        return dated;
    }

    private static BigDecimal shortestTotal(ShopInstance.Job job) {
        return least(job.routes().stream().map(DueDates::shortestTotal));
    }

    private static BigDecimal shortestTotal(ShopInstance.Route route) {
        return route.operations().stream()
                .map(operation -> least(operation.options().stream().map(ShopInstance.Option::duration)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal least(Stream<BigDecimal> values) {
        return values.min(Comparator.naturalOrder()).orElseThrow();
    }
}
