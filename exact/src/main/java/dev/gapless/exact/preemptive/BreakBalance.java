package dev.gapless.exact.preemptive;

import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.search.Indices;
import dev.gapless.exact.preemptive.Prefix.Open;

/**
 * Lengthens the breaks of a mirrored prefix. The jobs in a break could all run a slot sooner at no cost to the job
 * around them. So the break must reach back to enough early jobs to outweigh what its late ones would gain.
 */
final class BreakBalance {
    private final PreemptiveMachine problem;
    private final RemainingCosts remaining;
    private final long scale;
    /** The jobs by the start that puts them on time, latest first. */
    private final int[] byOnTime;

    BreakBalance(PreemptiveMachine problem, RemainingCosts remaining, long scale) {
        this.problem = problem;
        this.remaining = remaining;
        this.scale = scale;
        byOnTime = Indices.sortedBy(problem.jobs(), job -> problem.duration(job) - problem.due(job));
    }

    /** What the open jobs pay beyond their share of the prefix's value. */
    long extra(Prefix prefix) {
        int from = prefix.breaksOff ? remaining.breakEnd[prefix.end] : prefix.end;
        int resumed = from;
        long balance = 0;
        long extra = 0;
        Prefix piece = prefix;
        for (Open open = prefix.open; open != null && prefix.end < remaining.horizon; open = open.outer()) {
            for (; piece.before != null && piece.job != open.job(); piece = piece.before) {
                balance += costOfSooner(piece);
            }
            resumed = Math.max(resumed, balanced(prefix, open, balance));
            long[] costs = remaining.resumingFrom[open.job()][open.left()];
            extra += costs[resumed] - costs[from];
        }
        return extra;
    }

    /** Without work in process, which stays the same when both ends of a job move. */
    private long costOfSooner(Prefix piece) {
        long[] starts = remaining.startCost[piece.job];
        long[] ends = remaining.endCost[piece.job];
        long wip = scale * problem.wipRate(piece.job);
        return (piece.starts ? starts[piece.begin() + 1] - starts[piece.begin()] + wip : 0)
                + (piece.breaksOff ? 0 : ends[piece.end + 1] - ends[piece.end] - wip);
    }

    /** The first mirrored time by which the unfinished jobs could bring the balance up to 0. */
    private int balanced(Prefix prefix, Open around, long balance) {
        long sum = balance;
        long time = 0;
        for (int index = 0; index < byOnTime.length && sum < 0; index++) {
            int job = byOnTime[index];
            if (prefix.waits(job) || openInside(prefix, around, job)) {
                sum += scale * problem.earlinessRate(job);
                time = remaining.horizon - problem.due(job) + problem.duration(job);
            }
        }
        return sum < 0 ? remaining.horizon : (int) Math.min(remaining.horizon, time);
    }

    private static boolean openInside(Prefix prefix, Open around, int job) {
        for (Open open = prefix.open; open != null && open.job() != around.job(); open = open.outer()) {
            if (open.job() == job) {
                return true;
            }
        }
        return false;
    }
}
