package dev.gapless.instances.generate;

import dev.gapless.core.Criterion;
import dev.gapless.core.Instance;
import dev.gapless.core.ShopBuilder;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.text.Names;
import java.util.ArrayList;
import java.util.List;

/** A machine shop with shifts, setups and a crew of two, under tardiness. Times are minutes from a Monday's start. */
public final class PlantDesign extends FactorialDesign {
    /** So that the file stays within the limits of reading. */
    private static final int MOST_ORDERS = 20_000;

    private static final int HOUR = 60;
    private static final int DAY = 24 * HOUR;
    private static final int ORDERS_A_DAY = 13;
    private static final int TRANSPORT = 15;
    private static final String CREW = "crew";
    private static final List<String> FAMILIES = List.of("steel", "brass", "alloy", "cast");
    private static final List<Integer> WEIGHTS = List.of(1, 1, 2, 4);

    /** In the order in which every route visits them. A stage of two machines takes twice as long, and no crew. */
    private static final List<Stage> STAGES = List.of(
            new Stage(List.of("saw"), 6, 22, true),
            new Stage(List.of("lathe-1", "lathe-2"), 6, 22, true),
            new Stage(List.of("mill-1", "mill-2"), 6, 22, true),
            new Stage(List.of("grinder"), 6, 22, true),
            new Stage(List.of("paint"), 7, 18, false));

    private record Stage(List<String> machines, int opens, int closes, boolean resumable) {}

    @Override
    public String name() {
        return "plant";
    }

    @Override
    public List<Factor> factors() {
        return List.of(new Factor("jobs", "the number of orders", List.of("6", "9", "12", "30", "60")));
    }

    @Override
    public int defaultCount() {
        return 2;
    }

    @Override
    Instance instance(Cell cell, long seed) {
        int orders = cell.whole("jobs", 1, MOST_ORDERS);
        String name = "pl-n" + orders + "-s" + seed;
        Draws draws = new Draws(name);
        ShopBuilder shop = new ShopBuilder(name, ShopObjective.of(Criterion.TARDINESS)).resource(CREW, 2);
        addSetups(shop, draws);
        for (int order = 0; order < orders; order++) {
            int day = draws.between(0, orders - 1) / ORDERS_A_DAY;
            int release = day * DAY + draws.between(6 * HOUR, 10 * HOUR);
            shop.job(Names.job(order))
                    .family(draws.oneOf(FAMILIES))
                    .release(release)
                    .due(release + draws.between(450, 1850))
                    .weight(draws.oneOf(WEIGHTS));
            if (order > 0 && draws.between(1, 100) <= 15) {
                shop.after(Names.job(draws.between(0, order - 1)));
            }
            addRoute(shop, draws);
        }
        // A few orders may leave a stage unvisited, and only a machine in use can have downtime.
        List<String> used = shop.build().machines();
        for (Stage stage : STAGES) {
            stage.machines.stream()
                    .filter(used::contains)
                    .forEach(machine -> addShifts(shop, machine, stage, orders / 2 + 6));
        }
        return shop.build();
    }

    /** Families lie on a line, and a change takes ten minutes plus the distance. */
    private static void addSetups(ShopBuilder shop, Draws draws) {
        int[] position =
                FAMILIES.stream().mapToInt(family -> draws.between(0, 30)).toArray();
        for (int from = 0; from < position.length; from++) {
            for (int to = 0; to < position.length; to++) {
                if (from != to) {
                    shop.setup(FAMILIES.get(from), FAMILIES.get(to), 10 + Math.abs(position[from] - position[to]));
                }
            }
        }
    }

    private static void addRoute(ShopBuilder shop, Draws draws) {
        List<Stage> route = new ArrayList<>(STAGES);
        for (int skipped = draws.between(0, 2); skipped > 0; skipped--) {
            route.remove(draws.between(0, route.size() - 1));
        }
        for (Stage stage : route) {
            int work = draws.between(20, 140) * stage.machines.size();
            shop.operation(stage.machines.get(0), varied(work, draws));
            if (stage.machines.size() > 1) {
                shop.orOn(stage.machines.get(1), varied(work, draws));
            } else {
                shop.uses(CREW, 1);
            }
            if (stage.resumable) {
                shop.resumable();
            }
            if (!stage.equals(route.get(0))) {
                shop.minWait(TRANSPORT);
            }
        }
    }

    private static int varied(int work, Draws draws) {
        return (work * draws.between(85, 115) + 50) / 100;
    }

    private static void addShifts(ShopBuilder shop, String machine, Stage stage, int lastDay) {
        int closed = 0;
        for (int day = 0; day <= lastDay; day++) {
            if (day % 7 < 5) {
                shop.down(machine, closed, day * DAY + stage.opens * HOUR);
                closed = day * DAY + stage.closes * HOUR;
            }
        }
    }
}
