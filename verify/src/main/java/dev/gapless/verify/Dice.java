package dev.gapless.verify;

import java.math.BigDecimal;
import java.util.SplittableRandom;

/** The random draws behind small instances. */
final class Dice {
    /** Unlike {@code Random}, it gives unrelated first draws for consecutive seeds. */
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Both ends included. */
    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    @SafeVarargs
    final <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    BigDecimal steps(int least, int most, BigDecimal step) {
        return step.multiply(BigDecimal.valueOf(between(least, most)));
    }

    /** What all durations of an instance are multiples of. */
    BigDecimal timeStep() {
        return new BigDecimal(oneIn(3) ? pick("0.5", "0.5", "0.1", "0.002", "1.5", "3", "10") : "1");
    }

    /** Now and then half a step, so that a due date falls between the times at which work can end. */
    BigDecimal dueShift(BigDecimal step) {
        return oneIn(8) ? step.multiply(new BigDecimal("0.5")) : BigDecimal.ZERO;
    }
}
