package dev.gapless.studies.slurm;

import dev.gapless.core.InputException;
import dev.gapless.instances.source.Place;
import dev.gapless.studies.plan.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a study is cut into a job array.
 *
 * @param tasks null for as many as keep each within about an hour
 * @param atOnce the most tasks that may run together; null for no limit
 * @param sbatch options for sbatch, which override ours
 */
public record ArrayOptions(
        @Nullable Integer tasks, @Nullable Integer atOnce, List<String> sbatch) {
    /** Slurm's default MaxArraySize is 1001. */
    private static final int MOST_TASKS = 1000;

    private static final int FEWEST_TASKS = 4;
    private static final double TASK_SECONDS = 3600;

    public ArrayOptions {
        if ((tasks != null && tasks < 1) || (atOnce != null && atOnce < 1)) {
            throw new InputException("--tasks and --at-once must be 1 or more.");
        }
        for (String option : sbatch) {
            if (option.matches("(?s)-a.*|--arr(ay?)?(=.*)?")) {
                throw new InputException("the study sets sbatch's --array itself. Use --tasks and --at-once.");
            }
            if (option.chars().anyMatch(Character::isISOControl)) {
                throw new InputException("the sbatch option " + Place.quote(option)
                        + " has a line break or a control character; remove it.");
            }
        }
    }

    int tasksFor(int runs, Plan.Limits limits) {
        double hours = Math.ceil(runs * limits.secondsWithCheck() / TASK_SECONDS);
        return Math.min(runs, tasks == null ? (int) Math.max(FEWEST_TASKS, Math.min(MOST_TASKS, hours)) : tasks);
    }
}
