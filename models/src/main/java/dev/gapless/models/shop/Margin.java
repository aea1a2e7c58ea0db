package dev.gapless.models.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.Sum;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first or the last few ticks of a schedule, time-indexed, for the assignment model. Only few operations can lie
 * there, and they get in each other's way, which leaves machines idle that the loads alone would fill. Time counts
 * inwards from that end.
 */
final class Margin {
    private static final Linear NEVER = Sum.of(0);

    private final Shop shop;
    private final MipModel model;
    private final boolean atStart;
    private final int width;
    /** By option and tick: whether the option is used and has begun by then. Empty if it cannot reach the margin. */
    private final Linear[][] begun;

    Margin(Shop shop, MipModel model, MipChoices choices, boolean atStart, int width) {
        this.shop = shop;
        this.model = model;
        this.atStart = atStart;
        this.width = width;
        begun = new Linear[shop.options()][];
        for (int option = 0; option < begun.length; option++) {
            long earliest = earliest(shop, shop.operationOf(option), atStart);
            begun[option] = new Linear[earliest < width ? width : 0];
            Arrays.fill(begun[option], NEVER);
            Linear later = choices.uses(option);
            for (int tick = width - 1; tick >= earliest; tick--) {
                begun[option][tick] = model.binary(atStart ? "first" : "last", option, tick);
                model.require("begun", begun[option][tick].atMost(later));
                later = begun[option][tick];
            }
        }
        IntStream.range(0, shop.operations())
                .filter(op -> !(atStart ? shop.isFirst(op) : shop.isLast(op)))
                .forEach(this::keepJobOrder);
    }

    /** How many binaries the two margins of this width have. */
    static double binaries(Shop shop, long width) {
        return IntStream.range(0, shop.options())
                .map(shop::operationOf)
                .mapToDouble(op -> (double) (Math.max(0, width - shop.head(op)) + Math.max(0, width - shop.tail(op))))
                .sum();
    }

    /** Keeps the options of one machine apart, and returns its idle time in the margin. */
    Linear idle(List<Integer> options) {
        Sum idle = Sum.of(width);
        for (int tick = 0; tick < width; tick++) {
            Sum busy = new Sum();
            for (int option : options) {
                busy.plus(begun(option, tick)).minus(begun(option, tick - shop.duration(option)));
            }
            model.require("capacity", busy.atMost(1));
            idle.minus(busy);
        }
        return idle;
    }

    private void keepJobOrder(int op) {
        int outer = atStart ? op - 1 : op + 1;
        for (long tick = earliest(shop, op, atStart); tick < width; tick++) {
            Sum lead = new Sum();
            for (int option = shop.firstOption(outer); option < shop.endOption(outer); option++) {
                lead.plus(begun(option, tick - shop.duration(option)));
            }
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                lead.minus(begun(option, tick));
            }
            model.require("order", lead.atLeast(0));
        }
    }

    private Linear begun(int option, long tick) {
        return tick < 0 || tick >= begun[option].length ? NEVER : begun[option][(int) tick];
    }

    private static long earliest(Shop shop, int op, boolean atStart) {
        return atStart ? shop.head(op) : shop.tail(op);
    }
}
