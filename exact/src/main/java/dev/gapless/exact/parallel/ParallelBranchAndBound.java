package dev.gapless.exact.parallel;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Parameter;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.problem.Support;
import java.util.Arrays;
import java.util.List;

/**
 * The depth-first search over job lists of the paper on Pm||ETmax (see docs/parallel-et.md). It departs in one place:
 * the head's cost and the bound on the rest are combined for earliness and for tardiness separately, which is never
 * weaker than the larger of the two sums. A search that is cut short has proven the root's bound.
 *
 * <p>The starter gives the first schedule. The paper's is {@code mdp}.
 */
public record ParallelBranchAndBound(Method<ParallelMachines, JobList> starter)
        implements Method<ParallelMachines, JobList> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("branch-and-bound", "Depth-first search over job lists, with three dominance rules.")
                .taking(Arrays.stream(DominanceRule.values())
                        .map(DominanceRule::flag)
                        .toArray(Parameter<?>[]::new));
    }

    @Override
    public Class<ParallelMachines> problemType() {
        return ParallelMachines.class;
    }

    @Override
    public void solve(ParallelMachines problem, Run<JobList> run) {
        Support.of().require(problem.features(), "branch-and-bound");
        Search search = new Search(problem, run);
        run.bound(search.head.node().bound());
        starter.solve(problem, run);
        if (search.exhaust()) {
            run.bound(run.upper());
        }
        search.report();
    }

    /** Keeps its own stack, since the tree is as deep as there are jobs. */
    private static final class Search {
        private static final int STEPS_PER_CLOCK_READING = 256;

        private final ParallelMachines problem;
        private final Run<JobList> run;
        private final PartialList head;
        private final List<DominanceRule> rules;
        private final long[] cuts = new long[DominanceRule.values().length];

        /** Per depth, the slack rank of the next job to try. */
        private final int[] nextRank;

        private long nodes;

        Search(ParallelMachines problem, Run<JobList> run) {
            this.problem = problem;
            this.run = run;
            head = new PartialList(problem);
            rules = Arrays.stream(DominanceRule.values())
                    .filter(rule -> run.get(rule.flag()))
                    .toList();
            nextRank = new int[problem.jobs()];
        }

        /** Whether the whole tree was searched. */
        boolean exhaust() {
            for (long step = 0; step % STEPS_PER_CLOCK_READING != 0 || !run.stopped(); step++) {
                int depth = head.length();
                if (nextRank[depth] < problem.jobs() && head.node().bound() < run.upper()) {
                    branch(head.jobOfSlackRank(nextRank[depth]++));
                } else if (depth > 0) {
                    head.removeLast();
                } else {
                    return true;
                }
            }
            return false;
        }

        void report() {
            run.count("nodes", nodes);
            for (DominanceRule rule : DominanceRule.values()) {
                run.count(rule.flag().name(), rules.contains(rule) ? cuts[rules.indexOf(rule)] : 0);
            }
        }

        private void branch(int job) {
            if (head.has(job) || (head.length() > 0 && dominated(job))) {
                return;
            }
            nodes++;
            head.append(job);
            if (head.length() < problem.jobs()) {
                nextRank[head.length()] = 0;
                return;
            }
            if (head.node().bound() < run.upper()) {
                run.offer(head.toList());
            }
            head.removeLast();
        }

        private boolean dominated(int job) {
            for (int index = 0; index < rules.size(); index++) {
                if (rules.get(index).cuts(problem, head, job)) {
                    cuts[index]++;
                    return true;
                }
            }
            return false;
        }
    }
}
