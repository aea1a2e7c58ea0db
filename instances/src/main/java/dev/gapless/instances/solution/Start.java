package dev.gapless.instances.solution;

import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Decimals;
import dev.gapless.instances.source.Place;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A start time and whatever else the file says of it. Route and operation count from 1; 0 is not stated. */
record Start(
        Place place,
        String job,
        int route,
        int operation,
        @Nullable String machine,
        BigDecimal time,
        @Nullable BigDecimal end) {
    Schedule.Entry entry(int onRoute, int step, String impliedMachine, BigDecimal duration) {
        return new Schedule.Entry(
                job,
                onRoute,
                step,
                machine == null ? impliedMachine : machine,
                time,
                end == null ? Decimals.plain(time.add(duration)) : end);
    }

    /** For what the instance does not have, which the verifier will report. */
    Schedule.Entry stray(int onRoute, int step) {
        return entry(onRoute, step, "no machine", BigDecimal.ZERO);
    }

    boolean fits(ShopInstance.Option option) {
        return machine != null
                ? machine.equals(option.machine())
                : end == null || end.subtract(time).compareTo(option.duration()) == 0;
    }
}
