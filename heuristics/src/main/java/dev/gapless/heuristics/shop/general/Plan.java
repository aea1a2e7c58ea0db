package dev.gapless.heuristics.shop.general;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.TimeLimits;
import dev.gapless.core.search.Indices;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the search changes: a list of steps, each job's route, and each step's option, wanted start and tie. A job has
 * as many steps as its longest route has operations, and a shorter route leaves the last ones empty. The list always
 * keeps a job's steps in order and behind those of the jobs that it waits for. Changes are kept or undone together.
 */
final class Plan {
    static final int EMPTY = -1;

    final Shop shop;

    /** By position. */
    final int[] list;

    // By step.
    final int[] position;
    final int[] jobOf;

    /** Its option, or {@link #EMPTY}. */
    final int[] option;

    /** It starts no sooner. */
    final long[] wanted;

    /** Whether it is placed with the step before it, which then yields to its max-wait. */
    final boolean[] tied;

    /** When it starts, or is meant to after a move. It steers moves only. */
    final long[] time;

    /** The first and last positions that have changed. */
    int low;

    int high;

    private final int[] firstStep;
    private final int[] keptList;
    private final int[] keptOption;
    private final long[] keptWanted;
    private final boolean[] keptTied;
    private final long[] keptTime;
    private final int[] carried;

    /** By job, the last move that had to carry it along. */
    private final long[] mark;

    private long moves;

    Plan(Shop shop) {
        this.shop = shop;
        firstStep = new int[shop.jobs() + 1];
        for (int job = 0; job < shop.jobs(); job++) {
            firstStep[job + 1] = firstStep[job]
                    + IntStream.range(shop.firstRoute(job), shop.endRoute(job))
                            .map(route -> shop.endOperation(route) - shop.firstOperation(route))
                            .reduce(0, Math::max);
        }
        int size = firstStep[shop.jobs()];
        jobOf = new int[size];
        IntStream.range(0, shop.jobs()).forEach(job -> Arrays.fill(jobOf, firstStep[job], firstStep[job + 1], job));
        list = Arrays.stream(shop.limits().jobsInOrder())
                .flatMap(job -> IntStream.range(firstStep[job], firstStep[job + 1]))
                .toArray();
        position = new int[size];
        option = new int[size];
        wanted = new long[size];
        tied = new boolean[size];
        time = new long[size];
        keptList = new int[size];
        keptOption = new int[size];
        keptWanted = new long[size];
        keptTied = new boolean[size];
        keptTime = new long[size];
        carried = new int[size];
        mark = new long[shop.jobs()];
        IntStream.range(0, size).forEach(at -> position[list[at]] = at);
        IntStream.range(0, shop.jobs()).forEach(job -> takeRoute(job, shop.firstRoute(job)));
        touchAll();
        keep();
    }

    int size() {
        return list.length;
    }

    int firstStep(int job) {
        return firstStep[job];
    }

    int endStep(int job) {
        return firstStep[job + 1];
    }

    int route(int job) {
        return shop.routeOf(operation(firstStep[job]));
    }

    /** The step of the last operation of the job's route. */
    int lastUsedStep(int job) {
        int route = route(job);
        return firstStep[job] + shop.endOperation(route) - shop.firstOperation(route) - 1;
    }

    int operation(int step) {
        return shop.operationOf(option[step]);
    }

    /** The machine that a step occupies, or -1. */
    int machine(int step) {
        return option[step] == EMPTY || shop.duration(option[step]) == 0 ? -1 : shop.machine(option[step]);
    }

    boolean hasMaxWait(int step) {
        return option[step] != EMPTY && shop.limits().maxWait(operation(step)) != TimeLimits.NONE;
    }

    /** Gives a job a route on its fastest machines. */
    void takeRoute(int job, int route) {
        int op = shop.firstOperation(route);
        for (int step = firstStep[job]; step < firstStep[job + 1]; step++, op++) {
            option[step] = op < shop.endOperation(route) ? shop.fastest(op) : EMPTY;
            wanted[step] = 0;
            tied[step] = hasMaxWait(step);
            touch(step);
        }
    }

