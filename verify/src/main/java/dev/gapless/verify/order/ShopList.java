package dev.gapless.verify.order;

import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.Violation;
import dev.gapless.verify.order.Dispatcher.Step;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Appends the operations of a list one by one. Open choices go to the earliest finish, and ties to the first. */
final class ShopList {
    private final ShopInstance shop;
    private final Map<String, ShopInstance.Job> jobs;
    private final Dispatcher dispatcher;
    private final List<Step> steps = new ArrayList<>();
    private final Consumer<String> notes;
    private final Set<String> choices = new TreeSet<>();
    private final List<Schedule.Entry> entries = new ArrayList<>();

    ShopList(ShopInstance shop, Consumer<String> notes) {
        this.shop = shop;
        this.notes = notes;
        dispatcher = new Dispatcher(shop.plant());
        jobs = Orders.byName(shop.jobs());
    }

    Timing jobAfterJob(List<String> order) {
        for (ShopInstance.Job job : Orders.pick(jobs, order)) {
            int route = bestRoute(job, length -> true);
            Schedule.Entry last = null;
            for (int left = length(job, route); left > 0; left--) {
                last = append(job, route, last);
            }
        }
        return finish();
    }

    Timing stepByStep(List<String> list) {
        Map<String, Integer> counts = Orders.counts(list);
        List<Violation> faults = new ArrayList<>();
        for (ShopInstance.Job job : shop.jobs()) {
            List<Integer> lengths = Orders.routeLengths(job);
            int count = counts.getOrDefault(job.name(), 0);
            if (!lengths.contains(count)) {
                faults.add(Timing.miscount(job.name(), "", count, lengths));
            }
        }
        if (!faults.isEmpty()) {
            return Timing.failed(faults);
        }
        Map<String, Schedule.Entry> latest = new HashMap<>();
        for (ShopInstance.Job job : Orders.pick(jobs, list)) {
            Schedule.Entry last = latest.get(job.name());
            int route = last == null
                    ? bestRoute(job, length -> length == counts.getOrDefault(job.name(), 0))
                    : last.route();
            latest.put(job.name(), append(job, route, last));
        }
        return finish();
    }

    private Timing finish() {
        choices.forEach(what -> notes.accept("the list leaves " + what + " open, so the earliest finish decides."));
        return Orders.plain(shop) ? Timing.of(entries) : MachineOrders.ofList(shop, steps, notes);
    }

    private int bestRoute(ShopInstance.Job job, IntPredicate allowedLength) {
        List<Integer> routes = IntStream.rangeClosed(1, job.routes().size())
                .filter(route -> allowedLength.test(length(job, route)))
                .boxed()
                .toList();
        if (routes.size() > 1) {
            choices.add("routes");
        }
        return Collections.min(routes, Comparator.comparing(route -> endIfNext(job, route)));
    }

    private BigDecimal endIfNext(ShopInstance.Job job, int route) {
        Schedule.Entry last = timed(next(job, route, null), null);
        while (last.operation() < length(job, route)) {
            last = timed(next(job, route, last), last);
        }
        return last.end();
    }

    private Schedule.Entry append(ShopInstance.Job job, int route, Schedule.@Nullable Entry last) {
        Step step = next(job, route, last);
        Schedule.Entry entry = timed(step, last);
        dispatcher.append(step, entry);
        steps.add(step);
        entries.add(entry);
        return entry;
    }

    private Step next(ShopInstance.Job job, int route, Schedule.@Nullable Entry last) {
        int done = last == null ? 0 : last.operation();
        List<Step> options = job.routes().get(route - 1).operations().get(done).options().stream()
                .map(option -> new Step(job, route, done + 1, option))
                .toList();
        if (options.size() > 1) {
            choices.add("machines");
        }
        return Collections.min(
                options, Comparator.comparing(step -> timed(step, last).end()));
    }

    private Schedule.Entry timed(Step step, Schedule.@Nullable Entry last) {
        return dispatcher.next(step, last, BigDecimal.ZERO);
    }

    private static int length(ShopInstance.Job job, int route) {
        return job.routes().get(route - 1).operations().size();
    }
}
