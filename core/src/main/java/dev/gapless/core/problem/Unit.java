package dev.gapless.core.problem;

import dev.gapless.core.Internal;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** The user's amount that one whole tick stands for. */
public record Unit(BigDecimal size) {
    @Internal
    public Unit {}

    public static final Unit ONE = new Unit(BigDecimal.ONE);

    /** The largest unit in which all the values are whole. It keeps models small and lets bounds round up furthest. */
    static Unit dividing(Stream<BigDecimal> values) {
        long divisor = values.mapToLong(value ->
                        value.movePointRight(Decimals.MAX_DECIMALS).abs().longValueExact())
                .reduce(0, Unit::greatestCommonDivisor);
        return divisor == 0 ? ONE : new Unit(Decimals.plain(BigDecimal.valueOf(divisor, Decimals.MAX_DECIMALS)));
    }

    /** The same for a few positive values of any size and precision. */
    static Unit dividingProducts(List<BigDecimal> values) {
        int scale = values.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max);
        BigInteger divisor = values.stream()
                .map(value -> value.setScale(scale).unscaledValue())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        return new Unit(Decimals.plain(new BigDecimal(divisor, scale)));
    }

    /** The ticks in an amount, rounded up. */
    public long ticks(BigDecimal amount) {
        return amount.divide(size, 0, RoundingMode.CEILING).longValueExact();
    }

    public BigDecimal amount(long ticks) {
        return Decimals.plain(size.multiply(BigDecimal.valueOf(ticks)));
    }

    Unit times(Unit other) {
        return new Unit(size.multiply(other.size));
    }

    private static long greatestCommonDivisor(long first, long second) {
        return second == 0 ? first : greatestCommonDivisor(second, first % second);
    }
}
