package dev.gapless.studies.plan;

import dev.gapless.core.Instance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.SolveOptions;
import dev.gapless.toolkit.MethodChoice;

/** One solve of a study. */
public record PlannedRun(Plan.Entry instance, String method, long seed) {
    /** A relative path without spaces, which stays the same when the plan grows. */
    public String id() {
        return instance.id() + "/" + FileNames.plainOrUnique(method) + "-s" + seed;
    }

    public SolveOptions options(Plan.Limits limits) {
        return MethodChoice.parse(method).applyTo(limits.options().withSeed(seed));
    }

    /** Whether it can keep a checkable proof, given its instance as read from the folder. */
    public boolean canKeepProof(Instance read) {
        return read instanceof ShopInstance && MethodChoice.parse(method).name().equals("auto");
    }

    /** How messages name it. */
    public String title() {
        return method + " on " + instance.name() + " with seed " + seed;
    }
}
