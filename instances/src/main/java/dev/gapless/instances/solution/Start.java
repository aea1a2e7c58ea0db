package dev.gapless.instances.solution;

import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Decimals;
import dev.gapless.instances.source.Located;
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
        @Nullable BigDecimal end,
        @Nullable BigDecimal length)
        implements Located {
    /** A stated length that is not the instance's sets the end, so that the verifier reports it. */
    Schedule.Entry entry(int onRoute, int step, String impliedMachine, BigDecimal duration) {
        BigDecimal taken = length == null ? duration : length;
        return new Schedule.Entry(
                job,
                onRoute,
                step,
                machine == null ? impliedMachine : machine,
                time,
                end == null || taken.compareTo(duration) != 0 ? Decimals.plain(time.add(taken)) : end);
    }

    /** For what the instance does not have, which the verifier will report. */
    Schedule.Entry stray(int onRoute, int step) {
        return entry(onRoute, step, "no machine", BigDecimal.ZERO);
    }

    /** On this option, the operation takes {@code elapsed} from this start, pauses included. */
    boolean fits(ShopInstance.Option option, BigDecimal elapsed) {
        if (machine != null) {
            return machine.equals(option.machine());
        }
        BigDecimal stated = end == null ? withPauses(option, elapsed).length : end.subtract(time);
        return stated == null || stated.compareTo(elapsed) == 0;
    }

    /** A stated length may be the duration or include the pauses. In the result it includes them. */
    Start withPauses(ShopInstance.Option option, BigDecimal elapsed) {
        return length != null && length.compareTo(option.duration()) == 0
                ? new Start(place, job, route, operation, machine, time, end, elapsed)
                : this;
    }
}
