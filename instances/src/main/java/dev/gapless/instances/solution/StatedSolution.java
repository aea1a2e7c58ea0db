package dev.gapless.instances.solution;

import dev.gapless.core.Schedule;
import java.util.List;
import java.util.Map;

/** What a solution file says, with jobs and machines under the instance's names. */
public sealed interface StatedSolution {
    /** A schedule with its times. */
    record Timed(Schedule schedule) implements StatedSolution {}

    /** The jobs of each machine, in order. */
    record PerMachine(Map<String, List<String>> orders) implements StatedSolution {}

    /** Each job once. */
    record Permutation(List<String> jobs) implements StatedSolution {}

    /** A job for each operation of a shop, or for each slot of the preemptive machine, where "" is idle. */
    record Repetition(List<String> jobs) implements StatedSolution {}
}
