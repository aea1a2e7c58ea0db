package dev.gapless.exact.shop;

import dev.gapless.core.problem.Resources;
import dev.gapless.core.problem.Shop;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import dev.gapless.exact.learning.Moment;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * The shared resources of a {@link ShopEncoding}. A Boolean says that one operation ends before another starts, and the
 * search decides only those that an overload calls for.
 */
final class ResourceEncoding {
    private final ShopEncoding encoding;
    private final Shop shop;
    private final Model model;
    private final Map<Long, Long> orders = new HashMap<>();
    private final Map<Integer, Long> holding = new HashMap<>();

    /** By job, all that must end before it starts. */
    private final BitSet[] ancestors;

    private ResourceEncoding(ShopEncoding encoding) {
        this.encoding = encoding;
        shop = encoding.shop;
        model = encoding.model;
        ancestors = new BitSet[shop.jobs()];
        for (int job : shop.limits().jobsInOrder()) {
            ancestors[job] = new BitSet();
            for (int earlier : shop.limits().predecessors(job)) {
                ancestors[job].set(earlier);
                ancestors[job].or(ancestors[earlier]);
            }
        }
    }

    static void keepWithinCapacities(ShopEncoding encoding) {
        ResourceEncoding resources = new ResourceEncoding(encoding);
        for (int resource = 0; resource < encoding.shop.resources().count(); resource++) {
            resources.share(resource);
        }
    }

    private void share(int resource) {
        Resources resources = shop.resources();
        int capacity = resources.capacity(resource);
        List<Integer> users = Arrays.stream(resources.users(resource))
                .boxed()
                .sorted(Comparator.comparingInt(op -> -resources.amount(op, resource)))
                .toList();
        List<Model.Use> uses = users.stream()
                .map(op -> new Model.Use(
                        encoding.times.start[op], encoding.times.end(op), resources.amount(op, resource), holds(op)))
                .toList();
        if (uses.stream().mapToLong(Model.Use::amount).sum() <= capacity) {
            return;
        }
        long[][] before = new long[users.size()][users.size()];
        for (int first = 0; first < before.length; first++) {
            for (int second = 0; second < before.length; second++) {
                before[first][second] = endsBefore(users.get(first), users.get(second));
            }
            for (int second = 0; second < first; second++) {
                if ((long) uses.get(first).amount() + uses.get(second).amount() > capacity) {
                    model.clause(LongStream.of(
                                    before[first][second],
                                    before[second][first],
                                    Literals.not(uses.get(first).present()),
                                    Literals.not(uses.get(second).present()))
                            .distinct()
                            .toArray());
                }
            }
        }
        model.resource(uses, capacity, before);
    }

    /** Whether an operation runs and takes time. */
    private long holds(int op) {
        if (shop.shortest(op) > 0) {
            return encoding.scheduled[op];
        }
        return holding.computeIfAbsent(op, unseen -> {
            long takesTime = encoding.decision(guide -> guide.end(op) > guide.start(op));
            LongStream.Builder causes = LongStream.builder().add(Literals.not(takesTime));
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                if (shop.duration(option) > 0) {
                    model.clause(Literals.not(encoding.optionChosen[option]), takesTime);
                    causes.add(encoding.optionChosen[option]);
                }
            }
            model.clause(causes.build().toArray());
            return takesTime;
        });
    }

    /** It has this meaning only when both hold the resource. Two routes of one job never do. */
    private long endsBefore(int first, int second) {
        int firstJob = shop.jobOf(first);
        int secondJob = shop.jobOf(second);
        if (firstJob == secondJob) {
            return first < second ? Literals.TRUE : Literals.FALSE;
        }
        if (ancestors[secondJob].get(firstJob) || ancestors[firstJob].get(secondJob)) {
            return ancestors[secondJob].get(firstJob) ? Literals.TRUE : Literals.FALSE;
        }
        return orders.computeIfAbsent((long) first * shop.operations() + second, unseen -> order(first, second));
    }

    private long order(int first, int second) {
        long literal = encoding.meaning(model.lazyDecision(), guide -> guide.end(first) <= guide.start(second));
        Moment end = encoding.times.end(first);
        int start = encoding.times.start[second];
        encoding.keepWith(literal, first, second, false);
        model.describeOrder(
                literal, encoding.times.start[first], start, (int) shop.shortest(first), (int) shop.shortest(second));
        model.edge(end.view(), start, end.offset(), literal);

        return literal;
    }
}
