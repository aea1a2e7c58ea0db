package dev.gapless.models.shop;

import dev.gapless.core.problem.Calendar;
import dev.gapless.core.problem.Setups;
import dev.gapless.core.problem.Shop;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import dev.gapless.models.shop.TimeIndexedStarts.Start;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One machine with setups in a time-indexed model, as a unit of flow through its up time. The flow remembers the family
 * of the last operation, so only neighbours are charged and no triangle inequality is needed.
 *
 * <p>v[k,f,g,t] is 1 when an operation of family g starts at up time t directly after one of family f. It is whole
 * whenever the starts are. The setup is placed just before the start, which loses nothing.
 */
final class TimeIndexedSetups {
    private final Shop shop;
    private final MipModel model;
    private final int machine;
    private final Calendar calendar;

    /** By family, and for {@link Setups#IDLE}. */
    private final Map<Integer, Family> families = new TreeMap<>();

    /**
     * The operations of one family.
     *
     * @param member any one of them
     * @param free 1 while the machine is free and last ran one of them
     * @param starting by up time, Σ s over them
     */
    private record Family(int member, Stock free, Map<Long, Sum> starting) {
        Family(int member) {
            this(member, new Stock(member == Setups.IDLE ? 1 : 0, 1), new TreeMap<>());
        }
    }

    TimeIndexedSetups(Shop shop, MipModel model, int machine) {
        this.shop = shop;
        this.model = model;
        this.machine = machine;
        calendar = shop.calendar(machine);
    }

    /** Lets the machine run one of these at a time, with their setups, and returns its setup time. */
    Linear chain(List<Start> starts) {
        families.put(Setups.IDLE, new Family(Setups.IDLE));
        for (Start start : starts) {
            int op = shop.operationOf(start.option());
            Family family = families.computeIfAbsent(shop.setups().family(op), number -> new Family(op));
            family.starting()
                    .computeIfAbsent(calendar.upTime(start.time()), time -> new Sum())
                    .plus(start.chosen());
            family.free().give(calendar.upTime(start.end()), 1, start.chosen());
        }
        Sum setupTime = new Sum();
        families.forEach((number, family) ->
                family.starting().keySet().forEach(time -> setupTime.plus(oneSetupBefore(number, family, time))));
        oneAtATime();
        return setupTime;
    }

    private Linear oneSetupBefore(int number, Family family, long time) {
        // Σf v[k,f,g,t] = Σ s over the starts of family g at up time t
        Sum arriving = new Sum();
        Sum setupTime = new Sum();
        families.forEach((previousNumber, previous) -> {
            long setup = shop.setups().between(machine, previous.member(), family.member());
            if (setup <= time) {
                Variable change = model.continuous(0, 1, "v", machine, previousNumber, number, time);
                previous.free().take(time - setup, 1, change);
                arriving.plus(change);
                setupTime.plus(setup, change);
            }
        });
        model.require("setup", arriving.equalTo(family.starting().getOrDefault(time, new Sum())));
        return setupTime;
    }

    private void oneAtATime() {
        // free[k,f,t] = free[k,f,t−1] + (family f ends at t) − Σg v[k,f,g,t + setup[f,g]] ≥ 0
        families.forEach((number, family) -> family.free().require(model, "free", machine, number));
    }
}
