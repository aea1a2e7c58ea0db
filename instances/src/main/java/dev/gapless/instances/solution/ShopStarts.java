package dev.gapless.instances.solution;

import dev.gapless.core.Plant;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.UpTime;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Infers the route, operations, machines and ends of one job from its starts, which come in order of time. */
final class ShopStarts {
    private final Function<String, UpTime> upTimes;

    ShopStarts(Plant plant) {
        upTimes = UpTime.of(plant);
    }

    List<Schedule.Entry> complete(ShopInstance.Job job, List<Start> starts) {
        Map<Integer, List<Start>> byRoute =
                starts.stream().collect(Collectors.groupingBy(Start::route, TreeMap::new, Collectors.toList()));
        List<Schedule.Entry> entries = new ArrayList<>();
        byRoute.forEach((route, own) -> entries.addAll(onRoute(job, route == 0 ? route(job, own) : route, own)));
        return entries;
    }

    private int route(ShopInstance.Job job, List<Start> starts) {
        if (job.routes().size() == 1) {
            return 1;
        }
        List<Integer> fitting = IntStream.rangeClosed(1, job.routes().size())
                .filter(route -> fits(job.routes().get(route - 1).operations(), starts))
                .boxed()
                .toList();
        // With machines and ends given, routes that fit make the same schedule.
        boolean settled = starts.get(0).machine() != null && starts.get(0).end() != null;
        if (fitting.isEmpty() || (fitting.size() > 1 && !settled)) {
            throw starts.get(0)
                    .error("job " + job.name() + " fits "
                            + (fitting.isEmpty() ? "none of its routes" : "routes " + fitting)
                            + "; give a table with a route column.");
        }
        return fitting.get(0);
    }

    private boolean fits(List<ShopInstance.Operation> steps, List<Start> starts) {
        int[] numbers = numbers(steps, starts);
        return steps.size() == starts.size()
                && IntStream.range(0, numbers.length)
                        .allMatch(
                                at -> numbers[at] <= steps.size() && exact(starts.get(at), steps.get(numbers[at] - 1)));
    }

    private boolean exact(Start start, ShopInstance.Operation step) {
        return step.options().stream().anyMatch(option -> {
            BigDecimal elapsed = elapsed(start, step, option);
            return start.fits(option, elapsed)
                    && (start.end() == null
                            || start.end().compareTo(start.time().add(elapsed)) == 0);
        });
    }

    /** From the start to the end, pauses included. */
    private BigDecimal elapsed(Start start, ShopInstance.Operation step, ShopInstance.Option option) {
        return step.resumable()
                ? upTimes.apply(option.machine())
                        .after(start.time(), option.duration())
                        .subtract(start.time())
                : option.duration();
    }

    /**
     * Each start's operation: as stated, or the next on its machine if the route has no choice, or the next in time.
     */
    private static int[] numbers(List<ShopInstance.Operation> steps, List<Start> starts) {
        Map<String, Deque<Integer>> visits = new HashMap<>();
        if (steps.stream().allMatch(step -> step.options().size() == 1)) {
            for (int at = 0; at < steps.size(); at++) {
                visits.computeIfAbsent(steps.get(at).options().get(0).machine(), machine -> new ArrayDeque<>())
                        .add(at + 1);
            }
        }
        int[] numbers = new int[starts.size()];
        for (int at = 0; at < numbers.length; at++) {
            Start start = starts.get(at);
            Deque<Integer> left = visits.get(start.machine());
            if (start.operation() > 0) {
                numbers[at] = start.operation();
            } else {
                numbers[at] = left == null || left.isEmpty() ? at + 1 : left.remove();
            }
        }
        return numbers;
    }

    private List<Schedule.Entry> onRoute(ShopInstance.Job job, int route, List<Start> starts) {
        List<ShopInstance.Operation> steps =
                route <= job.routes().size() ? job.routes().get(route - 1).operations() : List.of();
        int[] numbers = numbers(steps, starts);
        List<Schedule.Entry> entries = new ArrayList<>();
        for (int at = 0; at < numbers.length; at++) {
            Start start = starts.get(at);
            if (numbers[at] > steps.size()) {
                entries.add(start.stray(route, numbers[at]));
                continue;
            }
            ShopInstance.Operation step = steps.get(numbers[at] - 1);
            List<ShopInstance.Option> options = step.options();
            List<ShopInstance.Option> fitting = options.stream()
                    .filter(option -> start.fits(option, elapsed(start, step, option)))
                    .toList();
            if (start.machine() == null && options.size() > 1 && fitting.size() != 1) {
                throw start.error("job " + job.name() + " operation " + numbers[at]
                        + " has a choice of machines; give a table with a machine column.");
            }
            ShopInstance.Option option = (fitting.isEmpty() ? options : fitting).get(0);
            BigDecimal elapsed = elapsed(start, step, option);
            entries.add(start.withPauses(option, elapsed).entry(route, numbers[at], option.machine(), elapsed));
        }
        return entries;
    }
}
