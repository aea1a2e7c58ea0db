package dev.gapless.exact.learning;

import java.util.List;

/** Σ terms ≤ limit + perCeiling × the ceiling on the cost, by reasoning on bounds. */
final class LinearSum implements Propagator {
    /** See {@link #explainOverrun}. */
    static final long UNUSED = Long.MIN_VALUE;

    private static final int COARSE_FRACTION = 3;

    private final Trail trail;
    private final long reason;
    private final int[] view;
    private final long[] factor;
    private final long fixedLimit;
    private final long perCeiling;

    private final boolean coarse;

    /**
     * Every factor is positive.
     *
     * @param coarse whether the ceiling lowers an upper bound only by a good part of its range. Under a sum of job
     *     costs, each small step would otherwise move the latest start of every operation.
     */
    LinearSum(List<Model.Term> terms, long limit, long perCeiling, boolean coarse, Trail trail, int id) {
        this.coarse = coarse && perCeiling > 0;
        this.trail = trail;
        this.perCeiling = perCeiling;
        fixedLimit = limit;
        reason = Trail.reason(id, 0);
        view = terms.stream().mapToInt(Model.Term::view).toArray();
        factor = terms.stream().mapToLong(Model.Term::factor).toArray();
    }

    @Override
    public Cost cost() {
        return Cost.LINEAR;
    }

    @Override
    public int[] reads() {
        return view;
    }

    @Override
    public boolean propagate() {
        return tighten(true);
    }

    /** A solution takes lower bounds, so only the variables that the sum subtracts have to be pushed. */
    @Override
    public boolean enforce() {
        return tighten(false);
    }

    /**
     * The other terms' bounds, weakened as far as they still overrun the limit together with the literal's opposite.
     */
    @Override
    public void explain(int detail, long literal, int event, LongList out) {
        long opposite = Literals.not(literal);
        long excess = -limit() - 1;
        int first = out.size;
        for (int term = 0; term < view.length; term++) {
            boolean own = view[term] == Literals.view(opposite);
            int then = own ? Literals.value(opposite) : trail.boundBefore(view[term], event);
            excess += factor[term] * then;
            out.add(own ? Literals.TRUE : Literals.atLeast(view[term], then));
        }
        weaken(excess, out, first);
    }

    /**
     * Explains an overrun in which each term is at least a value that it would reach, for reasons that the caller
     * gives. A value becomes {@link #UNUSED} where the term's own bound serves better.
     */
    void explainOverrun(long[] reached, int event, LongList out) {
        long excess = -limit() - 1;
        int first = out.size;
        for (int term = 0; term < view.length; term++) {
            int then = trail.boundBefore(view[term], event);
            boolean own =
                    reached[term] > then || (reached[term] == then && trail.cause(view[term], then) != Trail.NONE);
            excess += factor[term] * (own ? reached[term] : then);
            out.add(own ? Literals.TRUE : Literals.atLeast(view[term], then));
            reached[term] = own ? reached[term] : UNUSED;
        }
        weaken(excess, out, first);
    }

    long slack() {
        long slack = limit();
        for (int term = 0; term < view.length; term++) {
            slack -= factor[term] * trail.bound[view[term]];
        }
        return slack;
    }

    private void weaken(long overrun, LongList out, int first) {
        long excess = coarse ? undoLatestEvents(overrun, out, first) : overrun;
        for (int term = 0; term < view.length; term++) {
            long held = out.items[first + term];
            if (held != Literals.TRUE && excess >= factor[term]) {
                long given =
                        Math.min(excess / factor[term], (long) Literals.value(held) - trail.boundBefore(view[term], 0));
                excess -= given * factor[term];
                out.items[first + term] = Literals.atLeast(view[term], Literals.value(held) - (int) given);
            }
        }
    }

    /** Spends the excess first on the bounds that rose last, so that the clause reaches further back. */
    private long undoLatestEvents(long excess, LongList out, int first) {
        long left = excess;
        while (true) {
            int latest = Trail.NONE;
            int chosen = 0;
            for (int term = 0; term < view.length; term++) {
                long held = out.items[first + term];
                int event = trail.cause(Literals.view(held), Literals.value(held));
                if (event > latest && factor[term] * (Literals.value(held) - trail.before[event]) <= left) {
                    latest = event;
                    chosen = term;
                }
            }
            if (latest == Trail.NONE) {
                return left;
            }
            left -= factor[chosen] * (Literals.value(out.items[first + chosen]) - trail.before[latest]);
            out.items[first + chosen] = Literals.atLeast(view[chosen], trail.before[latest]);
        }
    }

    private boolean tighten(boolean all) {
        int[] bound = trail.bound;
        long slack = slack();
        if (slack < 0) {
            return trail.set(Literals.FALSE, reason);
        }
        long worthwhile = coarse ? slack + slack / COARSE_FRACTION : slack;
        for (int term = 0; term < view.length; term++) {
            int least = bound[view[term]];
            if (factor[term] * (-bound[view[term] ^ 1] - least) > worthwhile && (all || (view[term] & 1) == 1)) {
                trail.raise(view[term] ^ 1, -least - (int) (slack / factor[term]), reason);
            }
        }
        return true;
    }

    private long limit() {
        return fixedLimit + perCeiling * trail.ceiling;
    }
}
