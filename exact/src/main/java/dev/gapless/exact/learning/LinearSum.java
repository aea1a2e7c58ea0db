package dev.gapless.exact.learning;

import java.util.List;

/** Σ terms ≤ limit + perCeiling × the ceiling on the cost, by reasoning on bounds. */
final class LinearSum implements Propagator {
    private final Trail trail;
    private final long reason;
    private final int[] view;
    private final long[] factor;
    private final long fixedLimit;
    private final long perCeiling;

    /** Every factor is positive. */
    LinearSum(List<Model.Term> terms, long limit, long perCeiling, Trail trail, int id) {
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

    private boolean tighten(boolean all) {
        int[] bound = trail.bound;
        long slack = limit();
        for (int term = 0; term < view.length; term++) {
            slack -= factor[term] * bound[view[term]];
        }
        if (slack < 0) {
            return trail.set(Literals.FALSE, reason);
        }
        for (int term = 0; term < view.length; term++) {
            int least = bound[view[term]];
            if (factor[term] * (-bound[view[term] ^ 1] - least) > slack && (all || (view[term] & 1) == 1)) {
                trail.raise(view[term] ^ 1, -least - (int) (slack / factor[term]), reason);
            }
        }
        return true;
    }

    private long limit() {
        return fixedLimit + perCeiling * trail.ceiling;
    }
}
