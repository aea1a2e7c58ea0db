package dev.gapless.models.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.Variable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** y[a,b]: operation a goes before operation b, on whichever machine they share. */
public final class PairOrder implements EndTimeMip.Order {
    private final Shop shop;
    private final MipModel model;
    private final Map<Pair, Variable> binaries = new HashMap<>();

    private record Pair(int first, int second) {}

    public PairOrder(Shop shop, MipModel model) {
        this.shop = shop;
        this.model = model;
    }

    @Override
    public Variable precedes(int firstOption, int secondOption) {
        return binaries.computeIfAbsent(
                new Pair(shop.operationOf(firstOption), shop.operationOf(secondOption)),
                pair -> model.binary("y", pair.first(), pair.second()));
    }

    /** The binary of two operations, or its opposite, if the model has one. */
    public Optional<Linear> between(int first, int second) {
        return Optional.<Linear>ofNullable(binaries.get(new Pair(first, second)))
                .or(() -> Optional.ofNullable(binaries.get(new Pair(second, first)))
                        .map(Variable::not));
    }
}
