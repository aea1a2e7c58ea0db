package dev.gapless.core;

import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.List;

/** Identical machines that never idle while a job waits; minimises max earliness plus max tardiness. */
public record ParallelInstance(String name, int machines, List<Job> jobs) implements Instance {
    public ParallelInstance {
        if (machines < 1) {
            throw new InputException("machines is " + machines + "; expected 1 or more.");
        }
        jobs = Names.distinctJobs(jobs);
    }

    @Override
    public int machineCount() {
        return machines;
    }

    @Override
    public ProblemKind kind() {
        return ProblemKind.PARALLEL_ET;
    }

    /** A job, which runs once and unbroken on any machine. */
    public record Job(String name, BigDecimal duration, BigDecimal due) implements NamedJob {
        public Job {
            duration = Decimals.positive("duration", duration);
            due = Decimals.any("due", due);
        }

        /** From numbers with at most three decimals. */
        public Job(String name, double duration, double due) {
            this(name, Decimals.of("duration", duration), Decimals.of("due", due));
        }
    }
}
