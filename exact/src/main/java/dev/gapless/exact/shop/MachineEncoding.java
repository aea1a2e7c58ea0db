package dev.gapless.exact.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Setups;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.search.MachineEnds;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The machines of a {@link ShopEncoding}, each sequenced in its own up time. Every ordered pair of options keeps the
 * least gap that their setups allow. Where that is not the whole truth, or setups cost, Booleans also say which option
 * directly follows which.
 */
final class MachineEncoding {
    /** Up to so many options on a machine, clauses on every three of them say that nothing lies between neighbours. */
    private static final int FEW_OPTIONS = 24;

    /** Steps only strengthen the cost of a setup, and one for every length would take cubic space. */
    private static final int MOST_STEPS = 16;

    /** At least the sum of all setups, if they cost. */
    final Inequality setupTime = new Inequality();

    private final ShopEncoding encoding;
    private final Shop shop;
    private final Model model;

    MachineEncoding(ShopEncoding encoding, MachineEnds ends) {
        this.encoding = encoding;
        shop = encoding.shop;
        model = encoding.model;
        for (int machine = 0; machine < shop.machines(); machine++) {
            new Machine(machine, ends.options(machine)).sequence();
        }
    }

    /** One machine's options that take time, by rank. */
    private final class Machine {
        private final int machine;
        private final List<Integer> options;
        private final int count;
        private final SetupGaps gaps;

        /** Whether both are chosen, and the first runs before the second. */
        private final long[][] before;

        Machine(int machine, List<Integer> options) {
            this.machine = machine;
            this.options = options;
            count = options.size();
            gaps = new SetupGaps(shop, machine, options);
            before = new long[count][count];
            Arrays.stream(before).forEach(row -> Arrays.fill(row, Literals.FALSE));
        }

        void sequence() {
            boolean setups = shop.setups().on(machine);
            for (int first = 0; first < count; first++) {
                for (int second = first + 1; second < count; second++) {
                    // Without setups, a job's own operations need nothing more than their route's order.
                    if (shop.jobOf(op(first)) != shop.jobOf(op(second))) {
                        order(first, second);
                    } else if (setups && shop.routeOf(op(first)) == shop.routeOf(op(second))) {
                        keepRouteOrder(first, second);
                    }
                }
                if (setups) {
                    model.clause(
                            Literals.not(chosen(first)),
                            Literals.atLeast(start(first), gaps.least(SetupGaps.IDLE, first)));
                }
            }
            if (count > 1 && encoding.style != SearchStyle.CONTENTION) {
                model.machine(IntStream.range(0, count).mapToObj(this::task).toList());
            }
            if (setups && (!gaps.obeyTriangleInequality() || shop.objective().weight(Criterion.SETUP_TIME) > 0)) {
                chainNeighbours();
            }
        }

        /** The least setup that can follow counts as part of the task. */
        private Model.Task task(int rank) {
            int latest = encoding.defersLateWork ? encoding.due(shop.jobOf(op(rank))) - 1 : encoding.horizon;
            return new Model.Task(start(rank), duration(rank) + gaps.leastAfter(rank), chosen(rank), latest);
        }

        private void order(int first, int second) {
            long forward = decideOrder(first, second);
            long backward = Literals.not(forward);
            if (chosen(first) != Literals.TRUE || chosen(second) != Literals.TRUE) {
                backward = decideOrder(second, first);
                model.clause(forward, backward, Literals.not(chosen(first)), Literals.not(chosen(second)));
                model.clause(Literals.not(forward), Literals.not(backward));
                requireBoth(forward, first, second);
                requireBoth(backward, first, second);
            }
            precede(forward, first, second);
            precede(backward, second, first);
        }

        private void keepRouteOrder(int first, int second) {
            long both = decideOrder(first, second);
            model.clause(LongStream.of(both, Literals.not(chosen(first)), Literals.not(chosen(second)))
                    .distinct()
                    .toArray());
            requireBoth(both, first, second);
            precede(both, first, second);
        }

        private long decideOrder(int first, int second) {
            return encoding.decision(guide -> guide.uses(options.get(first))
                    && guide.uses(options.get(second))
                    && guide.start(op(first)) < guide.start(op(second)));
        }

