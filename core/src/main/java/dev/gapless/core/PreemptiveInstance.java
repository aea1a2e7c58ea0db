package dev.gapless.core;

import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.List;

/** One machine with unit slots; minimises earliness, squared tardiness and work in process. */
public record PreemptiveInstance(String name, EarlinessFrom earlinessFrom, List<Job> jobs) implements Instance {
    public PreemptiveInstance {
        jobs = Names.distinctJobs(jobs);
    }

    @Override
    public int machineCount() {
        return 1;
    }

    @Override
    public ProblemKind kind() {
        return ProblemKind.PREEMPTIVE_JIT;
    }

    /** Which end of a job its earliness is measured from. */
    public enum EarlinessFrom {
        /** Earliness is max(0, due − duration − first start). */
        START,
        /** Earliness is max(0, due − last end). */
        COMPLETION
    }

    /** A job that may be broken at any whole time, with its three cost rates. */
    public record Job(String name, long duration, long due, BigDecimal earliness, BigDecimal tardiness, BigDecimal wip)
            implements NamedJob {
        public Job {
            Decimals.positive("duration", BigDecimal.valueOf(duration));
            Decimals.any("due", BigDecimal.valueOf(due));
            earliness = Decimals.nonNegative("earliness", earliness);
            tardiness = Decimals.nonNegative("tardiness", tardiness);
            wip = Decimals.nonNegative("wip", wip);
        }

        /** From rates with at most three decimals. */
        public Job(String name, long duration, long due, double earliness, double tardiness, double wip) {
            this(
                    name,
                    duration,
                    due,
                    Decimals.of("earliness", earliness),
                    Decimals.of("tardiness", tardiness),
                    Decimals.of("wip", wip));
        }
    }
}
