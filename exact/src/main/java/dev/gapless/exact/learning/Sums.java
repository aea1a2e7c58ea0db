package dev.gapless.exact.learning;

import java.util.Arrays;
import java.util.List;

/** Linear inequalities, the limit on the cost among them. */
final class Sums {
    final Agenda agenda;

    private final Trail trail;
    private final List<Model.Sum> sums;
    private final int[][] views;
    private final long[][] factors;
    private final long[] limit;

    Sums(Model model, Trail trail) {
        this.trail = trail;
        sums = model.sums;
        views = sums.stream()
                .map(sum -> sum.terms().stream().mapToInt(Model.Term::view).toArray())
                .toArray(int[][]::new);
        factors = sums.stream()
                .map(sum -> sum.terms().stream().mapToLong(Model.Term::factor).toArray())
                .toArray(long[][]::new);
        limit = new long[sums.size()];
        agenda = new Agenda(trail.bound.length, Arrays.asList(views));
    }

    /** Only at level 0, and never upwards. */
    void setCeiling(long ceiling) {
        for (int sum = 0; sum < limit.length; sum++) {
            limit[sum] = sums.get(sum).limit() + sums.get(sum).perCeiling() * ceiling;
            agenda.add(sum);
        }
    }

    /** Returns false on a conflict. */
    boolean propagate(int sum) {
        int[] bound = trail.bound;
        int[] view = views[sum];
        long[] factor = factors[sum];
        long slack = limit[sum];
        for (int term = 0; term < view.length; term++) {
            slack -= factor[term] * bound[view[term]];
        }
        if (slack < 0) {
            return trail.set(Literals.not(Literals.TRUE), Trail.SUM + Trail.KINDS * sum);
        }
        for (int term = 0; term < view.length; term++) {
            int least = bound[view[term]];
            if (factor[term] * (-bound[view[term] ^ 1] - least) > slack) {
                trail.raise(view[term] ^ 1, -least - (int) (slack / factor[term]), Trail.SUM + Trail.KINDS * sum);
            }
        }
        return true;
    }

    /**
     * The other terms' bounds, weakened as far as they still overrun the limit together with the literal's opposite.
     */
    void explain(int sum, long literal, int event, LongList out) {
        long opposite = Literals.not(literal);
        int[] view = views[sum];
        long[] factor = factors[sum];
        long excess = -limit[sum] - 1;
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
}
