package dev.gapless.instances;

import org.jspecify.annotations.Nullable;

/** The texts of --objective, --weights, --due-factor and --instance; null where one was not given. */
public record ReadOptions(
        @Nullable String objective,
        @Nullable String weights,
        @Nullable String dueFactor,
        @Nullable String instance) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null);
}
