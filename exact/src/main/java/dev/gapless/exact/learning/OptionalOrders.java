package dev.gapless.exact.learning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps one optional task apart from its rivals on a machine. A pair has a single Boolean, which binds only while both
 * are present. So an absent task costs nothing, where guarded edges would have each of its Booleans set and unset.
 */
final class OptionalOrders implements Propagator {
    /** A reason's detail is so many times the rival, plus the kind: see {@link #source}. */
    private static final int KINDS = 4;

    private final Trail trail;
    private final int id;
    private final int start;
    private final int duration;
    private final long present;

    /* By rival. */
    private final int[] starts;
    private final int[] durations;
    private final long[] presents;
    private final long[] precedes;

    /** {@code precedes} holds, for each rival, the literal that puts the task first. */
    OptionalOrders(Model.Task task, List<Model.Task> rivals, long[] precedes, Trail trail, int id) {
        this.trail = trail;
        this.id = id;
        this.precedes = precedes;
        start = task.start();
        duration = task.duration();
        present = task.present();
        starts = rivals.stream().mapToInt(Model.Task::start).toArray();
        durations = rivals.stream().mapToInt(Model.Task::duration).toArray();
        presents = rivals.stream().mapToLong(Model.Task::present).toArray();
    }

    @Override
    public Cost cost() {
        return Cost.CONSTANT;
    }

    @Override
    public int[] reads() {
        return IntStream.concat(
                        IntStream.of(start, start ^ 1, Literals.view(present)),
                        Arrays.stream(precedes).mapToInt(Literals::view))
                .toArray();
    }

    @Override
    public boolean propagate() {
        if (!trail.holds(present)) {
            return true;
        }
        int[] bound = trail.bound;
        for (int rival = 0; rival < starts.length; rival++) {
            if (trail.fails(presents[rival])) {
                continue;
            }
            int other = starts[rival];
            boolean notFirst = bound[start] + duration + bound[other ^ 1] > 0;
            boolean notSecond = bound[other] + durations[rival] + bound[start ^ 1] > 0;
            if (!(trail.holds(presents[rival])
                    ? order(rival, notFirst, notSecond)
                    : exclude(rival, notFirst, notSecond))) {
                return false;
            }
        }
        return true;
    }

    private boolean order(int rival, boolean notFirst, boolean notSecond) {
        long first = precedes[rival];
        if (!trail.holds(first) && !trail.fails(first)) {
            if (!notFirst && !notSecond) {
                return true;
            }
            trail.stored.open();
            trail.stored.add(present);
            trail.stored.add(presents[rival]);
            storeClash(rival, notFirst);
            trail.set(notFirst ? Literals.not(first) : first, trail.stored.close());
        }
        return trail.holds(first)
                ? push(start, starts[rival], duration, KINDS * rival)
                : push(starts[rival], start, durations[rival], KINDS * rival + 2);
    }

    private boolean push(int from, int to, int gap, int detail) {
        int[] bound = trail.bound;
        return (bound[from] + gap <= bound[to] || trail.raise(to, bound[from] + gap, Trail.reason(id, detail)))
                && (bound[to ^ 1] + gap <= bound[from ^ 1]
                        || trail.raise(from ^ 1, bound[to ^ 1] + gap, Trail.reason(id, detail + 1)));
    }

    /** The view that pushed: a lower and an upper bound with the task first, and then with the rival first. */
    private int source(int rival, int kind) {
        return switch (kind) {
            case 0 -> start;
            case 1 -> starts[rival] ^ 1;
            case 2 -> starts[rival];
            default -> start ^ 1;
        };
    }

    private boolean exclude(int rival, boolean notFirst, boolean notSecond) {
        if (!notFirst || !notSecond) {
            return true;
        }
        trail.stored.open();
        trail.stored.add(present);
        storeClash(rival, true);
        storeClash(rival, false);
        return trail.set(Literals.not(presents[rival]), trail.stored.close());
    }

    /** Why the task cannot go first, or else second. Its own bound changed last, so that is the one to weaken. */
    private void storeClash(int rival, boolean asFirst) {
        int other = asFirst ? starts[rival] ^ 1 : starts[rival];
        int gap = asFirst ? duration : durations[rival];
        trail.stored.add(Literals.atLeast(other, trail.bound[other]));
        trail.stored.add(Literals.atLeast(asFirst ? start : start ^ 1, 1 - gap - trail.bound[other]));
    }

    @Override
    public boolean enforce() {
        return propagate();
    }

    @Override
    public void explain(int detail, long literal, int event, LongList out) {
        int rival = detail / KINDS;
        boolean first = detail % KINDS < 2;
        out.add(Literals.atLeast(
                source(rival, detail % KINDS), Literals.value(literal) - (first ? duration : durations[rival])));
        out.add(first ? precedes[rival] : Literals.not(precedes[rival]));
        out.add(present);
        out.add(presents[rival]);
    }

    @Override
    public int shift(int detail, long literal) {
        return ANY_SHIFT;
    }

    @Override
    public void findViolation(LongList clause) {
        for (int rival = 0; rival < starts.length && trail.holds(present); rival++) {
            int lead = trail.bound[starts[rival]] - trail.bound[start];
            if (trail.holds(presents[rival]) && lead >= 0 && lead < duration) {
                clause.add(precedes[rival]);
                clause.add(Literals.not(precedes[rival]));
                return;
            }
        }
    }
}
