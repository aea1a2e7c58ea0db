package dev.gapless.studies.slurm;

import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.PlannedRun;
import dev.gapless.studies.plan.StudyFolder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sends a study's missing runs to Slurm. */
public record Submitter(StudyFolder folder, Plan plan) {
    private static final String SCRIPT = "job.sh";

    /** A script that is ready to submit. */
    public record Prepared(Batch batch, int tasks, String script) {}

    /** The pending runs that no waiting or running task will do. */
    public List<PlannedRun> unclaimed(boolean retryFailed) {
        Map<String, Batch> batches = Batch.submitted(folder);
        Set<String> claimed = new HashSet<>();
        if (!batches.isEmpty() && !folder.pending(plan, retryFailed).isEmpty()) {
            Map<String, Set<Integer>> active = Slurm.activeTasks(batches.keySet());
            batches.forEach((job, batch) -> {
                if (active.containsKey(job)) {
                    claimed.addAll(batch.runsOf(active.get(job)));
                }
            });
        }
        // Listed after Slurm has answered, so that a task that has just ended is not repeated.
        return folder.pending(plan, retryFailed).stream()
                .filter(run -> !claimed.contains(run.id()))
                .toList();
    }

    /**
     * Writes a batch and its script.
     *
     * @param taskCommand performs a task, given the batch's number and the task's as two more arguments
     */
    public Prepared prepare(List<PlannedRun> runs, ArrayOptions options, List<String> taskCommand) {
        int tasks = options.tasksFor(runs.size(), plan.limits());
        Batch batch = Batch.create(folder, runs, tasks);
        List<String> command = new ArrayList<>(taskCommand);
        command.add(Integer.toString(batch.number()));
        String script = BatchScript.text(command, batch.path(), runs.size(), tasks, plan.limits(), options);
        batch.write(SCRIPT, script);
        return new Prepared(batch, tasks, script);
    }

    /** Gives the job's id. */
    public String submit(Prepared prepared) {
        return Slurm.submit(prepared.batch.path().resolve(SCRIPT), prepared.batch::recordJob);
    }
}
