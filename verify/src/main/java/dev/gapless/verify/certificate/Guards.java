package dev.gapless.verify.certificate;

import dev.gapless.core.InputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Refuses data that would break an argument, or take too long to check. */
final class Guards {
    private static final long MOST_STEPS = 50_000_000;
    private static final int MOST_PRICES = 2_000_000;
    private static final int MOST_DIGITS = 30;
    private static final int MOST_DECIMALS = 12;

    private Guards() {}

    static InputException malformed(String fault) {
        return new InputException(
                "the certificate cannot be checked: " + fault + ". Make a new one with solve --certificate.");
    }

    static BigDecimal nonNegative(String what, BigDecimal value) {
        if (value.scale() > MOST_DECIMALS || (long) value.precision() - value.scale() > MOST_DIGITS) {
            throw malformed(what + " has more than " + MOST_DIGITS + " digits or " + MOST_DECIMALS + " decimals");
        }
        if (value.signum() < 0) {
            throw malformed(what + " is " + value.toPlainString() + ", below 0");
        }
        return value;
    }

    static BigDecimal positive(String what, BigDecimal value) {
        if (nonNegative(what, value).signum() == 0) {
            throw malformed(what + " is 0");
        }
        return value;
    }

    static void known(String what, String name, Set<String> names) {
        if (!names.contains(name)) {
            throw malformed("the instance has no " + what + " \"" + name + "\"");
        }
    }

    /** The sum of a machine's or a resource's prices before each slot, and last the sum of them all. */
    static BigDecimal[] runningSums(String kind, String name, Set<String> names, List<BigDecimal> prices) {
        known(kind, name, names);
        String what = "a price of " + kind + " \"" + name + "\"";
        BigDecimal[] sums = new BigDecimal[prices.size() + 1];
        sums[0] = BigDecimal.ZERO;
        for (int slot = 0; slot < prices.size(); slot++) {
            sums[slot + 1] = sums[slot].add(nonNegative(what, prices.get(slot)));
        }
        return sums;
    }

    static void affordable(long prices, double steps) {
        if (prices > MOST_PRICES || steps > MOST_STEPS) {
            throw malformed(String.format(
                    Locale.ROOT,
                    "its %,d prices would take %,.0f steps, and the limits are %,d prices and %,d steps",
                    prices,
                    steps,
                    MOST_PRICES,
                    MOST_STEPS));
        }
    }
}
