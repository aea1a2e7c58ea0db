package dev.gapless.core.problem;

import dev.gapless.core.Internal;

/** What an instance can have beyond the plainest case of its problem. A method takes only the features it names. */
public enum Feature {
    ROUTES("jobs with several routes"),
    MACHINE_CHOICE("operations with a choice of machine"),
    LATE_WORK("the late-work objective"),
    WORKLOADS("workloads in the objective"),
    EARLINESS_FROM_COMPLETION("earliness from completion");

    private final String description;

    Feature(String description) {
        this.description = description;
    }

    @Internal
    public String description() {
        return description;
    }
}
