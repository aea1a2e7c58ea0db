package dev.gapless.exact.preemptive;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.exact.preemptive.Prefix.Open;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A dynamic programme that builds nested schedules from one end of the horizon, bounded by slot prices. Prefixes
 * with the same work left merge, so conflicts at different times add up where a tree would multiply them.
 */
final class Sweep {
    private final PreemptiveMachine problem;
    private final LagrangianRelaxation costs;
    private final RemainingCosts remaining;
    private final Exchanges exchanges;

    private final int width;
    private final boolean mirrored;
    private final int longest;
    /** By time: the prefixes that end then, and the least value that is turned away. */
    private final List<Map<Prefix, Prefix>> layers = new ArrayList<>();

    private final long[] cutoff;
    /** By the length of the next piece, what the waiting jobs pay after it less the price of the slots left. */
    private final long[] ahead;

    private long limit;
    private long leastDropped = Long.MAX_VALUE;

    /** A search for schedules below {@code upper} that keeps {@code width} prefixes for each time. */
    Sweep(PreemptiveMachine problem, long[] prices, long upper, int width, boolean mirrored) {
        this.mirrored = mirrored;
        this.problem = problem;
        this.width = width;
        costs = new LagrangianRelaxation(problem);
        limit = (upper - 1) * costs.scale;
        remaining = new RemainingCosts(problem, costs, prices, limit, mirrored);
        exchanges = new Exchanges(remaining.startCost, remaining.endCost);

        longest = (int) LagrangianRelaxation.longest(problem);
        ahead = new long[longest + 1];
        cutoff = new long[prices.length + 1];
        Arrays.fill(cutoff, Long.MAX_VALUE);
        IntStream.rangeClosed(0, prices.length).forEach(time -> layers.add(new HashMap<>()));
    }

    /** Offers what it finds and, unless the run stops first, reports a bound. Returns that bound, scaled, or 0. */
    long run(Run<Pieces> run) {
        Prefix empty = new Prefix(problem.jobs());
        empty.value = remaining.value;
        empty.rank = remaining.value;
        layers.get(0).put(empty, empty);
        for (int time = 0; time <= remaining.horizon; time++) {
            limit = (Math.min(limit / costs.scale + 1, run.upper()) - 1) * costs.scale;
            trim(time);
            int[] startable = startable(time);
            int[] pressed = pressed(time);
            for (Prefix prefix : layers.set(time, Map.of()).values()) {
                if (run.stopped()) {
                    return 0;
                }
                if (prefix.complete()) {
                    run.offer(prefix.pieces(mirrored, remaining.horizon));
                } else if (prefix.rank <= limit && time < remaining.horizon) {
                    expand(prefix, startable, pressed);
                }
            }
        }
        long bound = Math.min(limit + 1, leastDropped);
        run.bound(Math.min(run.upper(), costs.bound(bound)));
        return bound;
    }

    private int[] startable(int time) {
        return IntStream.range(0, problem.jobs())
                .filter(job ->
                        remaining.startingAt[job][time] - remaining.startingFrom[job][0] <= limit - remaining.value)
                .toArray();
    }

    /** The jobs that may pay more if they wait for another piece. */
    private int[] pressed(int time) {
        int later = Math.min(remaining.horizon, time + longest);
        return IntStream.range(0, problem.jobs())
                .filter(job -> remaining.startingFrom[job][later] > remaining.startingFrom[job][time])
                .toArray();
    }

    private void expand(Prefix prefix, int[] startable, int[] pressed) {
        int now = prefix.end;
        int room = Math.min(longest, remaining.horizon - now);
        Open open = prefix.open;
        long waiting = prefix.value - prefix.cost - owed(open, now, prefix.breaksOff) + remaining.pricesFrom[now];
        for (int length = 1; length <= room; length++) {
            ahead[length] = waiting - remaining.pricesFrom[now + length];
        }
        for (int job : pressed) {
            if (prefix.waits(job)) {
                long[] from = remaining.startingFrom[job];
                for (int length = 1; length <= room; length++) {
                    ahead[length] += from[now + length] - from[now];
                }
            }
        }
        if (open == null) {
            add(prefix, Pieces.IDLE, now + 1, null, prefix.cost, prefix.cost + ahead[1]);
        } else if (!prefix.breaksOff && !(prefix.endsUnbroken() && remaining.gainsLater(prefix.job, now))) {
            work(prefix, open.job(), open.left(), open.outer(), false);
        }
        for (int job : startable) {
            if (prefix.waits(job)
                    && remaining.startingAt[job][now] - remaining.startingFrom[job][now] <= limit - prefix.value) {
                work(prefix, job, (int) problem.duration(job), open, true);
            }
        }
    }

    /** Adds a piece of each length for a job with so many units left. */
    private void work(Prefix prefix, int job, int left, @Nullable Open outer, boolean starts) {
        int now = prefix.end;
        if (now + left > remaining.horizon) {
            return;
        }
        long cost = prefix.cost + (starts ? remaining.startCost[job][now] : 0);
        for (int length = 1; length <= left; length++) {
            int end = now + length;
            long others = ahead[length] - (starts ? remaining.startingFrom[job][end] : 0);
            if (length < left) {
                int resumed = remaining.breakEnd[end];
                long value = cost
                        + others
                        + remaining.resumingFrom[job][left - length][resumed]
                        + owed(outer, resumed, false);
                if (value <= limit) {
                    add(prefix, job, end, new Open(job, left - length, outer), cost, value);
                }
            } else if (!(starts && prefix.breaksOff && remaining.gainsSooner(job, end))) {
                long ended = cost + remaining.endCost[job][end];
                add(prefix, job, end, outer, ended, ended + others + owed(outer, end, false));
            }
        }
    }

    /** The least that the open jobs still pay. */
    private long owed(@Nullable Open open, int time, boolean breaksOff) {
        long sum = 0;
        int from = breaksOff ? remaining.breakEnd[time] : time;
        for (Open each = open; each != null; each = each.outer()) {
            sum += remaining.resumingFrom[each.job()][each.left()][from];
        }
        return sum;
    }

    private void add(Prefix before, int job, int end, @Nullable Open open, long cost, long value) {
        if (value > limit || value >= cutoff[end]) {
            return;
        }
        Prefix prefix = new Prefix(before, job, end, open);
        prefix.cost = cost;
        prefix.value = value;
        if (exchanges.improve(prefix)) {
            return;
        }
        prefix.rank = value + remaining.forMissedTurns(prefix);
        if (prefix.rank > limit || prefix.rank >= cutoff[end]) {
            return;
        }
        Map<Prefix, Prefix> layer = layers.get(end);
        Prefix rival = layer.putIfAbsent(prefix, prefix);
        if (rival != null && rival.cost > cost) {
            layer.remove(rival);
            layer.put(prefix, prefix);
        } else if (layer.size() >= 2 * width) {
            trim(end);
        }
    }

    private void trim(int time) {
        Map<Prefix, Prefix> layer = layers.get(time);
        if (layer.size() > width) {
            long least = layer.values().stream()
                    .mapToLong(prefix -> prefix.rank)
                    .sorted()
                    .toArray()[width];
            layer.values().removeIf(prefix -> prefix.rank >= least);
            cutoff[time] = least;
            leastDropped = Math.min(leastDropped, least);
        }
    }
}
