package dev.gapless.verify.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The variables and rules that order a machine's operations. Its arrays are indexed like its modes. */
final class Machine {
    final String name;
    final Downtime downtime;
    final boolean hasSetups;
    /** Those that take time. */
    final List<Task.Mode> modes = new ArrayList<>();

    int[][] before = {};
    int[][] next = {};
    int[] first = {};
    int[] setup = {};

    Machine(String name, Clock clock) {
        this.name = name;
        downtime = clock.downtime(name);
        hasSetups = clock.longestSetup(name).signum() > 0;
    }

    long pairs() {
        return modes.size() * (modes.size() - 1L) / 2;
    }

    void addRules(Model model) {
        Bounds bounds = model.bounds;
        int count = modes.size();
        long[][] setups = setups(model);
        long[][] gaps = hasSetups ? shortestChains(setups) : setups;
        before = flagsForPairs(bounds);
        for (int a = 0; a < count; a++) {
            Task.Mode mode = modes.get(a);
            bounds.implies(mode.on(), mode.up(), gaps[count][a]);
            for (int b = 0; b < count; b++) {
                Task.Mode other = modes.get(b);
                if (a != b) {
                    bounds.implies(before[a][b], mode.on(), 1);
                    bounds.implies(before[a][b], other.on(), 1);
                    bounds.gap(before[a][b], other.up(), mode.up(), mode.p() + gaps[a][b]);
                }
                if (a < b) {
                    bounds.notBoth(before[a][b], before[b][a]);
                    bounds.clause(
                            Clause.Literal.no(mode.on()),
                            Clause.Literal.no(other.on()),
                            Clause.Literal.yes(before[a][b]),
                            Clause.Literal.yes(before[b][a]));
                }
            }
        }
        if (hasSetups) {
            addSetupRules(model, setups);
        }
    }

    private int[][] flagsForPairs(Bounds bounds) {
        int[][] flags = new int[modes.size()][modes.size()];
        for (int a = 0; a < flags.length; a++) {
            for (int b = 0; b < flags.length; b++) {
                flags[a][b] = a == b ? Bounds.ZERO : bounds.flag();
            }
        }
        return flags;
    }

    /** From each mode to each other. The extra last row is from the idle machine. */
    private long[][] setups(Model model) {
        int count = modes.size();
        long[][] setups = new long[count + 1][count];
        for (int a = 0; hasSetups && a <= count; a++) {
            String from =
                    a == count ? null : Objects.requireNonNull(modes.get(a).task().family);
            for (int b = 0; b < count; b++) {
                String to = Objects.requireNonNull(modes.get(b).task().family);
                setups[a][b] = a == b ? 0 : model.clock.ticks(model.shop.plant().setup(name, from, to));
            }
        }
        return setups;
    }

    /** G, by Floyd and Warshall. */
    private long[][] shortestChains(long[][] setups) {
        long[][] gaps = Arrays.stream(setups).map(long[]::clone).toArray(long[][]::new);
        for (int via = 0; via < modes.size(); via++) {
            for (long[] row : gaps) {
                long through = row[via] + modes.get(via).p();
                for (int b = 0; b < row.length; b++) {
                    row[b] = Math.min(row[b], through + gaps[via][b]);
                }
            }
        }
        return gaps;
    }

    private void addSetupRules(Model model, long[][] setups) {
        Bounds bounds = model.bounds;
        int count = modes.size();
        next = flagsForPairs(bounds);
        first = IntStream.range(0, count).map(b -> bounds.flag()).toArray();
        setup = IntStream.range(0, count).map(b -> model.time()).toArray();
        atMostOne(bounds, first);
        for (int b = 0; b < count; b++) {
            Task.Mode mode = modes.get(b);
            long least = setups[count][b];
            bounds.implies(first[b], mode.on(), 1);
            bounds.implies(first[b], mode.up(), least);
            bounds.implies(first[b], setup[b], least);
            List<Integer> ways = new ArrayList<>(List.of(first[b]));
            for (int a = 0; a < count; a++) {
                if (a != b) {
                    bounds.notBoth(first[b], before[a][b]);
                    bounds.implies(next[a][b], before[a][b], 1);
                    bounds.implies(next[a][b], setup[b], setups[a][b]);
                    bounds.gap(
                            next[a][b],
                            mode.up(),
                            modes.get(a).up(),
                            modes.get(a).p() + setups[a][b]);
                    ways.add(next[a][b]);
                    least = Math.min(least, setups[a][b]);
                }
            }
            model.someOf(mode.on(), ways);
            bounds.implies(mode.on(), setup[b], least);
            atMostOne(bounds, next[b]);
        }
    }

    private static void atMostOne(Bounds bounds, int[] flags) {
        Map<Integer, Long> factors = new TreeMap<>();
        Arrays.stream(flags).forEach(flag -> factors.put(flag, 1L));
        bounds.sum(factors, 1);
    }
}
