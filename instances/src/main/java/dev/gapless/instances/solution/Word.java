package dev.gapless.instances.solution;

import dev.gapless.instances.source.Located;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Place;
import java.math.BigDecimal;

/** A name or a number, and where it stands. */
record Word(String text, Place place) implements Located {
    BigDecimal time() {
        return place.check(() -> Numbers.decimal("the time", text));
    }

    /** Its value as a whole number from 0, which may be written as 3.0; otherwise -1. */
    int index() {
        return Numbers.parse(text)
                .filter(value -> value.scale() == 0 && value.signum() >= 0 && value.precision() < 10)
                .map(BigDecimal::intValueExact)
                .orElse(-1);
    }
}
