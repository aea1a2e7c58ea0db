package dev.gapless.verify.proof;

import java.math.BigInteger;
import java.util.Map;

/** Σ factor × view ≤ limit, with positive factors. */
final class Sum implements Rule {
    /** No total reaches this size, so that nothing overflows and a limit beyond it can be cut down to it. */
    private static final BigInteger RANGE = BigInteger.ONE.shiftLeft(62);

    private final int[] views;
    private final long[] factors;
    private final long limit;

    Sum(Map<Integer, Long> terms, BigInteger limit, Bounds bounds) {
        views = terms.keySet().stream().mapToInt(Integer::intValue).toArray();
        factors = terms.values().stream().mapToLong(Long::longValue).toArray();
        this.limit = limit.min(RANGE).max(RANGE.negate()).longValueExact();
        long size = 0;
        for (int i = 0; i < views.length; i++) {
            long largest = Math.max(Math.abs(bounds.least(views[i])), Math.abs(bounds.most(views[i])));
            size = Math.addExact(size, Math.multiplyExact(factors[i], largest));
        }
        BadProof.limit(size, RANGE.longValueExact() - 1, "for the value of a sum");
    }

    @Override
    public int[] triggers() {
        return views;
    }

    @Override
    public void propagate(Bounds bounds) {
        bounds.spend(views.length);
        long slack = limit;
        for (int i = 0; i < views.length; i++) {
            slack -= factors[i] * bounds.least(views[i]);
        }
        if (slack < 0) {
            bounds.cross();
            return;
        }
        for (int i = 0; i < views.length; i++) {
            long least = bounds.least(views[i]);
            if (factors[i] * (bounds.most(views[i]) - least) > slack) {
                bounds.lower(views[i], least + slack / factors[i]);
            }
        }
    }
}
