package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopCosts;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.Branchless;
import dev.gapless.core.search.Indices;
import java.util.Arrays;

/**
 * A schedule as a graph of job and machine arcs, with every node's earliest end and longest tail. A move repairs the
 * topological order between its two places only, then renews ends from there on and tails from there back.
 */
final class ShopGraph {
    private static final int UNPLACED = -1;

    final FixedStructure structure;
    final int[] option;
    final int[] machine;
    final long[] duration;
    final long[] end;

    /** The longest path from a node's start, its own duration included. */
    final long[] tail;

    final int[][] sequence;
    final int[] length;

    /** A node's index in its machine's sequence. */
    final int[] slot;

    final int[] machinePrevious;
    final int[] machineNext;
    final long[] load;
    final int[] route;

    /** Each job's last node. */
    final int[] last;

    final int[] order;
    int count;
    long makespan;
    long totalLoad;

    private final Shop shop;
    private final int none;
    private final int[] jobPrevious;
    private final int[] jobNext;
    private final int[] position;
    private final int[] carried;
    private final boolean[] marked;

    ShopGraph(FixedStructure structure) {
        this.structure = structure;
        shop = structure.shop;
        none = structure.none;
        jobPrevious = structure.jobPrevious;
        jobNext = structure.jobNext;
        option = new int[none];
        machine = new int[none];
        duration = new long[none + 1];
        end = new long[none + 1];
        tail = new long[none + 1];
        sequence = Arrays.stream(structure.capacity).mapToObj(int[]::new).toArray(int[][]::new);
        length = new int[shop.machines()];
        slot = new int[none];
        machinePrevious = new int[none + 1];
        machineNext = new int[none + 1];
        load = new long[shop.machines()];
        route = new int[shop.jobs()];
        last = new int[shop.jobs()];
        order = new int[none];
        position = new int[none + 1];
        carried = new int[none];
        marked = new boolean[none + 1];
    }

    /** Takes a solution's choices and the order of its starts. */
    void restore(ShopSolution solution) {
        count = 0;
        for (int op : Indices.sortedBy(none, each -> solution.start()[each])) {
            option[op] = solution.runs(op) && !structure.isNode(op) ? structure.fastest[op] : solution.option()[op];
            if (solution.runs(op) && structure.isNode(op)) {
                order[count++] = op;
            }
        }
        rebuild();
    }

    void restore(Snapshot snapshot) {
        count = snapshot.count;
        System.arraycopy(snapshot.option, 0, option, 0, none);
        System.arraycopy(snapshot.order, 0, order, 0, count);
        rebuild();
    }

    long cost() {
        ShopCosts costs = shop.costs();
        return costs.weigh(makespan, costs.maxWorkload() > 0 ? maxLoad() : 0, totalLoad);
    }

    long maxLoad() {
        long most = 0;
        for (long each : load) {
            most = Math.max(most, each);
        }
        return most;
    }

    /** False only if no path leads from one node to the other. Either may be missing. */
    boolean mayReach(int from, int to) {
        return from != none
                && to != none
                && (from == to
                        || (tail[from] - duration[from] >= tail[to]
                                && end[from] <= end[to] - duration[to]
                                && position[from] < position[to]));
    }

    /** Gives a node an option and a slot on that option's machine. The caller knows that no cycle results. */
    void move(int op, int newOption, int newSlot) {
        if (machine[op] == shop.machine(newOption)) {
            shift(op, newSlot);
        } else {
            if (machine[op] != UNPLACED) {
                shift(op, length[machine[op]] - 1);
                machineNext[machinePrevious[op]] = none;
                length[machine[op]]--;
                load[machine[op]] -= duration[op];
                totalLoad -= duration[op];
            }
            option[op] = newOption;
            append(op);
            shift(op, newSlot);
        }
        int from = position[op];
        int to = from;
        if (machinePrevious[op] != none && position[machinePrevious[op]] > from) {
            to = position[machinePrevious[op]];
            carryLater(from, to);
        } else if (machineNext[op] != none && position[machineNext[op]] < from) {
            from = position[machineNext[op]];
            carryEarlier(from, to);
        }
        retime(from, to);
    }

