package dev.gapless.verify.order;

import dev.gapless.core.Plant;
import dev.gapless.core.Schedule.Entry;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.UpTime;
import dev.gapless.verify.Grid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Appends operations to their machines as early as releases, waits, setups and downtime allow. */
final class Dispatcher {
    private final Plant plant;
    private final Function<String, UpTime> upTimes;
    private final Map<String, BigDecimal> free = new HashMap<>();
    private final Map<String, @Nullable String> families = new HashMap<>();
    private final Map<String, BigDecimal> jobEnds = new HashMap<>();

    /** An operation on one of its machines. The route and the operation's number count from 1. */
    record Step(ShopInstance.Job job, int route, int number, ShopInstance.Option option) {
        ShopInstance.Operation operation() {
            return job.routes().get(route - 1).operations().get(number - 1);
        }

        boolean takesTime() {
            return option.duration().signum() > 0;
        }

        boolean endsJob() {
            return number == job.routes().get(route - 1).operations().size();
        }

        String describe() {
            return "job " + job.name() + " operation " + number + " (" + option.machine() + ")";
        }
    }

    Dispatcher(Plant plant) {
        this.plant = plant;
        upTimes = UpTime.of(plant);
    }

    void clear() {
        free.clear();
        families.clear();
        jobEnds.clear();
    }

    /** When the step would run if it were appended now, after the job's previous entry. It may miss a fixed start. */
    Entry next(Step step, @Nullable Entry previous, BigDecimal notBefore) {
        ShopInstance.Operation operation = step.operation();
        BigDecimal start = notBefore.max(
                previous == null ? ready(step.job()) : previous.end().add(operation.minWait()));
        BigDecimal fixed = operation.fixedStart();
        start = fixed == null ? start : start.max(fixed);
        String machine = step.option().machine();
        if (step.takesTime()) {
            String family = step.job().familyOf(operation);
            BigDecimal setup = family == null ? BigDecimal.ZERO : plant.setup(machine, families.get(machine), family);
            start = start.max(upTimes.apply(machine).after(free.getOrDefault(machine, BigDecimal.ZERO), setup));
        }
        return from(step, start);
    }

    void append(Step step, Entry entry) {
        if (step.takesTime()) {
            free.put(entry.machine(), entry.end());
            families.put(entry.machine(), step.job().familyOf(step.operation()));
        }
        jobEnds.put(entry.job(), entry.end());
    }

    /** The first start on the grid from which the step ends no sooner than the given time. */
    BigDecimal startToEndAt(Step step, BigDecimal end, Grid grid) {
        BigDecimal enough = end.subtract(step.option().duration());
        BigDecimal tooEarly = grid.time(-1);
        // Without pauses, that is the answer.
        while (step.operation().resumable() && enough.subtract(tooEarly).compareTo(grid.time(1)) > 0) {
            BigDecimal middle = enough.add(tooEarly).divide(BigDecimal.valueOf(2), grid.decimals(), RoundingMode.FLOOR);
            if (from(step, middle).end().compareTo(end) >= 0) {
                enough = middle;
            } else {
                tooEarly = middle;
            }
        }
        return enough;
    }

    private BigDecimal ready(ShopInstance.Job job) {
        return job.after().stream()
                .map(name -> jobEnds.getOrDefault(name, BigDecimal.ZERO))
                .reduce(job.release(), BigDecimal::max);
    }

    /** The step at the first start from this time on that its machine's downtime allows. */
    private Entry from(Step step, BigDecimal time) {
        UpTime upTime = upTimes.apply(step.option().machine());
        BigDecimal duration = step.option().duration();
        BigDecimal start = time;
        while (step.takesTime()) {
            Optional<Plant.Span> inTheWay =
                    upTime.inTheWay(start, duration, step.operation().resumable());
            if (inTheWay.isEmpty()) {
                break;
            }
            start = inTheWay.get().to();
        }
        return Timing.entry(
                step.job().name(),
                step.route(),
                step.number(),
                step.option().machine(),
                start,
                upTime.after(start, duration).subtract(start));
    }
}
