package dev.gapless.core.method;

import dev.gapless.core.InputException;
import dev.gapless.core.Internal;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A setting of a method.
 *
 * @param expected what a valid value looks like, for errors and listings
 * @param parser gives nothing for text that is not a valid value
 * @param <T> the type of its value
 */
public record Parameter<T>(
        String name,
        String description,
        T defaultValue,
        String expected,
        @Internal Function<String, Optional<T>> parser) {
    @Internal
    public Parameter {}

    /** A whole number within limits. */
    public static Parameter<Integer> whole(String name, int defaultValue, int min, int max, String description) {
        return new Parameter<>(
                name,
                description,
                defaultValue,
                "a whole number from " + min + " to " + max,
                text -> number(text, min, max)
                        .filter(value -> Decimals.plain(value).scale() == 0)
                        .map(BigDecimal::intValue));
    }

    /** Any number within limits. */
    public static Parameter<Double> real(String name, double defaultValue, int min, int max, String description) {
        return new Parameter<>(
                name,
                description,
                defaultValue,
                "a number from " + min + " to " + max,
                text -> number(text, min, max).map(BigDecimal::doubleValue));
    }

    /** True or false. */
    public static Parameter<Boolean> flag(String name, boolean defaultValue, String description) {
        return new Parameter<>(
                name, description, defaultValue, "true or false", text -> switch (text.toLowerCase(Locale.ROOT)) {
                    case "true", "on", "yes", "1" -> Optional.of(true);
                    case "false", "off", "no", "0" -> Optional.of(false);
                    default -> Optional.empty();
                });
    }

    /** This parameter's value among the user's, or its default. */
    @Internal
    public T valueIn(Map<String, String> given) {
        String text = given.get(name);
        if (text == null) {
            return defaultValue;
        }
        return parser.apply(text.strip())
                .orElseThrow(() ->
                        new InputException("parameter " + name + " is \"" + text + "\"; expected " + expected + "."));
    }

    private static Optional<BigDecimal> number(String text, int min, int max) {
        try {
            return Optional.of(new BigDecimal(text))
                    .filter(value -> value.compareTo(BigDecimal.valueOf(min)) >= 0
                            && value.compareTo(BigDecimal.valueOf(max)) <= 0);
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }
}
