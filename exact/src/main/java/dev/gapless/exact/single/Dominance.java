package dev.gapless.exact.single;

/**
 * Rules that hold for one optimal schedule: that whose word of job numbers comes first in dictionary order. Each rule
 * forbids only what an exchange makes cheaper, or as cheap and earlier in that order, so they all hold together.
 */
final class Dominance {
    private final Jobs jobs;
    private final boolean[][] precedes;
    private final int[] firstEnd;
    private final int[] lastEnd;

    Dominance(Jobs jobs, Budget budget) {
        this.jobs = jobs;
        precedes = new boolean[jobs.count + 1][jobs.count + 1];
        firstEnd = jobs.duration.clone();
        lastEnd = new int[jobs.count + 1];
        for (int job = 0; job <= jobs.count; job++) {
            lastEnd[job] = jobs.horizon;
        }
        for (int first = 0; first < jobs.count; first++) {
            for (int second = first + 1; second < jobs.count; second++) {
                if (exchangeable(first, second) && losesMoreByWaiting(first, second, budget)) {
                    precedes[first][second] = true;
                    firstEnd[second] += jobs.duration[first];
                    lastEnd[first] -= jobs.duration[second];
                }
            }
        }
        for (int job = 0; job <= jobs.count; job++) {
            firstEnd[job] = Math.max(firstEnd[job], jobs.release[job] + jobs.duration[job]);
            lastEnd[job] = Math.min(lastEnd[job], jobs.deadline[job]);
        }
    }

    boolean precedes(int first, int second) {
        return precedes[first][second];
    }

    int firstEnd(int job) {
        return firstEnd[job];
    }

    int lastEnd(int job) {
        return lastEnd[job];
    }

    /** Whether two jobs may run back to back from a start. */
    boolean allows(int start, int first, int second) {
        if (first == second) {
            return first == jobs.idle;
        }
        if (precedes[second][first]) {
            return false;
        }
        int middle = start + jobs.duration[second];
        int end = middle + jobs.duration[first];
        if (!jobs.canEnd(second, middle) || !jobs.canEnd(first, end)) {
            return true;
        }
        long kept = jobs.cost(first, start + jobs.duration[first]) + jobs.cost(second, end);
        long swapped = jobs.cost(second, middle) + jobs.cost(first, end);
        return kept < swapped || (kept == swapped && first < second);
    }

    /** The same for three, given that both pairs of neighbours are allowed. */
    boolean allows(int start, int first, int second, int third) {
        if (first == third ? first != jobs.idle : precedes[third][first]) {
            return false;
        }
        long kept = cost(start, first, second, third);
        long word = word(first, second, third);
        return !beats(kept, word, start, second, third, first)
                && !beats(kept, word, start, third, first, second)
                && !beats(kept, word, start, third, second, first);
    }

    private boolean beats(long kept, long word, int start, int front, int middle, int back) {
        long other = cost(start, front, middle, back);
        return other < kept || (other == kept && word(front, middle, back) < word);
    }

    private long word(int first, int second, int third) {
        long base = jobs.count + 1L;
        return (first * base + second) * base + third;
    }

    private long cost(int start, int first, int second, int third) {
        int one = start + jobs.duration[first];
        int two = one + jobs.duration[second];
        int three = two + jobs.duration[third];
        return jobs.canEnd(first, one) && jobs.canEnd(second, two) && jobs.canEnd(third, three)
                ? jobs.cost(first, one) + jobs.cost(second, two) + jobs.cost(third, three)
                : Jobs.INFINITE;
    }

    /** Whether the first can always take an earlier place of the second, at no loss to the jobs between them. */
    private boolean exchangeable(int first, int second) {
        boolean shiftIsSafe = !jobs.waits && !jobs.waitingPays;
        return jobs.release[first] <= jobs.release[second]
                && jobs.deadline[first] <= jobs.deadline[second]
                && (jobs.duration[first] == jobs.duration[second]
                        || (shiftIsSafe && jobs.duration[first] < jobs.duration[second]));
    }

    private boolean losesMoreByWaiting(int first, int second, Budget budget) {
        int end = jobs.duration[second];
        while (end < jobs.horizon
                && jobs.cost(first, end + 1) - jobs.cost(first, end)
                        >= jobs.cost(second, end + 1) - jobs.cost(second, end)) {
            end++;
        }
        budget.spend(end);
        return end >= jobs.horizon;
    }
}
