package dev.gapless.verify;

import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.verify.Task.Window;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tries every timing of chosen tasks: each order on each machine, each window for each task, and each way to part
 * tasks that overload a resource. Every valid schedule falls under one such case, in which all rules limit differences
 * of starts, so that {@link CheapestStarts} solves it exactly. A case is dropped only if its limits contradict each
 * other or it cannot beat the best schedule. No horizon is assumed: each task's last window has no end.
 */
final class TaskEnumeration {
    private final ShopInstance shop;
    private final List<Task> tasks;
    private final Grid grid;
    private final EnumerationState search;
    private final TaskCosts costs;
    private final List<Wait> waits = new ArrayList<>();

    /** The tasks that take a machine, those of one machine together. The search permutes them. */
    private final int[] sequence;

    /** By place in the sequence, the setup before it. */
    private final long[] setups;

    /** The order in which tasks get their windows: those that end a job first, since they decide most costs. */
    private final int[] toPlace;

    private final Window[] windows;

    /** Limits on the clock time from the end of one task to the start of another. */
    private record Wait(int from, int to, long least, long most) {}

    /** The tasks come job by job, in the order of their routes. */
    TaskEnumeration(ShopInstance shop, List<Task> tasks, Grid grid, EnumerationState search) {
        this.shop = shop;
        this.tasks = tasks;
        this.grid = grid;
        this.search = search;
        costs = new TaskCosts(shop, tasks, grid);
        sequence =
                sorted(all().filter(task -> tasks.get(task).duration > 0), Comparator.comparing(task -> task.machine));
        toPlace = sorted(all(), Comparator.comparing(task -> !task.endsJob()));
        setups = new long[sequence.length];
        windows = new Window[tasks.size()];
        all().forEach(this::addWaitsBefore);
    }

    void run() {
        Differences limits = new Differences(tasks.size());
        if (all().allMatch(task -> confine(limits, task)) && waits.stream().allMatch(wait -> loosely(limits, wait))) {
            order(limits, 0, 0);
        }
    }

    private void addWaitsBefore(int index) {
        Task task = tasks.get(index);
        if (task.place.rank() > 0) {
            waits.add(new Wait(
                    index - 1, index, grid.ticks(task.operation.minWait()), grid.limit(task.operation.maxWait())));
        } else {
            all().filter(other -> tasks.get(other).endsJob()
                            && task.job.after().contains(tasks.get(other).job.name()))
                    .forEach(other -> waits.add(new Wait(other, index, 0, Differences.UNLIMITED)));
        }
    }

    private boolean confine(Differences limits, int index) {
        Task task = tasks.get(index);
        BigDecimal fixed = task.operation.fixedStart();
        return limits.confine(index, grid.ticks(task.job.release()), latestStart(task, task.duration))
                && (fixed == null || limits.confine(index, grid.ticks(fixed), grid.ticks(fixed)));
    }

    private long latestStart(Task task, long length) {
        BigDecimal deadline = task.job.deadline();
        return deadline == null ? Differences.UNLIMITED : grid.ticks(deadline) - length;
    }

    /** What a wait requires whichever window its first task gets. */
    private boolean loosely(Differences limits, Wait wait) {
        Task task = tasks.get(wait.from());
        long longest = task.windows.stream().mapToLong(Window::length).reduce(0, Math::max);
        return require(limits, wait, task.duration, longest);
    }

    private static boolean require(Differences limits, Wait wait, long shortest, long longest) {
        return limits.require(wait.from(), wait.to(), shortest + wait.least())
                && limits.require(wait.to(), wait.from(), -longest - wait.most());
    }

    private boolean promising(Differences limits, long setupTime) {
        return search.step() && search.beatsBest(costs.least(limits::least, limits::most, setupTime));
    }

    private void order(Differences limits, int place, long setupTime) {
        if (place == sequence.length) {
            place(limits, 0, setupTime);
        } else if (promising(limits, setupTime)) {
            for (int other = place; sameMachine(place, other); other++) {
                swap(place, other);
                Differences next = new Differences(limits);
                if (follow(next, place)) {
                    order(next, place + 1, setupTime + setups[place]);
                }
                swap(place, other);
            }
        }
    }

    /** Puts the task at this place directly after the one before it, and before the rest of its machine's. */
    private boolean follow(Differences limits, int place) {
        int index = sequence[place];
        Task task = tasks.get(index);
        Task previous = sameMachine(place, place - 1) ? tasks.get(sequence[place - 1]) : null;
        String family = task.job.familyOf(task.operation);
        BigDecimal setup = family == null
                ? BigDecimal.ZERO
                : shop.plant()
                        .setup(
                                task.machine,
                                previous == null ? null : previous.job.familyOf(previous.operation),
                                family);
        setups[place] = grid.ticks(setup);
        boolean possible = previous == null
                ? limits.confine(index, grid.ticks(task.upTime.after(BigDecimal.ZERO, setup)), Differences.UNLIMITED)
                : limits.require(sequence[place - 1], index, previous.duration + setups[place]);
        for (int later = place + 1; possible && sameMachine(place, later); later++) {
            possible = limits.require(index, sequence[later], task.duration);
        }
        return possible;
    }

