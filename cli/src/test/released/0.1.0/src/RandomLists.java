import com.google.ortools.sat.*;
import dev.gapless.api.*;
import dev.gapless.core.*;
import dev.gapless.core.method.*;
import dev.gapless.core.problem.*;
import dev.gapless.models.cp.*;
import dev.gapless.models.extend.*;
import dev.gapless.models.mip.*;
import java.math.*;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

public final class RandomLists implements Method<ParallelMachines, JobList> {
    private static final Parameter<Integer> TRIES = Parameter.whole("tries", 1000, 1, 1_000_000, "lists to draw");

    public MethodInfo info() {
        return MethodInfo.heuristic("random-lists", "The best of many random lists.").taking(TRIES);
    }

    public Class<ParallelMachines> problemType() {
        return ParallelMachines.class;
    }

    public void solve(ParallelMachines problem, Run<JobList> run) {
        Random random = new Random(run.settings().seed());
        for (int drawn = 0; drawn < run.get(TRIES) && !run.stopped(); drawn++) {
            run.offer(new JobList(random.ints(0, problem.jobs()).distinct().limit(problem.jobs()).toArray()));
        }
    }
}
