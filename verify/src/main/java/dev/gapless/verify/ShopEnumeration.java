package dev.gapless.verify;

import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.UpTime;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Support;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Tries every choice of routes and machines and every order of the operations, starting each as early as its order
 * allows. That is enough, because no objective gains from a later end.
 */
final class ShopEnumeration {
    static final Support SUPPORT = Support.CLASSIC.and(Feature.MIXED_TERMS);

    /** The search recurses once for each operation. */
    private static final int MAX_OPERATIONS = 200;

    private final ShopInstance instance;
    private final EnumerationState search;
    private final Function<String, UpTime> upTimes;
    private final int[] route;
    private final int[] done;
    private final BigDecimal[] jobFree;
    private final Map<String, Machine> machines = new HashMap<>();
    private final List<Schedule.Entry> placed = new ArrayList<>();

    private record Machine(BigDecimal free, BigDecimal load) {
        static final Machine UNUSED = new Machine(BigDecimal.ZERO, BigDecimal.ZERO);
    }

    ShopEnumeration(ShopInstance instance, EnumerationState search) {
        this.instance = instance;
        this.search = search;
        upTimes = UpTime.of(instance.plant());
        route = new int[instance.jobs().size()];
        done = new int[route.length];
        jobFree = new BigDecimal[route.length];
        Arrays.fill(jobFree, BigDecimal.ZERO);
    }

    static Optional<String> refusal(ShopInstance instance) {
        return refusal(instance, MAX_OPERATIONS);
    }

    static Optional<String> refusal(ShopInstance instance, int maxOperations) {
        int operations = instance.jobs().stream()
                .mapToInt(ShopEnumeration::mostOperations)
                .sum();
        Optional<String> tooMany = EnumerationState.refusal(
                "ways to choose and order its operations", logSize(instance), EnumerationState.MAX_LOG_SIZE);
        if (tooMany.isEmpty() && operations > maxOperations) {
            return Optional.of(
                    "this instance has " + operations + " operations, and enumeration stops at " + maxOperations + ".");
        }
        return tooMany;
    }

    /** The decimal logarithm of at least the choices of routes and machines times the interleavings of the jobs. */
    static double logSize(ShopInstance instance) {
        double log = 0;
        int operations = 0;
        for (ShopInstance.Job job : instance.jobs()) {
            double[] logChoices = job.routes().stream()
                    .mapToDouble(each -> each.operations().stream()
                            .mapToDouble(step -> Math.log10(step.options().size()))
                            .sum())
                    .toArray();
            double most = Arrays.stream(logChoices).max().orElseThrow();
            log += most
                    + Math.log10(Arrays.stream(logChoices)
                            .map(each -> Math.pow(10, each - most))
                            .sum());
            log -= EnumerationState.logFactorial(mostOperations(job));
            operations += mostOperations(job);
        }
        return log + EnumerationState.logFactorial(operations);
    }

    private static int mostOperations(ShopInstance.Job job) {
        return job.routes().stream()
                .mapToInt(each -> each.operations().size())
                .max()
                .orElseThrow();
    }

    void run() {
        chooseRoutes(0);
    }

    private void chooseRoutes(int job) {
        if (job == route.length) {
            extend(ShopValues.none(instance.objective()), 0);
            return;
        }
        for (int each = 0; each < instance.jobs().get(job).routes().size() && search.step(); each++) {
            route[job] = each;
            chooseRoutes(job + 1);
        }
    }

    private void extend(ShopValues values, int lastJob) {
        // No criterion falls when an operation is added.
        BigDecimal cost = values.cost();
        if (!search.beatsBest(cost)) {
            return;
        }
        boolean complete = true;
        for (int job = 0; job < route.length; job++) {
            List<ShopInstance.Operation> operations =
                    instance.jobs().get(job).routes().get(route[job]).operations();
            if (done[job] < operations.size()) {
                complete = false;
                for (ShopInstance.Option option : operations.get(done[job]).options()) {
                    tryNext(job, option, values, lastJob);
                }
            }
        }
        if (complete) {
            search.improve(cost, placed);
        }
    }

    private void tryNext(int job, ShopInstance.Option option, ShopValues values, int lastJob) {
        BigDecimal duration = option.duration();
        boolean takesTime = duration.signum() > 0;
        Machine machine = machines.getOrDefault(option.machine(), Machine.UNUSED);
        BigDecimal ready = jobFree[job];
        BigDecimal start = takesTime ? ready.max(machine.free()) : ready;
        // Many orders give one schedule. Only the one sorted by start, and then by job, is followed.
        int sinceLast = placed.isEmpty()
                ? 1
                : start.compareTo(placed.get(placed.size() - 1).start());
        if (!search.step() || sinceLast < 0 || (sinceLast == 0 && job < lastJob)) {
            return;
        }
        BigDecimal end = start.add(duration);
        BigDecimal load = machine.load().add(duration);
        ShopInstance.Job data = instance.jobs().get(job);
        machines.put(option.machine(), takesTime ? new Machine(end, load) : machine);
        jobFree[job] = end;
        done[job]++;
        Schedule.Entry entry =
                EnumerationState.entry(data.name(), route[job] + 1, done[job], option.machine(), start, end);
        placed.add(entry);
        BigDecimal late = ShopValues.late(data, upTimes.apply(option.machine()), start, end);
        ShopValues next = values.plus(data, new ShopValues.Step(duration, late, load, BigDecimal.ZERO));
        // Only the makespan depends on a job's end here, so every end may count as one.
        extend(next.ended(data, end), job);
        placed.remove(placed.size() - 1);
        done[job]--;
        jobFree[job] = ready;
        machines.put(option.machine(), machine);
    }
}