    private void place(Differences limits, int placed, long setupTime) {
        if (!promising(limits, setupTime)) {
            return;
        }
        if (placed == toPlace.length) {
            if (leaveUpTime(limits)) {
                time(limits, setupTime);
            }
            return;
        }
        int index = toPlace[placed];
        for (Window window : tasks.get(index).windows) {
            if (window.last() >= limits.least(index) && window.first() <= limits.most(index)) {
                Differences next = new Differences(limits);
                windows[index] = window;
                if (enter(next, index, window)) {
                    place(next, placed + 1, setupTime);
                }
            }
        }
    }

    private boolean enter(Differences limits, int index, Window window) {
        long last = Math.min(window.last(), latestStart(tasks.get(index), window.length()));
        boolean possible = limits.confine(index, window.first(), last);
        for (Wait wait : waits) {
            possible = possible && (wait.from() != index || require(limits, wait, window.length(), window.length()));
        }
        return possible;
    }

    /** From one start on a machine to the next there is up time for the work and the setup. */
    private boolean leaveUpTime(Differences limits) {
        return IntStream.range(1, sequence.length)
                .filter(place -> sameMachine(place, place - 1))
                .allMatch(place -> {
                    int first = sequence[place - 1];
                    int second = sequence[place];
                    long down = windows[second].lost() - windows[first].lost();
                    return limits.require(first, second, tasks.get(first).duration + setups[place] + down);
                });
    }

    private void time(Differences limits, long setupTime) {
        int[] waiting = all().filter(task -> costs.gainsByWaiting(tasks.get(task), windows[task]))
                .toArray();
        CheapestStarts cheapest = new CheapestStarts(
                limits,
                tasks.size(),
                waiting,
                starts -> costs.least(task -> starts[task], task -> starts[task], setupTime));
        cheapest.descend(search::step);
        if (!search.beatsBest(cheapest.cost())) {
            return;
        }
        long[] starts = cheapest.starts();
        int[] crowd = overload(starts);
        if (crowd.length == 0) {
            search.improve(
                    cheapest.cost(),
                    all().mapToObj(task -> entry(task, starts[task])).toList());
        } else {
            part(limits, crowd, setupTime);
        }
    }

    /**
     * Spans that overlap in pairs share a moment, so in a valid schedule one of the crowd ends before another starts.
     */
    private void part(Differences limits, int[] crowd, long setupTime) {
        for (int first : crowd) {
            for (int second : crowd) {
                Differences next = new Differences(limits);
                if (next.require(first, second, windows[first].length()) && promising(next, setupTime)) {
                    time(next, setupTime);
                }
                // The cases to come need not cover that one again.
                if (!limits.require(second, first, 1 - windows[first].length())) {
                    return;
                }
            }
        }
    }

    /** Tasks that hold too much of a resource at one moment, or none. */
    private int[] overload(long[] starts) {
        for (Map.Entry<String, Integer> resource : shop.plant().resources().entrySet()) {
            for (long moment : starts) {
                int[] holders = Arrays.stream(sequence)
                        .filter(task -> use(task, resource.getKey()) > 0
                                && starts[task] <= moment
                                && moment < starts[task] + windows[task].length())
                        .toArray();
                if (Arrays.stream(holders)
                                .mapToLong(task -> use(task, resource.getKey()))
                                .sum()
                        > resource.getValue()) {
                    return holders;
                }
            }
        }
        return new int[0];
    }

    private int use(int task, String resource) {
        return tasks.get(task).operation.uses().getOrDefault(resource, 0);
    }

    private Schedule.Entry entry(int index, long start) {
        Task task = tasks.get(index);
        return EnumerationState.entry(
                task.job.name(),
                task.place.route() + 1,
                task.place.rank() + 1,
                task.machine,
                grid.time(start),
                grid.time(start + windows[index].length()));
    }

    private boolean sameMachine(int place, int other) {
        return other >= 0
                && other < sequence.length
                && tasks.get(sequence[place]).machine.equals(tasks.get(sequence[other]).machine);
    }

    private void swap(int place, int other) {
        int task = sequence[place];
        sequence[place] = sequence[other];
        sequence[other] = task;
    }

    private IntStream all() {
        return IntStream.range(0, tasks.size());
    }

    private int[] sorted(IntStream indices, Comparator<Task> order) {
        return indices.boxed()
                .sorted(Comparator.comparing(tasks::get, order))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
