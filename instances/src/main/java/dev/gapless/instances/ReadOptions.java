package dev.gapless.instances;

import org.jspecify.annotations.Nullable;

/** The texts of the options that change what is read; null where one was not given. */
public record ReadOptions(
        @Nullable String objective,
        @Nullable String weights,
        @Nullable String dueFactor,
        @Nullable String instance,
        @Nullable String format,
        @Nullable String problem,
        @Nullable String machines) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null);

    public ReadOptions(
            @Nullable String objective,
            @Nullable String weights,
            @Nullable String dueFactor,
            @Nullable String instance) {
        this(objective, weights, dueFactor, instance, null, null, null);
    }

    public ReadOptions withMachines(@Nullable String count) {
        return new ReadOptions(objective, weights, dueFactor, instance, format, problem, count);
    }
}
