package dev.gapless.cli.shared;

import dev.gapless.core.text.Decimals;
import dev.gapless.toolkit.Gaps;
import java.math.BigDecimal;
import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object of JSON output, with its keys in the order of their adding. */
public final class Document extends AbstractMap<String, @Nullable Object> {
    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    public Document with(String key, @Nullable Object value) {
        members.put(key, value);
        return this;
    }

    /** Adds how far a value is above a bound, and whether that bound is the proven optimum. */
    public Document withGap(@Nullable BigDecimal value, @Nullable BigDecimal bound, boolean proven) {
        with("gap-to", bound == null ? null : proven ? "optimum" : "bound");
        return value == null || bound == null
                ? with("gap", null).with("gap-percent", null)
                : with("gap", Decimals.plain(value.subtract(bound)))
                        .with("gap-percent", Gaps.percentAbove(value, bound).orElse(null));
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        return members.entrySet();
    }
}
