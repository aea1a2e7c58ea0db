package dev.gapless.verify;

import dev.gapless.core.Rule;
import dev.gapless.core.Schedule;
import dev.gapless.core.Schedule.Entry;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Asks the verifier about every whole start up to a horizon, for a general shop with whole times. */
final class SlotSearch {
    /** A later entry may supply the missing operation, or come between two and shorten their setup. */
    private static final Set<Rule> CURABLE = Set.of(Rule.MISSING, Rule.SETUP);

    private final ShopInstance shop;
    private final int horizon;
    private final List<Entry> entries = new ArrayList<>();
    private BigDecimal best;

    SlotSearch(ShopInstance shop, int horizon) {
        this.shop = shop;
        this.horizon = horizon;
    }

    Optional<BigDecimal> optimum() {
        job(0);
        return Optional.ofNullable(best);
    }

    private void job(int job) {
        for (int route = 0;
                job < shop.jobs().size()
                        && route < shop.jobs().get(job).routes().size();
                route++) {
            operation(job, route, 0, 0);
        }
    }

    private void operation(int job, int route, int rank, int ready) {
        ShopInstance.Job data = shop.jobs().get(job);
        List<ShopInstance.Operation> operations = data.routes().get(route).operations();
        if (rank == operations.size()) {
            job(job + 1);
            return;
        }
        for (ShopInstance.Option option : operations.get(rank).options()) {
            for (int start = ready; start <= horizon; start++) {
                int end = start;
                for (int left = option.duration().intValueExact(); left > 0; end++) {
                    left -= down(option.machine(), end) ? 0 : 1;
                }
                entries.add(new Entry(
                        data.name(),
                        route + 1,
                        rank + 1,
                        option.machine(),
                        BigDecimal.valueOf(start),
                        BigDecimal.valueOf(end)));
                Verdict verdict = Verifier.check(shop, new Schedule(entries));
                if (verdict.valid()) {
                    best = best == null ? verdict.objective() : best.min(verdict.objective());
                } else if (verdict.violations().stream().allMatch(each -> CURABLE.contains(each.rule()))) {
                    operation(job, route, rank + 1, end);
                }
                entries.remove(entries.size() - 1);
            }
        }
    }

    private boolean down(String machine, int slot) {
        return shop.plant().machine(machine).down().stream()
                .anyMatch(span ->
                        span.from().intValueExact() <= slot && slot < span.to().intValueExact());
    }
}
