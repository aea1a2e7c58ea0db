package dev.gapless.exact.shop;

import dev.gapless.core.problem.Resources;
import dev.gapless.core.problem.Shop;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A {@link ProofEncoding}'s rules for shared resources. */
final class ProofResources {
    private final ProofEncoding encoding;
    private final Shop shop;
    private final Map<List<Integer>, Long> clear = new HashMap<>();
    private final Map<Integer, Long> holds = new HashMap<>();

    ProofResources(ProofEncoding encoding) {
        this.encoding = encoding;
        shop = encoding.shop;
    }

    void keepWithinCapacities() {
        for (int resource = 0; resource < shop.resources().count(); resource++) {
            share(resource);
        }
    }

    private void share(int resource) {
        Resources resources = shop.resources();
        List<Integer> users = Arrays.stream(resources.users(resource))
                .boxed()
                .sorted(Comparator.comparingInt(op -> -resources.amount(op, resource)))
                .toList();
        List<Model.Use> uses = users.stream()
                .map(op -> new Model.Use(
                        encoding.times.start[op],
                        encoding.times.end.get(op),
                        resources.amount(op, resource),
                        holds.computeIfAbsent(op, this::takesTime)))
                .toList();
        long[][] before = users.stream()
                .map(first -> users.stream()
                        .mapToLong(
                                second -> clear.computeIfAbsent(List.of(first, second), pair -> order(first, second)))
                        .toArray())
                .toArray(long[][]::new);
        for (int first = 0; first < before.length; first++) {
            for (int second = 0; second < first; second++) {
                if ((long) uses.get(first).amount() + uses.get(second).amount() > resources.capacity(resource)) {
                    encoding.implies(
                            uses.get(first).present(),
                            Literals.not(uses.get(second).present()),
                            before[first][second],
                            before[second][first]);
                }
            }
        }
        encoding.model.resource(uses, resources.capacity(resource), before);
    }

    private long takesTime(int op) {
        if (shop.shortest(op) > 0) {
            return encoding.runs(op);
        }
        long held = encoding.decision("holds", encoding.operation(op));
        long[] causes = encoding.options(op)
                .filter(option -> shop.duration(option) > 0)
                .mapToLong(option -> encoding.on[option])
                .toArray();
        Arrays.stream(causes).forEach(cause -> encoding.implies(cause, held));
        encoding.implies(held, causes);
        return held;
    }

    private long order(int first, int second) {
        if (first == second) {
            return Literals.FALSE;
        }
        long literal = encoding.truth(encoding.model.lazyDecision(), "clear", encoding.operations(-1, first, second));
        encoding.times.follow(encoding.times.end.get(first), encoding.times.start[second], 0, literal);
        return literal;
    }
}
