package dev.gapless.exact.learning;

/**
 * Whenever a guard holds, to ≥ map(from) for a map that never falls. Calendars are stated this way. It pushes lower
 * bounds only; its mirror image does the upper ones.
 */
final class MappedEdge implements Propagator {
    private static final int PUSHED = 0;
    private static final int BROKEN = 1;

    private final Trail trail;
    private final int id;
    private final int from;
    private final int to;
    private final RisingMap map;
    private final long guard;

    MappedEdge(int from, int to, RisingMap map, long guard, Trail trail, int id) {
        this.from = from;
        this.to = to;
        this.map = map;
        this.guard = guard;
        this.trail = trail;
        this.id = id;
    }

    @Override
    public Cost cost() {
        return Cost.CONSTANT;
    }

    @Override
    public int[] reads() {
        return new int[] {from, Literals.view(guard)};
    }

    @Override
    public boolean propagate() {
        if (trail.fails(guard)) {
            return true;
        }
        int reach = within(map.value().applyAsLong(trail.bound[from]));
        if (trail.holds(guard)) {
            return trail.raise(to, reach, Trail.reason(id, PUSHED));
        }
        return reach + trail.bound[to ^ 1] <= 0 || trail.set(Literals.not(guard), Trail.reason(id, BROKEN));
    }

    @Override
    public boolean enforce() {
        return propagate();
    }

    @Override
    public void explain(int detail, long literal, int event, LongList out) {
        if (detail == PUSHED) {
            out.add(source(Literals.value(literal)));
            out.add(guard);
        } else {
            int other = trail.boundBefore(to ^ 1, event);
            out.add(Literals.atLeast(to ^ 1, other));
            out.add(source(1 - other));
        }
    }

    /** By bisection, which is right because map(x) − x only rises or only falls. A map of a view to itself need not. */
    @Override
    public int shift(int detail, long literal) {
        if (detail != PUSHED) {
            return NO_SHIFT;
        }
        long target = Literals.value(literal);
        long origin = map.least().applyAsLong(target);
        int shift = 0;
        for (int step = from == to ? 0 : Model.MAX_VALUE; step > 0; step /= 2) {
            shift += map.value().applyAsLong(origin + shift + step) >= target + shift + step ? step : 0;
        }
        return shift;
    }

    private long source(int reached) {
        return Literals.atLeast(from, within(map.least().applyAsLong(reached)));
    }

    private static int within(long value) {
        return (int) Math.max(-Model.MAX_VALUE - 1, Math.min(Model.MAX_VALUE + 1, value));
    }
}