    /** Takes a schedule's routes, machines and order, with every step wanted at its start and none tied. */
    void copy(ShopSolution solution) {
        for (int op = 0; op < shop.operations(); op++) {
            if (solution.runs(op)) {
                int job = shop.jobOf(op);
                if (shop.isFirst(op)) {
                    takeRoute(job, shop.routeOf(op));
                }
                int step = firstStep[job] + op - shop.firstOperation(shop.routeOf(op));
                option[step] = solution.option()[op];
                wanted[step] = solution.start()[op];
                time[step] = wanted[step];
                tied[step] = false;
            }
        }
        sort();
    }

    /** Orders the list by time. Empty and tied steps go with the step before them. */
    void sort() {
        long[] key = new long[size()];
        for (int step : list) {
            int job = jobOf[step];
            if (step == firstStep[job]) {
                for (int earlier : shop.limits().predecessors(job)) {
                    key[step] = Math.max(key[step], key[firstStep[earlier + 1] - 1]);
                }
            } else {
                key[step] = key[step - 1];
            }
            if (option[step] != EMPTY && !tied[step]) {
                key[step] = Math.max(key[step], time[step]);
            }
        }
        int[] old = list.clone();
        int[] order = Indices.sortedBy(old.length, at -> key[old[at]]);
        for (int at = 0; at < old.length; at++) {
            put(old[order[at]], at);
        }
        touchAll();
    }

    /** Records that something about a step has changed, which also bears on the head of its chain. */
    void touch(int step) {
        int head = step;
        while (head > firstStep[jobOf[step]] && (head == step ? hasMaxWait(head) : tied[head])) {
            head--;
        }
        low = Math.min(low, position[head]);
        high = Math.max(high, position[step]);
    }

    void touchAll() {
        low = 0;
        high = size() - 1;
    }

    /** Moves a step to a position. What it must stay behind, or ahead of, is carried along. */
    void move(int step, int target) {
        int from = position[step];
        int direction = target < from ? -1 : 1;
        int count = 0;
        int free = from;
        moves++;
        for (int at = from; at != target + direction; at += direction) {
            int met = list[at];
            int job = jobOf[met];
            if (met == step || mark[job] == moves) {
                carried[count++] = met;
                mark[job] = moves;
                markNeighbours(met, direction);
            } else {
                put(met, free);
                free += direction;
            }
        }
        for (int rank = 0; rank < count; rank++, free += direction) {
            put(carried[rank], free);
        }
        low = Math.min(low, Math.min(from, target));
        high = Math.max(high, Math.max(from, target));
    }

    /** Moves a step to where the list is at a time. */
    void moveToTime(int step, long when) {
        int at = position[step];
        if (when < time[step]) {
            while (at > 0 && (isPassive(list[at - 1]) || time[list[at - 1]] >= when)) {
                at--;
            }
        } else {
            while (at + 1 < size() && (isPassive(list[at + 1]) || time[list[at + 1]] <= when)) {
                at++;
            }
        }
        time[step] = when;
        move(step, at);
    }

    /** Whether a step's position does not matter. */
    boolean isPassive(int step) {
        return tied[step] || option[step] == EMPTY;
    }

    void keep() {
        for (int at = low; at <= high; at++) {
            int step = list[at];
            keptList[at] = step;
            keptOption[step] = option[step];
            keptWanted[step] = wanted[step];
            keptTied[step] = tied[step];
        }
        forget();
    }

    void keepTime(int step, long start) {
        time[step] = start;
        keptTime[step] = start;
    }

    void undo() {
        for (int at = low; at <= high; at++) {
            int step = keptList[at];
            put(step, at);
            option[step] = keptOption[step];
            wanted[step] = keptWanted[step];
            tied[step] = keptTied[step];
            time[step] = keptTime[step];
        }
        forget();
    }

    private void markNeighbours(int step, int direction) {
        int job = jobOf[step];
        if (step == (direction < 0 ? firstStep[job] : firstStep[job + 1] - 1)) {
            TimeLimits limits = shop.limits();
            for (int other : direction < 0 ? limits.predecessors(job) : limits.successors(job)) {
                mark[other] = moves;
            }
        }
    }

    private void put(int step, int at) {
        list[at] = step;
        position[step] = at;
    }

    private void forget() {
        low = size();
        high = -1;
    }
}