    /** Replaces a job's route. The new nodes are on no machine until the caller has moved each of them. */
    void reroute(int newRoute, int[] options) {
        int old = route[shop.jobOfRoute(newRoute)];
        Arrays.fill(option, shop.firstOperation(old), shop.endOperation(old), ShopSolution.SKIPPED);
        int kept = 0;
        for (int index = 0; index < count; index++) {
            if (option[order[index]] != ShopSolution.SKIPPED) {
                order[kept++] = order[index];
            }
        }
        count = kept;
        link();
        for (int op = shop.firstOperation(newRoute); op < shop.endOperation(newRoute); op++) {
            option[op] = options[op];
            if (structure.isNode(op)) {
                machine[op] = UNPLACED;
                machinePrevious[op] = none;
                machineNext[op] = none;
                duration[op] = shop.duration(options[op]);
                put(op, count++);
            }
        }
        findRoutes();
        retime(0, count - 1);
    }

    private void rebuild() {
        link();
        findRoutes();
        retime(0, count - 1);
    }

    private void link() {
        Arrays.fill(length, 0);
        Arrays.fill(load, 0);
        totalLoad = 0;
        for (int index = 0; index < count; index++) {
            position[order[index]] = index;
            append(order[index]);
        }
    }

    private void findRoutes() {
        for (int each = 0; each < shop.routes(); each++) {
            int op = shop.endOperation(each) - 1;
            if (option[op] != ShopSolution.SKIPPED) {
                route[shop.jobOfRoute(each)] = each;
                last[shop.jobOfRoute(each)] = structure.isNode(op) ? op : jobPrevious[op];
            }
        }
    }

    private void append(int op) {
        int target = shop.machine(option[op]);
        machine[op] = target;
        duration[op] = shop.duration(option[op]);
        load[target] += duration[op];
        totalLoad += duration[op];
        slot[op] = length[target]++;
        sequence[target][slot[op]] = op;
        join(slot[op] == 0 ? none : sequence[target][slot[op] - 1], op);
        machineNext[op] = none;
    }

    private void shift(int op, int newSlot) {
        int[] line = sequence[machine[op]];
        join(machinePrevious[op], machineNext[op]);
        int step = newSlot > slot[op] ? 1 : -1;
        for (int index = slot[op]; index != newSlot; index += step) {
            line[index] = line[index + step];
            slot[line[index]] = index;
        }
        line[newSlot] = op;
        slot[op] = newSlot;
        join(newSlot == 0 ? none : line[newSlot - 1], op);
        join(op, newSlot + 1 == length[machine[op]] ? none : line[newSlot + 1]);
    }

    private void join(int before, int after) {
        machineNext[before] = after;
        machinePrevious[after] = before;
    }

    /** Carries the node at {@code from} and its descendants past the node at {@code to}. */
    private void carryLater(int from, int to) {
        int held = 0;
        for (int index = from; index <= to; index++) {
            int op = order[index];
            if (index == from || marked[jobPrevious[op]] || marked[machinePrevious[op]]) {
                marked[op] = true;
                carried[held++] = op;
            } else {
                put(op, index - held);
            }
        }
        for (int index = 0; index < held; index++) {
            marked[carried[index]] = false;
            put(carried[index], to - held + 1 + index);
        }
    }

    /** Carries the node at {@code to} and its ancestors ahead of the node at {@code from}. */
    private void carryEarlier(int from, int to) {
        int held = 0;
        for (int index = to; index >= from; index--) {
            int op = order[index];
            if (index == to || marked[jobNext[op]] || marked[machineNext[op]]) {
                marked[op] = true;
                carried[held++] = op;
            } else {
                put(op, index + held);
            }
        }
        for (int index = 0; index < held; index++) {
            marked[carried[index]] = false;
            put(carried[index], from + held - 1 - index);
        }
    }

    private void put(int op, int index) {
        order[index] = op;
        position[op] = index;
    }

    private void retime(int from, int to) {
        for (int index = from; index < count; index++) {
            int op = order[index];
            end[op] = Branchless.max(end[jobPrevious[op]], end[machinePrevious[op]]) + duration[op];
        }
        for (int index = to; index >= 0; index--) {
            int op = order[index];
            tail[op] = Branchless.max(tail[jobNext[op]], tail[machineNext[op]]) + duration[op];
        }
        long latest = 0;
        for (int op : last) {
            latest = Branchless.max(latest, end[op]);
        }
        makespan = latest;
    }
}
