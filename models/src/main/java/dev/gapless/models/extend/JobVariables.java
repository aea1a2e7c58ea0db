package dev.gapless.models.extend;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import java.util.function.IntFunction;

/** The variables of a model in which each job has one start and one end. Times are in ticks. */
public final class JobVariables {
    private final IntFunction<IntVar> start;
    private final IntFunction<LinearArgument> end;
    private final LinearArgument objective;

    JobVariables(IntFunction<IntVar> start, IntFunction<LinearArgument> end, LinearArgument objective) {
        this.start = start;
        this.end = end;
        this.objective = objective;
    }

    /** When a job first starts. */
    public IntVar start(int job) {
        return start.apply(job);
    }

    /** When a job ends for good. */
    public LinearArgument end(int job) {
        return end.apply(job);
    }

    /** No less than the schedule's cost, and equal to it at an optimum. */
    public LinearArgument objective() {
        return objective;
    }
}
