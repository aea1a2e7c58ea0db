package dev.gapless.exact.latework;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.search.Branchless;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Beam search over active schedules (Giffler and Thompson), built from time 0 on. A partial schedule is judged by its
 * late work so far plus the Lagrangian estimate of the rest, which sees both crowded machines and wasted time.
 */
final class PricedBeam {
    private static final int DONE = -1;
    private static final int STATES_BETWEEN_POLLS = 64;

    /** How many states of a level may have scheduled the same operations. More would crowd out the variety. */
    private static final int ALIKE = 2;

    private final Shop shop;
    private final int jobs;
    private final int machines;
    private final int[] option;
    private final int[] firstOperation;
    private final int[] machineOf;
    private final long[] duration;
    private final long[] due;
    private final long[] mark;
    private final CostsToGo toGo;

    // A state is a row: each job's next operation, each job's free time, each machine's, the cost, and the marks.
    private final int ready;
    private final int free;
    private final int cost;
    private final int marks;
    private final int row;

    /** Keeps the routes and machines of the given solution, and prefers starts within the windows. */
    PricedBeam(Shop shop, ShopSolution choices, SlotPrices prices, OptionWindows windows) {
        this.shop = shop;
        jobs = shop.jobs();
        machines = shop.machines();
        option = choices.option();
        firstOperation = ShopSolutions.running(choices).filter(shop::isFirst).toArray();
        duration = Arrays.stream(option)
                .mapToLong(each -> each < 0 ? 0 : shop.duration(each))
                .toArray();
        // An operation of no duration gets a spare machine that is always free.
        machineOf = IntStream.range(0, option.length)
                .map(op -> duration[op] == 0 ? machines : shop.machine(option[op]))
                .toArray();
        due = IntStream.range(0, jobs).mapToLong(shop::due).toArray();
        mark = new SplittableRandom(1).longs(jobs).toArray();
        toGo = new CostsToGo(shop, option, prices, windows);
        ready = jobs;
        free = 2 * jobs;
        cost = free + machines + 1;
        marks = cost + 1;
        row = marks + 1;
    }

    /** The best schedule that a beam of this width finds, unless it is stopped first. */
    Optional<ShopSolution> search(int width, BooleanSupplier stop) {
        Beam beam = new Beam(width);
        while (beam.count > 0) {
            for (int state = 0; state < beam.count; state++) {
                if (state % STATES_BETWEEN_POLLS == 0 && stop.getAsBoolean()) {
                    return Optional.empty();
                }
                beam.expand(state);
            }
            beam.advance();
        }
        return Optional.of(trace(beam.steps, beam.bestLevel, beam.bestState));
    }

    /** One search: a level's states, and the steps that led to each level's. A step is state × jobs + job. */
    private final class Beam {
        private final int width;
        private final List<int[]> steps = new ArrayList<>();
        private final long[] child = new long[row];
        private final int[] alike;
        private long[] states;
        private long[] next;
        private int count = 1;

        /** Each is a child's estimate above its step, so that they sort by estimate. */
        private long[] candidates;

        private int found;
        private long best = Long.MAX_VALUE;
        private int bestLevel;
        private int bestState;

        Beam(int width) {
            this.width = width;
            states = new long[width * row];
            next = new long[width * row];
            candidates = new long[4 * width + jobs];
            alike = new int[8 * Integer.highestOneBit(width)];
            Arrays.setAll(states, index -> index < jobs ? firstOperation[index] : 0);
        }

