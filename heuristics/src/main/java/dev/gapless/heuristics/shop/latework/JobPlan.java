package dev.gapless.heuristics.shop.latework;

import dev.gapless.core.problem.Shop;
import java.util.stream.IntStream;

/** A change to one job: its route, the options of its first operations, and about when each should start. */
final class JobPlan {
    final int[] option;

    /** An operation is listed before all others that start at or after this time. Never falling. */
    final long[] target;

    int job;
    int route;
    int length;

    /** Nothing that starts before this time is affected. */
    long firstChange;

    JobPlan(Shop shop) {
        int longest = IntStream.range(0, shop.routes())
                .map(each -> shop.endOperation(each) - shop.firstOperation(each))
                .max()
                .orElseThrow();
        option = new int[longest];
        target = new long[longest];
    }
}
