package dev.gapless.core.search;

import dev.gapless.core.problem.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The time that a machine must stand idle before its first operation and after its last, as heads and tails show. Each
 * end is capped at half a known makespan bound, so that head + load + tail is a bound even if the machine gets no work.
 */
public final class MachineEnds {
    private static final int STEPS = 8;

    private final Shop shop;
    private final long cap;
    private final List<List<Integer>> options;

    public MachineEnds(Shop shop, long makespanBound) {
        this.shop = shop;
        cap = makespanBound / 2;
        options = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(shop.machines())
                .toList();
        IntStream.range(0, shop.options())
                .filter(option -> shop.duration(option) > 0)
                .forEach(option -> options.get(shop.machine(option)).add(option));
    }

    /** The options that take time on a machine. */
    public List<Integer> options(int machine) {
        return options.get(machine);
    }

    public long head(int option) {
        return Math.min(cap, shop.head(shop.operationOf(option)));
    }

    public long tail(int option) {
        return Math.min(cap, shop.tail(shop.operationOf(option)));
    }

    public long cap() {
        return cap;
    }

    /** The first few values that an end's idle time can take, rising. */
    public long[] steps(int machine, IntToLongFunction end) {
        return options(machine).stream()
                .mapToLong(end::applyAsLong)
                .distinct()
                .sorted()
                .limit(STEPS)
                .toArray();
    }

    public long leastIdle(int machine) {
        return options(machine).stream().mapToLong(this::head).min().orElse(0)
                + options(machine).stream().mapToLong(this::tail).min().orElse(0);
    }
}
