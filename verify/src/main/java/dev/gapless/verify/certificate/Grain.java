package dev.gapless.verify.certificate;

import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** An amount of which some quantity is always a whole multiple, so that bounds on it can be rounded. */
record Grain(BigDecimal size) {
    /** Enough for a time multiplied by two weights. */
    private static final int DECIMALS = 3 * Decimals.MAX_DECIMALS;

    /** The greatest common divisor of an instance's numbers. If all are 0, any grain is right. */
    static Grain of(Stream<BigDecimal> values) {
        BigInteger divisor = values.map(value -> value.movePointRight(DECIMALS).toBigIntegerExact())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        return new Grain(
                divisor.signum() == 0 ? BigDecimal.ONE : new BigDecimal(divisor, DECIMALS).stripTrailingZeros());
    }

    Grain times(Grain other) {
        return new Grain(size.multiply(other.size));
    }

    /** The least multiple that is neither negative nor below the quotient. */
    BigDecimal above(BigDecimal dividend, BigDecimal divisor) {
        return round(dividend.max(BigDecimal.ZERO), divisor, RoundingMode.CEILING);
    }

    /** The greatest multiple that is not above the quotient. */
    BigDecimal below(BigDecimal dividend, BigDecimal divisor) {
        return round(dividend, divisor, RoundingMode.FLOOR);
    }

    private BigDecimal round(BigDecimal dividend, BigDecimal divisor, RoundingMode mode) {
        return dividend.divide(divisor.multiply(size), 0, mode).multiply(size);
    }
}
