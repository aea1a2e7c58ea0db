package dev.gapless.models.shop;

import dev.gapless.core.problem.Calendar;
import dev.gapless.core.problem.Shop;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipSize;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Downtime in a big-M model. The binary past[o,k,i] is 1 when operation o runs on machine k after its span i. */
final class EndTimeDowntime {
    private final Shop shop;
    private final MipModel model;
    private final EndTimes ends;

    /** By option that takes time: C[o] − Σi (the length of span i) past[o,k,i]. */
    private final Linear[] upEnd;

    EndTimeDowntime(Shop shop, MipModel model, EndTimes ends) {
        this.shop = shop;
        this.model = model;
        this.ends = ends;
        upEnd = new Linear[shop.options()];
        Arrays.setAll(upEnd, option -> shop.duration(option) > 0 ? avoidDowntime(option) : new Sum());
    }

    static MipSize size(Shop shop) {
        double spans = IntStream.range(0, shop.options())
                .mapToDouble(option -> shop.calendar(shop.machine(option)).spans())
                .sum();
        return new MipSize(spans, 2 * spans, 5 * spans);
    }

    /** The machine's up time until an option's end, if the option is used. */
    Linear upEnd(int option) {
        return upEnd[option];
    }

    /** {@link #upEnd} need never be less: all that it takes off is downtime before the operation's end. */
    long leastUpEnd(int option) {
        return shop.calendar(shop.machine(option)).upTime(ends.earliest(shop.operationOf(option)));
    }

    private Linear avoidDowntime(int option) {
        int op = shop.operationOf(option);
        Calendar calendar = shop.calendar(shop.machine(option));
        Sum upTime = Sum.of(ends.of(op));
        for (int span = 0; span < calendar.spans() && calendar.downFrom(span) < ends.latest(op); span++) {
            boolean alwaysPast = calendar.downTo(span) <= ends.earliestStart(op);
            upTime.minus(
                    calendar.downTo(span) - calendar.downFrom(span),
                    alwaysPast ? Sum.of(1) : beforeOrPast(option, span));
        }
        return upTime;
    }

    private Variable beforeOrPast(int option, int span) {
        int op = shop.operationOf(option);
        int machine = shop.machine(option);
        long from = shop.calendar(machine).downFrom(span);
        long firstEndPast = shop.calendar(machine).downTo(span) + shop.duration(option);
        Variable past = model.binary("past", op, machine, span);
        // C[o] ≤ from + M past[o,k,i] + M (1 − x[o,k])
        long reach = ends.latest(op) - from;
        model.require(
                "beforeDown",
                ends.of(op)
                        .atMost(Sum.of(from)
                                .plus(reach, past)
                                .plus(reach, ends.choices().uses(option).not())));
        // C[o] ≥ to + p[o,k] − M (1 − past[o,k,i])
        model.require(
                "pastDown",
                ends.of(op).atLeast(Sum.of(firstEndPast).minus(firstEndPast - ends.earliest(op), past.not())));
        return past;
    }
}
