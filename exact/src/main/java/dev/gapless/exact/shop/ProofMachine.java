package dev.gapless.exact.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Shop;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A {@link ProofEncoding}'s rules for one machine and its setups. The options that take time are given by rank. */
final class ProofMachine {
    private final ProofEncoding encoding;
    private final Shop shop;
    private final Model model;
    private final int machine;
    private final List<Integer> options;
    private final int count;
    private final SetupGaps gaps;
    private final long[][] before;

    ProofMachine(ProofEncoding encoding, int machine) {
        this.encoding = encoding;
        this.machine = machine;
        shop = encoding.shop;
        model = encoding.model;
        options = optionsOn(shop, machine);
        count = options.size();
        gaps = new SetupGaps(shop, machine, options);
        before = new long[count][count];
        Arrays.stream(before).forEach(row -> Arrays.fill(row, Literals.FALSE));
    }

    static List<Integer> optionsOn(Shop shop, int machine) {
        return IntStream.range(0, shop.options())
                .filter(option -> shop.machine(option) == machine && shop.duration(option) > 0)
                .boxed()
                .toList();
    }

    void sequence() {
        boolean setups = shop.setups().on(machine);
        for (int first = 0; first < count; first++) {
            for (int second = first + 1; second < count; second++) {
                if (shop.jobOf(op(first)) != shop.jobOf(op(second))
                        || (setups && shop.routeOf(op(first)) == shop.routeOf(op(second)))) {
                    order(first, second);
                }
            }
            encoding.implies(on(first), Literals.atLeast(up(first), gaps.least(SetupGaps.IDLE, first)));
        }
        if (count > 1 && encoding.style != SearchStyle.CONTENTION) {
            model.machine(IntStream.range(0, count)
                    .mapToObj(rank -> new Model.Task(up(rank), duration(rank), on(rank), encoding.horizon))
                    .toList());
        }
        if (setups && (!gaps.obeyTriangleInequality() || shop.objective().weight(Criterion.SETUP_TIME) > 0)) {
            chainNeighbours();
        }
    }

    private void order(int first, int second) {
        long forward = encoding.decision("before", encoding.operations(machine, op(first), op(second)));
        long backward = Literals.not(forward);
        if (on(first) != Literals.TRUE || on(second) != Literals.TRUE) {
            backward = encoding.decision("before", encoding.operations(machine, op(second), op(first)));
            encoding.implies(on(first), Literals.not(on(second)), forward, backward);
            encoding.implies(forward, Literals.not(backward));
        }
        precede(forward, first, second);
        precede(backward, second, first);
    }

    private void precede(long literal, int first, int second) {
        before[first][second] = literal;
        for (int rank : new int[] {first, second}) {
            if (on(rank) != Literals.TRUE) {
                encoding.implies(literal, on(rank));
            }
        }
        int gap = duration(first) + gaps.least(first, second);
        model.edge(up(first), up(second), gap, literal);
        if (Literals.value(literal) == 1 && encoding.style.contends()) {
            model.describeOrder(literal, up(first), up(second), gap, duration(second) + gaps.least(second, first));
        }
    }

    private void chainNeighbours() {
        Inequality[] leaving = IntStream.rangeClosed(0, count)
                .mapToObj(rank -> new Inequality())
                .toArray(Inequality[]::new);
        for (int rank = 0; rank < count; rank++) {
            int setup = encoding.time("setup", encoding.operations(machine, op(rank)));
            long[] arriving = new long[count + 1];
            int least = Integer.MAX_VALUE;
            for (int from = SetupGaps.IDLE; from < count; from++) {
                arriving[from + 1] = from == SetupGaps.IDLE ? comesFirst(rank) : follows(from, rank);
                if (arriving[from + 1] != Literals.FALSE) {
                    leaving[from + 1].addIf(1, arriving[from + 1]);
                    encoding.implies(arriving[from + 1], Literals.atLeast(setup, gaps.direct(from, rank)));
                }
                least = from == rank ? least : Math.min(least, gaps.direct(from, rank));
            }
            encoding.implies(on(rank), arriving);
            encoding.implies(on(rank), Literals.atLeast(setup, least));
            encoding.setupTime.add(1, setup);
        }
        Arrays.stream(leaving).forEach(sum -> sum.atMost(1, model));
    }

    private long comesFirst(int rank) {
        long first = encoding.decision("first", encoding.operations(machine, op(rank)));
        encoding.implies(first, on(rank));
        encoding.implies(first, Literals.atLeast(up(rank), gaps.direct(SetupGaps.IDLE, rank)));
        Arrays.stream(before).forEach(row -> encoding.implies(first, Literals.not(row[rank])));
        return first;
    }

    /** Two routes of one job never meet. Their Boolean is still needed, since the checker's clause has it. */
    private long follows(int first, int second) {
        if (first == second) {
            return Literals.FALSE;
        }
        long next = encoding.decision("next", encoding.operations(machine, op(first), op(second)));
        if (before[first][second] == Literals.FALSE) {
            encoding.implies(next, on(first));
            encoding.implies(next, on(second));
        } else {
            encoding.implies(next, before[first][second]);
            model.edge(up(first), up(second), duration(first) + gaps.direct(first, second), next);
        }
        return next;
    }

    private int op(int rank) {
        return shop.operationOf(options.get(rank));
    }

    private long on(int rank) {
        return encoding.on[options.get(rank)];
    }

    private int up(int rank) {
        return encoding.times.up[options.get(rank)];
    }

    private int duration(int rank) {
        return (int) shop.duration(options.get(rank));
    }
}
