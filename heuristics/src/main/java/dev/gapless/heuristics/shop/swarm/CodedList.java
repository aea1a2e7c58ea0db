package dev.gapless.heuristics.shop.swarm;

import dev.gapless.heuristics.search.SwarmUpdate;
import java.math.BigInteger;
import java.util.SplittableRandom;

/**
 * One machine's coordinate of the inner particle: its priority list as a number from 1 to n!. It counts from 1 because
 * a step is never longer than the position, so 0 could not move.
 */
final class CodedList {
    private final FactorialCode code;
    private BigInteger position;
    private BigInteger velocity;
    private BigInteger best;

    CodedList(int[] list, SplittableRandom random) {
        code = new FactorialCode(list.length);
        position = code.encode(list).add(BigInteger.ONE);
        best = position;
        velocity = times(position, 2 * random.nextDouble() - 1);
    }

    int[] list() {
        return code.decode(position.subtract(BigInteger.ONE));
    }

    void rememberAsBest() {
        best = position;
    }

    void accelerate(SwarmUpdate update, SplittableRandom random) {
        SwarmUpdate.Factors factors = update.draw(random);
        velocity = times(velocity, factors.velocity()).add(times(best.subtract(position), factors.toOwnBest()));
        if (velocity.abs().compareTo(position) > 0) {
            velocity = times(position, velocity.signum() * random.nextDouble());
        }
    }

    /** A position past either end wraps round. */
    void move() {
        position = position.add(velocity)
                .subtract(BigInteger.ONE)
                .mod(code.count())
                .add(BigInteger.ONE);
    }

    /** The nearest whole number to the product, with the factor taken to 48 binary places. */
    private static BigInteger times(BigInteger number, double factor) {
        return number.multiply(BigInteger.valueOf(Math.round(Math.scalb(factor, 48))))
                .shiftRight(47)
                .add(BigInteger.ONE)
                .shiftRight(1);
    }
}
