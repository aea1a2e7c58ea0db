package dev.gapless.studies.plan;

import dev.gapless.core.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of a study, by flags or in a study file. Whatever is empty or null was not stated.
 *
 * @param settings parameters and the solver, for every method that has them
 * @param proofs whether runs keep checkable proofs
 */
public record StudySpec(
        List<InstanceSet> sets,
        List<String> methods,
        Map<String, String> settings,
        List<Long> seeds,
        @Nullable Double seconds,
        @Nullable Integer threads,
        @Nullable Long iterations,
        boolean proofs) {
    public static final StudySpec NONE =
            new StudySpec(List.of(), List.of(), Map.of(), List.of(), null, null, null, false);
    private static final int MOST_SEEDS = 100_000;

    /** So many seeds, counting up. */
    public static List<Long> seeds(long first, long count) {
        if (count < 1 || count > MOST_SEEDS || first > Long.MAX_VALUE - count) {
            throw new InputException(
                    "cannot count " + count + " seeds up from " + first + "; expected 1 to " + MOST_SEEDS + " seeds.");
        }
        return LongStream.range(first, first + count).boxed().toList();
    }

    /**
     * This specification, completed by the other. The instances are those of both, and these methods replace any set's
     * own.
     */
    public StudySpec over(StudySpec others) {
        Map<String, String> merged = new HashMap<>(others.settings);
        merged.putAll(settings);
        return new StudySpec(
                Stream.concat(
                                others.sets.stream().map(set -> methods.isEmpty() ? set : set.runBy(List.of())),
                                sets.stream())
                        .toList(),
                methods.isEmpty() ? others.methods : methods,
                merged,
                seeds.isEmpty() ? others.seeds : seeds,
                seconds == null ? others.seconds : seconds,
                threads == null ? others.threads : threads,
                iterations == null ? others.iterations : iterations,
                proofs || others.proofs);
    }

    Plan.Limits limits() {
        return new Plan.Limits(
                seconds == null ? Plan.Limits.DEFAULT.seconds() : seconds,
                threads == null ? Plan.Limits.DEFAULT.threads() : threads,
                iterations,
                proofs);
    }
}
