package dev.gapless.instances.source;

import dev.gapless.core.InputException;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.Optional;

/** Reads numbers exactly. */
public final class Numbers {
    private static final int MOST_DIGITS = 400;

    private Numbers() {}

    /** Empty if the text is no number, or one like 1e999999999, on which exact arithmetic would never end. */
    public static Optional<BigDecimal> parse(String text) {
        if (text.length() > MOST_DIGITS) {
            return Optional.empty();
        }
        try {
            BigDecimal value = new BigDecimal(Characters.plain(text).strip());
            return Math.abs((long) value.scale()) > MOST_DIGITS ? Optional.empty() : Optional.of(Decimals.plain(value));
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    public static BigDecimal decimal(String what, String text) {
        return parse(text.strip())
                .orElseThrow(() -> new InputException(
                        what + " is " + Place.quote(text) + "; expected a number, such as 3 or 1.5."));
    }

    public static int whole(String what, String text, int least, int most) {
        return parse(text.strip())
                .filter(value -> isWholeWithin(value, least, most))
                .orElseThrow(() -> new InputException(what + " is " + Place.quote(text)
                        + "; expected a whole number from " + least + " to " + most + "."))
                .intValueExact();
    }

    private static boolean isWholeWithin(BigDecimal value, int least, int most) {
        return value.scale() == 0
                && value.compareTo(BigDecimal.valueOf(least)) >= 0
                && value.compareTo(BigDecimal.valueOf(most)) <= 0;
    }
}
