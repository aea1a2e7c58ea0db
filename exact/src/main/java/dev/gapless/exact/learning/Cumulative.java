package dev.gapless.exact.learning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A resource with a capacity, by time-table propagation with the explanations of Schutt, Feydy, Stuckey and Wallace,
 * "Explaining the cumulative propagator", Constraints 16 (2011). It departs in two ways, so that no effort grows with
 * the size of the numbers. A task jumps over a whole stretch at once, and an overload is settled by ordering two of its
 * tasks instead of by fixing a start.
 */
final class Cumulative implements Propagator {
    private final Trail trail;
    private final Model.Use[] uses;
    private final long capacity;
    private final long[][] before;

    // By task, its compulsory part, which is empty if the task need not be present.
    private final int[] partFrom;
    private final int[] partTo;

    // The profile: from each time on, the amount that is certainly held.
    private final long[] events;
    private final int[] time;
    private final long[] level;
    private int steps;
    private long peak;

    /** The uses come by falling amount, so that explanations name few. */
    Cumulative(List<Model.Use> uses, long capacity, long[][] before, Trail trail) {
        this.trail = trail;
        this.uses = uses.toArray(Model.Use[]::new);
        this.capacity = capacity;
        this.before = before;
        partFrom = new int[uses.size()];
        partTo = new int[uses.size()];
        events = new long[2 * uses.size()];
        time = new int[events.length];
        level = new long[events.length];
    }

    @Override
    public Cost cost() {
        return Cost.QUADRATIC;
    }

    @Override
    public int[] reads() {
        return Arrays.stream(uses)
                .flatMapToInt(use -> IntStream.of(use.start() ^ 1, use.end().view(), Literals.view(use.present())))
                .distinct()
                .toArray();
    }

    @Override
    public boolean propagate() {
        for (int task = 0; task < uses.length; task++) {
            partFrom[task] = -trail.bound[uses[task].start() ^ 1];
            partTo[task] = trail.holds(uses[task].present()) ? earliestEnd(task) : Integer.MIN_VALUE;
        }
        int overloaded = buildProfile();
        if (overloaded != Trail.NONE) {
            int middle = time[overloaded] + (time[overloaded + 1] - time[overloaded] - 1) / 2;
            storeHolders(middle, middle + 1, capacity);
            return trail.set(Literals.FALSE, trail.stored.close());
        }
        for (int task = 0; task < uses.length; task++) {
            if (peak + uses[task].amount() > capacity
                    && !trail.fails(uses[task].present())
                    && !(pushLater(task) && pushEarlier(task))) {
                return false;
            }
        }
        return true;
    }

    /** A solution depends on {@link #findViolation} alone. */
    @Override
    public boolean enforce() {
        return true;
    }

    /** Tasks that overload the resource cannot all overlap, so one of them ends before another starts. */
    @Override
    public void findViolation(LongList clause) {
        for (int task = 0; task < uses.length; task++) {
            partFrom[task] = trail.bound[uses[task].start()];
            partTo[task] = trail.holds(uses[task].present()) ? earliestEnd(task) : Integer.MIN_VALUE;
        }
        int overloaded = buildProfile();
        if (overloaded == Trail.NONE) {
            return;
        }
        LongList tasks = new LongList();
        long held = 0;
        for (int task = 0; held <= capacity; task++) {
            if (covers(task, time[overloaded], time[overloaded] + 1)) {
                held += uses[task].amount();
                tasks.add(task);
            }
        }
        long leastDelay = Long.MAX_VALUE;
        for (long first : tasks.toArray()) {
            clause.add(Literals.not(uses[(int) first].present()));
            for (long second : tasks.toArray()) {
                long literal = before[(int) first][(int) second];
                clause.add(literal);
                long delay = (long) partTo[(int) first] - partFrom[(int) second];
                if (delay < leastDelay && !trail.fails(literal)) {
                    leastDelay = delay;
                    clause.items[clause.size - 1] = clause.items[0];
                    clause.items[0] = literal;
                }
            }
        }
    }

