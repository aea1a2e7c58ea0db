package dev.gapless.core.search;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Support;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The plain job shop, for the makespan, that is left once every route and machine is chosen. */
public final class FixedChoices {
    private final Shop whole;
    private final int[] option;
    private final int[] operations;
    private final Shop plain;

    /** Takes each operation's option, as in a {@link ShopSolution}. */
    public FixedChoices(Shop whole, int[] option) {
        Support.LOADS.require(whole.features(), "fixing the choices");
        this.whole = whole;
        this.option = option;
        operations = IntStream.range(0, option.length)
                .filter(op -> option[op] != ShopSolution.SKIPPED)
                .toArray();
        List<ShopInstance.Job> jobs = Arrays.stream(operations)
                .filter(whole::isFirst)
                .map(whole::routeOf)
                .mapToObj(this::job)
                .toList();
        plain = new Shop(new ShopInstance(whole.instance().name(), ShopObjective.MAKESPAN, jobs));
    }

    /** Its ticks may be larger than the whole shop's. */
    public Shop plain() {
        return plain;
    }

    public ShopSolution inWholeShop(ShopSolution solution) {
        long[] key = new long[option.length];
        for (int op = 0; op < operations.length; op++) {
            key[operations[op]] = solution.start()[op];
        }
        return ShopSolutions.earliest(whole, option, key);
    }

    private ShopInstance.Job job(int route) {
        List<ShopInstance.Operation> steps = IntStream.range(whole.firstOperation(route), whole.endOperation(route))
                .map(op -> option[op])
                .mapToObj(chosen -> new ShopInstance.Option(
                        whole.machineName(whole.machine(chosen)),
                        whole.timeUnit().amount(whole.duration(chosen))))
                .map(chosen -> new ShopInstance.Operation(List.of(chosen)))
                .toList();
        return new ShopInstance.Job(
                Names.job(whole.jobOfRoute(route)), null, BigDecimal.ONE, List.of(new ShopInstance.Route(steps)));
    }
}
