package org.example;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.models.mip.MipFormulation;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipValues;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/**
 * The job shop's makespan by positions, after Wagner (1959): each machine's operations take its places in a row. Where
 * he ties the places of two machines directly, this ties each place to its operation's start.
 */
@NullMarked
public final class PositionMip implements MipFormulation<Shop, ShopSolution> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("mip-positions", "A binary for each operation and place on its machine.");
    }

    @Override
    public Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public Function<MipValues, ShopSolution> build(Shop shop, MipModel model) {
        Variable makespan = model.integer(0, shop.horizon(), "Cmax");
        Variable[] start = new Variable[shop.operations()];
        Arrays.setAll(start, op -> model.continuous(0, shop.horizon(), "s", op));

        keepJobOrder(shop, model, start, makespan);
        for (int machine = 0; machine < shop.machines(); machine++) {
            fillPlaces(shop, model, machine, start, makespan);
        }
        model.minimise(makespan);
        return values -> decode(shop, values, start);
    }

    private static void keepJobOrder(Shop shop, MipModel model, Variable[] start, Variable makespan) {
        // s[o] + p[o] ≤ s[o+1], or ≤ Cmax at the job's end
        for (int op = 0; op < start.length; op++) {
            Sum end = Sum.of(start[op]).plus(shop.shortest(op));
            model.require("job", end.atMost(shop.isLast(op) ? makespan : start[op + 1]));
        }
    }

    private static void fillPlaces(Shop shop, MipModel model, int machine, Variable[] start, Variable makespan) {
        // An operation of duration 0 overlaps nothing, so it takes no place.
        int[] visits = IntStream.range(0, start.length)
                .filter(op -> shop.optionOn(op, machine) >= 0 && shop.shortest(op) > 0)
                .toArray();
        Sum[] placesTaken = Stream.generate(Sum::new).limit(visits.length).toArray(Sum[]::new);
        Sum free = new Sum();
        for (int place = 0; place < visits.length; place++) {
            // h[m,k] ≥ h[m,k−1] + Σo p[o] x[o,k−1]
            Variable opens = model.continuous(0, shop.horizon(), "h", machine, place);
            model.require("place", opens.atLeast(free));
            free = Sum.of(opens);
            Sum occupants = new Sum();
            for (int visit = 0; visit < visits.length; visit++) {
                int op = visits[visit];
                Variable here = model.binary("x", op, place);
                free.plus(shop.shortest(op), here);
                occupants.plus(here);
                placesTaken[visit].plus(here);
                // |s[o] − h[m,k]| ≤ H (1 − x[o,k])
                Sum slack = new Sum().plus(shop.horizon(), here.not());
                model.require("notBefore", Sum.of(opens).minus(start[op]).atMost(slack));
                model.require("notAfter", Sum.of(start[op]).minus(opens).atMost(slack));
            }
            model.require("oneOperation", occupants.equalTo(1));
        }
        Arrays.stream(placesTaken).forEach(taken -> model.require("onePlace", taken.equalTo(1)));
        model.require("machine", free.atMost(makespan));
    }

    /** Only the order is taken from the solver, whose times are not exact. Half ticks keep two starts apart. */
    private static ShopSolution decode(Shop shop, MipValues values, Variable[] start) {
        int[] options = IntStream.range(0, start.length).map(shop::firstOption).toArray();
        long[] order = Arrays.stream(start)
                .mapToLong(each -> Math.round(2 * values.of(each)))
                .toArray();
        return ShopSolutions.earliest(shop, options, order);
    }
}