        void expand(int state) {
            int at = state * row;
            int first = firstToEnd(states, at);
            if (first == DONE) {
                if (finalCost(states, at) < best) {
                    best = finalCost(states, at);
                    bestLevel = steps.size();
                    bestState = state;
                }
                return;
            }
            if (found + jobs > candidates.length) {
                candidates = Arrays.copyOf(candidates, 2 * candidates.length);
            }
            int op = (int) states[at + first];
            long end = earliest(states, at, first) + duration[op];
            for (int job = 0; job < jobs; job++) {
                boolean rival = duration[op] > 0
                        && states[at + job] != DONE
                        && machineOf[(int) states[at + job]] == machineOf[op]
                        && earliest(states, at, job) < Math.min(end, due[job]);
                if (rival || job == first) {
                    extend(states, at, job, child, 0);
                    candidates[found++] =
                            ((long) Float.floatToIntBits(Math.max(0, estimate(child))) << 32) | (state * jobs + job);
                }
            }
        }

        /** Makes the most promising children the next level. */
        void advance() {
            Arrays.sort(candidates, 0, found);
            Arrays.fill(alike, 0);
            int[] taken = new int[Math.min(width, found)];
            count = 0;
            long last = 0;
            for (int rank = 0; rank < found && count < width; rank++) {
                int step = (int) candidates[rank];
                long scheduled = states[step / jobs * row + marks] + mark[step % jobs];
                long identity = scheduled ^ (candidates[rank] >> 32);
                if (identity != last && alike[(int) (scheduled >>> 33) & (alike.length - 1)]++ < ALIKE) {
                    extend(states, step / jobs * row, step % jobs, next, count * row);
                    taken[count++] = step;
                }
                last = identity;
            }
            steps.add(taken);
            found = 0;
            long[] held = states;
            states = next;
            next = held;
        }
    }

    private long earliest(long[] states, int at, int job) {
        return Branchless.max(states[at + ready + job], states[at + free + machineOf[(int) states[at + job]]]);
    }

    private int firstToEnd(long[] states, int at) {
        int first = DONE;
        long soonest = Long.MAX_VALUE;
        for (int job = 0; job < jobs; job++) {
            if (states[at + job] != DONE) {
                long start = earliest(states, at, job);
                long end = start + duration[(int) states[at + job]];
                if (start < due[job] && end < soonest) {
                    soonest = end;
                    first = job;
                }
            }
        }
        return first;
    }

    private void extend(long[] states, int at, int job, long[] into, int to) {
        int op = (int) states[at + job];
        long end = earliest(states, at, job) + duration[op];
        System.arraycopy(states, at, into, to, row);
        into[to + job] = shop.isLast(op) ? DONE : op + 1;
        into[to + ready + job] = end;
        into[to + free + machineOf[op]] = duration[op] > 0 ? end : 0;
        into[to + cost] += shop.lateCost(option[op], end);
        into[to + marks] += mark[job];
    }

    private float estimate(long[] state) {
        float sum = (float) state[cost];
        long now = shop.horizon();
        for (int job = 0; job < jobs; job++) {
            if (state[job] != DONE) {
                long start = earliest(state, 0, job);
                sum += toGo.rest((int) state[job], start);
                now = Branchless.min(now, start);
            }
        }
        for (int machine = 0; machine < machines; machine++) {
            sum -= toGo.worth(machine, Branchless.max(now, state[free + machine]));
        }
        return sum;
    }

    private long finalCost(long[] states, int at) {
        long total = states[at + cost];
        for (int job = 0; job < jobs; job++) {
            int op = (int) states[at + job];
            total += op == DONE ? 0 : shop.weight(job) * (shop.shortest(op) + shop.tail(op));
        }
        return total;
    }

    private ShopSolution trace(List<int[]> steps, int levels, int last) {
        int[] order = new int[levels];
        for (int level = levels - 1, state = last; level >= 0; level--) {
            order[level] = steps.get(level)[state] % jobs;
            state = steps.get(level)[state] / jobs;
        }
        int[] next = firstOperation.clone();
        long[] key = new long[option.length];
        Arrays.fill(key, levels);
        for (int level = 0; level < levels; level++) {
            key[next[order[level]]++] = level;
        }
        return ShopSolutions.earliest(shop, option, key);
    }
}
