package dev.gapless.verify.proof;

import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** guard ⇒ y ≥ f(x), where f is the map, which never falls, or else adds the constant. */
record Gap(int guard, int y, int x, long constant, @Nullable LongUnaryOperator map) implements Rule {
    @Override
    public int[] triggers() {
        return new int[] {guard, x, Bounds.minus(y)};
    }

    @Override
    public void propagate(Bounds bounds) {
        if (bounds.most(guard) < 1) {
            return;
        }
        long needed = map == null ? bounds.least(x) + constant : map.applyAsLong(bounds.least(x));
        if (needed > bounds.most(y)) {
            bounds.lower(guard, 0);
        } else if (bounds.least(guard) > 0) {
            if (map == null) {
                bounds.push(x, y, constant);
                bounds.push(Bounds.minus(y), Bounds.minus(x), constant);
            } else {
                bounds.raise(y, needed);
                bounds.lower(x, greatestWithin(bounds, map));
            }
        }
    }

    /** The greatest x whose f is within the greatest y. A value is ruled out only by evaluating f at or below it. */
    private long greatestWithin(Bounds bounds, LongUnaryOperator f) {
        long low = bounds.least(x);
        long high = bounds.most(x);
        for (long probe = high; low < high; probe = high - (high - low) / 2) {
            bounds.spend(1);
            if (f.applyAsLong(probe) <= bounds.most(y)) {
                low = probe;
            } else {
                high = probe - 1;
            }
        }
        return high;
    }
}
