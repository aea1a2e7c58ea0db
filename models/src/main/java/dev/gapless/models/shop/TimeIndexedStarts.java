package dev.gapless.models.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.Support;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The binaries s[o,k,t] of a time-indexed model: operation o starts on machine k at time t. Releases, deadlines, fixed
 * starts and downtime only leave some out, and pauses only move their ends.
 */
final class TimeIndexedStarts {
    record Start(int option, long time, long end, Variable chosen) {}

    private final Shop shop;
    private final MipWindows windows;

    /** By operation. */
    private final List<List<Start>> starts = new ArrayList<>();

    /** Σ w p[o,k] u[o,k], where u[o,k] postpones operation o on machine k. */
    private final Sum postponedCost = new Sum();

    TimeIndexedStarts(Shop shop, MipModel model, MipChoices choices, MipWindows windows) {
        this.shop = shop;
        this.windows = windows;
        IntStream.range(0, shop.operations()).forEach(op -> starts.add(new ArrayList<>()));
        oneStartEach(model, choices);
    }

    /** How many times an option could start at, counting from its earliest, if there were no downtime. */
    static long count(Shop shop, MipWindows windows, int option) {
        int op = shop.operationOf(option);
        long last = windows.latestStart(op, shop.duration(option));
        if (postpones(shop)) {
            last = Math.min(last, shop.due(shop.jobOf(op)) - 1);
        }
        return Math.max(0, last - windows.earliestStart(op) + 1);
    }

    List<Start> of(int op) {
        return starts.get(op);
    }

    Stream<Start> all() {
        return starts.stream().flatMap(List::stream);
    }

    /** The starts that open a job, on any route. */
    Stream<Start> opening(int job) {
        return windows.firstOperations(job).mapToObj(starts::get).flatMap(List::stream);
    }

    /** The starts that close a job, on any route. */
    Stream<Start> closing(int job) {
        return windows.lastOperations(job).mapToObj(starts::get).flatMap(List::stream);
    }

    Linear postponedCost() {
        return postponedCost;
    }

    /** In a general shop a late operation may still have a limit to keep, hold up another job or shorten a setup. */
    private static boolean postpones(Shop shop) {
        return shop.objective().is(Criterion.LATE_WORK) && Support.CLASSIC.covers(shop);
    }

    private void oneStartEach(MipModel model, MipChoices choices) {
        // Σt s[o,k,t] + u[o,k] = x[o,k]
        for (int option = 0; option < shop.options(); option++) {
            int op = shop.operationOf(option);
            Sum placed = new Sum();
            long beyond = windows.earliestStart(op) + count(shop, windows, option);
            for (long time = windows.earliestStart(op); time < beyond; time++) {
                long end = shop.end(option, time);
                if (shop.firstStart(option, time) == time && end <= windows.latestEnd(op)) {
                    Variable chosen = model.binary("s", op, shop.machine(option), time);
                    starts.get(op).add(new Start(option, time, end, chosen));
                    placed.plus(chosen);
                }
            }
            if (postpones(shop)) {
                Variable postponed = model.binary("u", op, shop.machine(option));
                postponedCost.plus(shop.weight(shop.jobOf(op)) * shop.duration(option), postponed);
                placed.plus(postponed);
            }
            model.require("start", placed.equalTo(choices.uses(option)));
        }
    }
}
