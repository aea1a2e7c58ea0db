package dev.gapless.exact.parallel;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives a {@link FillingSearch} the jobs released first, ever more of them, which finds exact sums in the middle of a
 * schedule. Dropping the other jobs from a list changes nothing before their first release, and starts no job later.
 * So the first jobs alone keep their windows, and fill every machine up to that release.
 */
final class PrefixSearch {
    private static final int MOST_JOBS = 40;

    private final Windows windows;
    private final List<FillingSearch> prefixes = new ArrayList<>();
    private final Completion completion;

    PrefixSearch(Windows windows, long tableBytes) {
        this.windows = windows;
        completion = new Completion(windows, tableBytes);
    }

    long nodes() {
        return completion.nodes()
                + prefixes.stream().mapToLong(TreeSearch::nodes).sum();
    }

    /** The schedule that the last search found. */
    JobList schedule() {
        return completion.schedule();
    }

    /** If no prefix is refuted, it tries to complete the longest that was arranged. */
    Finding search(long budget, Run<?> run) {
        long last = nodes() + budget;
        int[] arranged = {};
        int sizes = Math.min(windows.jobs, MOST_JOBS) - windows.machines;
        for (int index = 0; index < sizes && nodes() < last && !run.stopped(); index++) {
            int size = windows.machines + index;
            if (index == prefixes.size()) {
                prefixes.add(new FillingSearch(windows.firstReleased(size)));
            }
            FillingSearch prefix = prefixes.get(index);
            prefix.windows.limit(windows.earliness, windows.tardiness);
            prefix.windows.busyUntil = windows.release(windows.bySlack[size]);
            Finding finding = prefix.search(Math.min(budget / 2, last - nodes()), run);
            if (finding == Finding.REFUTED) {
                return finding;
            }
            arranged = finding == Finding.FEASIBLE ? prefix.schedule().order() : arranged;
        }
        completion.first = arranged;
        return completion.search(budget / 8, run) == Finding.FEASIBLE ? Finding.FEASIBLE : Finding.UNDECIDED;
    }

    /** Searches forward from given first jobs. Its failures prove nothing. */
    private static final class Completion extends ForwardSearch {
        int[] first = {};

        Completion(Windows windows, long tableBytes) {
            super(windows, tableBytes);
        }

        @Override
        boolean descend(int depth) {
            if (depth >= first.length) {
                return super.descend(depth);
            }
            if (placed[depth] >= 0) {
                return false;
            }
            append(depth, first[depth]);
            return true;
        }

        /** The forced jobs say nothing about their states, nor about the order of those that start with them. */
        @Override
        void exhausted(int depth) {
            if (depth > first.length) {
                super.exhausted(depth);
            }
        }
    }
}