        private void requireBoth(long literal, int first, int second) {
            model.clause(Literals.not(literal), chosen(first));
            model.clause(Literals.not(literal), chosen(second));
        }

        private void precede(long literal, int first, int second) {
            before[first][second] = literal;
            if (Literals.value(literal) == 1) {
                if (encoding.style.contends()) {
                    model.describeOrder(
                            literal,
                            start(first),
                            start(second),
                            duration(first) + gaps.least(first, second),
                            duration(second) + gaps.least(second, first));
                }
                encoding.keepWith(literal, op(first), op(second), true);
            }
            model.edge(start(first), start(second), duration(first) + gaps.least(first, second), literal);
        }

        /** Each chosen option directly follows one other or is the first, and nothing is followed twice. */
        private void chainNeighbours() {
            long[][] next = new long[count + 1][count];
            for (int first = SetupGaps.IDLE; first < count; first++) {
                for (int second = 0; second < count; second++) {
                    next[first + 1][second] = first == SetupGaps.IDLE
                            ? comesFirst(second)
                            : before[first][second] == Literals.FALSE ? Literals.FALSE : adjacent(first, second);
                }
                atMostOne(next[first + 1]);
            }
            for (int second = 0; second < count; second++) {
                int rank = second;
                long[] arriving =
                        Arrays.stream(next).mapToLong(row -> row[rank]).toArray();
                atMostOne(arriving);
                model.clause(LongStream.concat(LongStream.of(Literals.not(chosen(rank))), Arrays.stream(arriving))
                        .toArray());
                if (shop.objective().weight(Criterion.SETUP_TIME) > 0) {
                    chargeSetup(rank, arriving);
                }
            }
        }

        private long comesFirst(int rank) {
            long first = encoding.decision(
                    guide -> guide.uses(options.get(rank)) && guide.previous(op(rank)) == Setups.IDLE);
            model.clause(Literals.not(first), chosen(rank));
            model.clause(Literals.not(first), Literals.atLeast(start(rank), gaps.direct(SetupGaps.IDLE, rank)));
            for (long[] row : before) {
                model.clause(Literals.not(first), Literals.not(row[rank]));
            }
            return first;
        }

        private long adjacent(int first, int second) {
            long next = encoding.decision(
                    guide -> guide.uses(options.get(second)) && guide.previous(op(second)) == op(first));
            model.clause(Literals.not(next), before[first][second]);
            if (gaps.direct(first, second) > gaps.least(first, second)) {
                model.edge(start(first), start(second), duration(first) + gaps.direct(first, second), next);
            }
            for (int other = 0; other < count && count <= FEW_OPTIONS; other++) {
                model.clause(
                        Literals.not(next), Literals.not(before[first][other]), Literals.not(before[other][second]));
            }
            return next;
        }

        /** A step for each longer setup, which is paid once all neighbours with shorter ones are ruled out. */
        private void chargeSetup(int rank, long[] arriving) {
            int[] time = IntStream.range(SetupGaps.IDLE, count)
                    .map(from -> gaps.direct(from, rank))
                    .toArray();
            int paid = model.integer(0, Arrays.stream(time).max().orElseThrow());
            for (int from = 0; from < time.length; from++) {
                model.clause(Literals.not(arriving[from]), Literals.atLeast(paid, time[from]));
            }
            for (int step :
                    Arrays.stream(time).distinct().sorted().limit(MOST_STEPS).toArray()) {
                LongStream shorter = IntStream.range(0, time.length)
                        .filter(from -> time[from] < step)
                        .mapToLong(from -> arriving[from]);
                encoding.atLeastUnless(
                        paid, step, LongStream.concat(LongStream.of(Literals.not(chosen(rank))), shorter));
            }
            setupTime.add(1, paid);
        }

        private void atMostOne(long[] literals) {
            Inequality sum = new Inequality();
            Arrays.stream(literals).filter(each -> each != Literals.FALSE).forEach(each -> sum.addIf(1, each));
            sum.atMost(1, model);
        }

        private int op(int rank) {
            return shop.operationOf(options.get(rank));
        }

        private long chosen(int rank) {
            return encoding.optionChosen[options.get(rank)];
        }

        private int start(int rank) {
            return encoding.times.upStart[options.get(rank)];
        }

        private int duration(int rank) {
            return (int) shop.duration(options.get(rank));
        }
    }
}
