package dev.gapless.instances.generate;

import dev.gapless.core.Instance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Shops shaped like the multi-route paper's L6. The paper gives no generator, so the design is ours. */
public final class MultiRouteDesign extends FactorialDesign {
    @Override
    public String name() {
        return "multi-route";
    }

    @Override
    public List<Factor> factors() {
        return List.of(
                new Factor("jobs", "the number of jobs", List.of("9", "12", "15", "20")),
                new Factor("machines", "the number of machines", List.of("7", "8", "10")));
    }

    @Override
    public int defaultCount() {
        return 2;
    }

    @Override
    Instance instance(Cell cell, long seed) {
        int count = cell.jobs();
        int machines = cell.whole("machines", 2, 1000);
        String name = "mr-n" + count + "-m" + machines + "-s" + seed;
        Draws draws = new Draws(name);
        List<ShopInstance.Job> jobs = new ArrayList<>();
        while (jobs.size() < count) {
            List<ShopInstance.Route> routes = IntStream.range(0, draws.between(2, 4))
                    .mapToObj(route -> route(draws, machines))
                    .toList();
            jobs.add(new ShopInstance.Job(Names.job(jobs.size()), null, BigDecimal.ONE, routes));
        }
        return new ShopInstance(name, ShopObjective.MAKESPAN, jobs);
    }

    private static ShopInstance.Route route(Draws draws, int machines) {
        int length = machines / 2 + draws.between(0, 1);
        List<ShopInstance.Operation> operations = new ArrayList<>();
        int machine = draws.between(0, machines - 1);
        while (operations.size() < length) {
            // A longer route has shorter operations, so that neither length is plainly the better choice.
            long duration = Math.round(draws.between(20, 48) * machines / (2.0 * length));
            operations.add(new ShopInstance.Operation(
                    List.of(new ShopInstance.Option(Names.machine(machine), BigDecimal.valueOf(duration)))));
            machine = (machine + draws.between(1, machines - 1)) % machines;
        }
        return new ShopInstance.Route(operations);
    }
}
