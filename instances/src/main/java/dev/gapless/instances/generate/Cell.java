package dev.gapless.instances.generate;

import dev.gapless.core.InputException;
import dev.gapless.core.text.Decimals;
import dev.gapless.instances.source.Numbers;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** One level of each factor, as the user wrote it. */
record Cell(Map<String, String> levels) {
    private static final int MOST_JOBS = 100_000;

    Cell with(String factor, String level) {
        Map<String, String> more = new HashMap<>(levels);
        more.put(factor, level);
        return new Cell(more);
    }

    int jobs() {
        return whole("jobs", 1, MOST_JOBS);
    }

    int whole(String factor, int least, int most) {
        return Numbers.whole(factor, level(factor), least, most);
    }

    BigDecimal decimal(String factor, int most) {
        BigDecimal value = Decimals.nonNegative(factor, Numbers.decimal(factor, level(factor)));
        if (value.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new InputException(factor + " is " + value + "; expected a number from 0 to " + most + ".");
        }
        return value;
    }

    private String level(String factor) {
        return Objects.requireNonNull(levels.get(factor), factor);
    }
}
