package dev.gapless.benchmarks;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Shops in the manner of Taillard (1993): each job visits every machine in random order, for 1 to 99 units. */
public final class RandomShops {
    private RandomShops() {}

    /** Each operation may also run on the machines that follow its own in the job's order, up to so many choices. */
    public static ShopInstance of(int jobs, int machines, int choices) {
        Random random = new Random(101);
        List<String> order = new ArrayList<>(
                IntStream.range(0, machines).mapToObj(Names::machine).toList());
        List<ShopInstance.Job> all = new ArrayList<>();
        for (int job = 0; job < jobs; job++) {
            Collections.shuffle(order, random);
            List<ShopInstance.Operation> operations = IntStream.range(0, machines)
                    .mapToObj(step -> new ShopInstance.Operation(IntStream.range(step, step + choices)
                            .mapToObj(place -> new ShopInstance.Option(
                                    order.get(place % machines), BigDecimal.valueOf(random.nextInt(1, 100))))
                            .toList()))
                    .toList();
            all.add(new ShopInstance.Job(
                    Names.job(job), null, BigDecimal.ONE, List.of(new ShopInstance.Route(operations))));
        }
        return new ShopInstance("shop-n" + jobs + "-m" + machines + "-c" + choices, ShopObjective.MAKESPAN, all);
    }
}
