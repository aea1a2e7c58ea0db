package dev.gapless.models.shop;

import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A balance from one time to the next in a time-indexed model: level[t] = level[t−1] + given by t − taken at t, between
 * 0 and a capacity. It has a variable and a row only for the times at which something is taken.
 */
final class Stock {
    private final long initial;
    private final long capacity;
    private final NavigableMap<Long, Sum> taken = new TreeMap<>();
    private final NavigableMap<Long, Sum> given = new TreeMap<>();

    Stock(long initial, long capacity) {
        this.initial = initial;
        this.capacity = capacity;
    }

    void take(long time, long amount, Variable when) {
        taken.computeIfAbsent(time, each -> new Sum()).plus(amount, when);
    }

    void give(long time, long amount, Variable when) {
        given.computeIfAbsent(time, each -> new Sum()).plus(amount, when);
    }

    /** Adds the levels, named by the symbol, the indices and the time, and their rows. */
    void require(MipModel model, String symbol, long... indices) {
        Linear before = Sum.of(initial);
        long previous = Long.MIN_VALUE;
        for (Map.Entry<Long, Sum> step : taken.entrySet()) {
            long[] name = Arrays.copyOf(indices, indices.length + 1);
            name[indices.length] = step.getKey();
            Variable level = model.continuous(0, capacity, symbol, name);
            Sum balance = Sum.of(before).minus(step.getValue());
            given.subMap(previous, false, step.getKey(), true).values().forEach(balance::plus);
            model.require(symbol + "Balance", level.equalTo(balance));
            before = level;
            previous = step.getKey();
        }
    }
}
