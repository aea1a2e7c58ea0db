package dev.gapless.exact.learning;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Writes what one engine derives to a {@link Derivation}. The checker propagates edges, sums and the model's clauses
 * itself. So a step cites only the learned clauses that it used, and a lemma for each deduction of another kind.
 */
final class Witness {
    private static final long[] NOTHING = {};

    /** A deduction near the root takes part in many conflicts, and needs its lemma only once. */
    private static final int REMEMBERED_LEMMAS = 20_000;

    private final Derivation derivation;
    private final Trail trail;
    private final Propagation propagation;
    private final Map<LongBuffer, Integer> lemmas = new HashMap<>();

    /** An event in the upper half, and the step behind it in the lower. */
    private final LongList cited = new LongList();

    private final LongList scratch = new LongList();

    Witness(Derivation derivation, Trail trail, Propagation propagation) {
        this.derivation = derivation;
        this.trail = trail;
        this.propagation = propagation;
    }

    /** The clause under way rests on an event or on the conflict, whose reasons are at the end of the list. */
    void uses(int event, long literal, LongList reasons, int first) {
        long reason = event < trail.size ? trail.reason[event] : trail.failedReason;
        boolean whole = event < trail.size && Trail.author(reason) == Trail.STORED;
        int step = stepBehind(
                reason, whole ? Literals.atLeast(trail.view[event], trail.value[event]) : literal, reasons, first);
        if (step != Derivation.NO_STEP) {
            cited.add(((long) event << 32) | step);
        }
    }

    /** Ends the clause under way. It cites in the order of the trail, so that one pass checks it. */
    int learned(LongList clause) {
        Arrays.sort(cited.items, 0, cited.size);
        long[] steps = new long[cited.size];
        int count = 0;
        for (int rank = 0; rank < cited.size; rank++) {
            int step = (int) cited.items[rank];
            if (count == 0 || steps[count - 1] != step) {
                steps[count++] = step;
            }
        }
        cited.size = 0;
        return derivation.add(clause.toArray(), Arrays.copyOf(steps, count));
    }

    /** Logs the events of level 0 from this one on, before the trail forgets them. */
    void rootEvents(int first) {
        for (int event = first; event < trail.size; event++) {
            atRoot(Literals.atLeast(trail.view[event], trail.value[event]), trail.reason[event]);
        }
    }

    /** The trail's conflict rests on no decision. */
    void rootConflict() {
        atRoot(trail.failed, trail.failedReason);
        contradiction();
    }

    /** The model and the facts logged so far have no solution. */
    void contradiction() {
        fact(Literals.FALSE, Derivation.NO_STEP);
    }

    /** A literal holds for good, by a step or by propagation alone. */
    void fact(long literal, int step) {
        derivation.add(
                isConstant(literal) ? NOTHING : new long[] {literal},
                step == Derivation.NO_STEP ? NOTHING : new long[] {step});
    }

    private void atRoot(long literal, long reason) {
        if (propagation.isDelayCosts(reason)) {
            // Its explanations are gone by now, and the opposite propagates to a conflict anyway.
            fact(literal, Derivation.NO_STEP);
            return;
        }
        scratch.size = 0;
        if (Trail.author(reason) == Trail.STORED) {
            trail.stored.explain(Trail.detail(reason), literal, trail.size, scratch);
        }
        int step = stepBehind(reason, literal, scratch, 0);
        if (step != Derivation.NO_STEP) {
            fact(literal, step);
        }
    }

    private int stepBehind(long reason, long literal, LongList reasons, int first) {
        if (Trail.author(reason) == Trail.CLAUSES) {
            return propagation.clauses.step(Trail.detail(reason));
        }
        if (Trail.author(reason) != Trail.STORED && !propagation.isDelayCosts(reason)) {
            return Derivation.NO_STEP;
        }
        long[] clause = new long[reasons.size - first + 1];
        int count = 0;
        for (int index = first; index <= reasons.size; index++) {
            clause[count] = index < reasons.size ? Literals.not(reasons.items[index]) : literal;
            count += isConstant(clause[count]) ? 0 : 1;
        }
        if (lemmas.size() > REMEMBERED_LEMMAS) {
            lemmas.clear();
        }
        return lemmas.computeIfAbsent(
                LongBuffer.wrap(Arrays.copyOf(clause, count)), lemma -> derivation.add(lemma.array(), NOTHING));
    }

    /** In a derived clause, such a literal is false. */
    private static boolean isConstant(long literal) {
        return (Literals.view(literal) & ~1) == Literals.ZERO;
    }
}
