package dev.gapless.core.text;

import dev.gapless.core.InputException;
import java.math.BigDecimal;
import java.math.MathContext;

/** The rules for the numbers in an instance. Each check returns its number in {@linkplain #plain plain} form. */
public final class Decimals {
    public static final int MAX_DECIMALS = 3;
    public static final BigDecimal MAX_MAGNITUDE = BigDecimal.valueOf(1_000_000_000_000L);

    private static final int LONGEST_SHOWN = 24;

    private Decimals() {}

    /** The one form of a value, so that 2, 2.0 and 2.00 are equal and print as 2. */
    public static BigDecimal plain(BigDecimal value) {
        if (value.scale() == 0) {
            return value;
        }
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    public static String text(BigDecimal value) {
        return plain(value).toPlainString();
    }

    private static String brief(BigDecimal value) {
        return (value.precision() > LONGEST_SHOWN
                        ? value.round(new MathContext(LONGEST_SHOWN)).stripTrailingZeros()
                        : value)
                .toString();
    }

    /** A number from a program, as it would be written. */
    public static BigDecimal of(String what, double value) {
        if (!Double.isFinite(value)) {
            throw new InputException(what + " is " + value + "; expected a number.");
        }
        return any(what, BigDecimal.valueOf(value));
    }

    public static BigDecimal any(String what, BigDecimal value) {
        if (value.abs().compareTo(MAX_MAGNITUDE) > 0) {
            throw new InputException(
                    what + " is " + brief(value) + "; expected at most 10^12 in size. Use a larger unit.");
        }
        BigDecimal plain = plain(value);
        if (plain.scale() > MAX_DECIMALS) {
            throw new InputException(
                    what + " is " + value + "; expected at most three decimals. Round it or use a smaller unit.");
        }
        return plain;
    }

    public static BigDecimal nonNegative(String what, BigDecimal value) {
        if (value.signum() < 0) {
            throw new InputException(what + " is " + brief(value) + "; expected 0 or more.");
        }
        return any(what, value);
    }

    public static BigDecimal positive(String what, BigDecimal value) {
        if (value.signum() <= 0) {
            throw new InputException(what + " is " + brief(value) + "; expected more than 0.");
        }
        return any(what, value);
    }
}
