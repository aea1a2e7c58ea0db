package dev.gapless.studies.plan;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How many of a plan's runs are done, and which have failed. */
public record Tally(int planned, int done, List<PlannedRun> failed) {
    public static Tally of(StudyFolder folder, Plan plan) {
        List<PlannedRun> runs = plan.runs();
        Map<RunState, List<PlannedRun>> byState = runs.stream().collect(Collectors.groupingBy(folder::state));
        return new Tally(
                runs.size(),
                byState.getOrDefault(RunState.DONE, List.of()).size(),
                byState.getOrDefault(RunState.FAILED, List.of()));
    }

    public int missing() {
        return planned - done - failed.size();
    }
}