    @Override
    public void explain(int detail, long literal, int event, LongList out) {
        trail.stored.explain(detail, literal, event, out);
    }

    /** Returns the first step that is overloaded, if any. */
    private int buildProfile() {
        int count = 0;
        for (int task = 0; task < uses.length; task++) {
            if (partFrom[task] < partTo[task]) {
                events[count++] = ((long) partFrom[task] << 32) | (2L * task + 1);
                events[count++] = ((long) partTo[task] << 32) | (2L * task);
            }
        }
        Arrays.sort(events, 0, count);
        steps = 0;
        long held = 0;
        for (int index = 0; index < count; index++) {
            int at = (int) (events[index] >> 32);
            int amount = uses[(int) events[index] >> 1].amount();
            held += (events[index] & 1) == 1 ? amount : -amount;
            steps += steps > 0 && time[steps - 1] == at ? 0 : 1;
            time[steps - 1] = at;
            level[steps - 1] = held;
        }
        peak = 0;
        for (int step = 0; step < steps; step++) {
            peak = Math.max(peak, level[step]);
            if (peak > capacity) {
                return step;
            }
        }
        return Trail.NONE;
    }

    /** Past the last stretch without room that the task would meet at its earliest. */
    private boolean pushLater(int task) {
        Model.Use use = uses[task];
        int start = trail.bound[use.start()];
        int end = earliestEnd(task);
        for (int step = steps - 2; step >= 0 && time[step + 1] > start; step--) {
            if (time[step] < end && blocks(step, task)) {
                long pushed = Literals.atLeast(use.start(), time[step + 1]);
                int from = Math.min(time[step + 1], end) - 1;
                return conclude(task, pushed, use.end().atLeast(from + 1), from, time[step + 1]);
            }
        }
        return true;
    }

    private boolean pushEarlier(int task) {
        Model.Use use = uses[task];
        int start = partFrom[task];
        int end = use.end().offset() - trail.bound[use.end().view() ^ 1];
        for (int step = 0; step + 1 < steps && time[step] < end; step++) {
            if (time[step + 1] > start && blocks(step, task)) {
                int to = Math.max(time[step], start) + 1;
                return conclude(
                        task, use.end().atMost(time[step]), Literals.atMost(use.start(), to - 1), time[step], to);
            }
        }
        return true;
    }

    private boolean blocks(int step, int task) {
        return level[step] + uses[task].amount() > capacity && !covers(task, time[step], time[step + 1]);
    }

    /** Given the premise, a present task that is not pushed would meet a time in which the others leave it no room. */
    private boolean conclude(int task, long pushed, long premise, int from, int to) {
        long present = uses[task].present();
        boolean certain = trail.holds(present);
        if (!certain && !trail.fails(pushed)) {
            return true;
        }
        storeHolders(from, to, capacity - uses[task].amount());
        trail.stored.add(premise);
        trail.stored.add(certain ? present : Literals.not(pushed));
        return trail.set(certain ? pushed : Literals.not(present), trail.stored.close());
    }

    /** Opens a reason with tasks that hold more than the room throughout a time. */
    private void storeHolders(int from, int to, long room) {
        trail.stored.open();
        long held = 0;
        for (int task = 0; held <= room; task++) {
            if (covers(task, from, to)) {
                held += uses[task].amount();
                trail.stored.add(uses[task].present());
                trail.stored.add(Literals.atMost(uses[task].start(), from));
                trail.stored.add(uses[task].end().atLeast(to));
            }
        }
    }

    private boolean covers(int task, int from, int to) {
        return partFrom[task] <= from && to <= partTo[task];
    }

    private int earliestEnd(int task) {
        return trail.bound[uses[task].end().view()] + uses[task].end().offset();
    }
}
