package dev.gapless.exact.preemptive;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.Indices;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Branch-and-bound on the order of the jobs' first and last slots, for few jobs with times of any size. An {@link
 * EventTiming} bounds a node. Where it puts more work between two events than fits, two events there are ordered.
 */
public final class EventSearch implements Method<PreemptiveMachine, Pieces> {
    private static final int MAX_JOBS = 10;

    @Override
    public MethodInfo info() {
        return MethodInfo.exact("event-search", "Orders the starts and ends of a few jobs, however long they are.")
                .supporting(Feature.EARLINESS_FROM_COMPLETION);
    }

    @Override
    public Class<PreemptiveMachine> problemType() {
        return PreemptiveMachine.class;
    }

    @Override
    public Optional<String> refusal(PreemptiveMachine problem) {
        return problem.jobs() <= MAX_JOBS
                ? Optional.empty()
                : Optional.of("it has " + problem.jobs() + " jobs, and the limit is " + MAX_JOBS);
    }

    @Override
    public void solve(PreemptiveMachine problem, Run<Pieces> run) {
        Support.of(Feature.EARLINESS_FROM_COMPLETION).require(problem.features(), "the search on events");
        EventOrder order = new EventOrder(problem);
        EventTiming root = new EventTiming(problem, order, new long[order.events()]);
        run.bound(root.cost());
        if (exhaust(problem, root, run)) {
            run.bound(run.upper());
        }
    }

    /** Whether nothing better than the run's best is left under the node. */
    private static boolean exhaust(PreemptiveMachine problem, EventTiming node, Run<Pieces> run) {
        if (node.cost() >= run.upper()) {
            return true;
        }
        if (run.stopped()) {
            return false;
        }
        run.count("nodes", 1);
        int[] byTime = Indices.sortedBy(node.slot.length, event -> node.slot[event]);
        int crowded = mostCrowded(node, byTime);
        if (crowded == 0) {
            run.offer(schedule(problem, node, byTime));
            return true;
        }
        Pair pair = undecidedPair(node, crowded, problem.horizon());
        EventTiming kept = new EventTiming(problem, node.order.with(pair.early, pair.late), node.slot);
        EventTiming swapped = new EventTiming(problem, node.order.with(pair.late, pair.early), node.slot);
        boolean keptFirst = kept.cost() <= swapped.cost();
        return exhaust(problem, keptFirst ? kept : swapped, run) && exhaust(problem, keptFirst ? swapped : kept, run);
    }

    private record Pair(int early, int late) {}

    /** The run of successive events whose work exceeds its slots by most, or none. */
    private static int mostCrowded(EventTiming node, int[] byTime) {
        int crowded = 0;
        long most = 0;
        for (int from = 0; from < byTime.length; from++) {
            int events = 0;
            for (int to = from; to < byTime.length; to++) {
                events |= 1 << byTime[to];
                long excess = node.order.slots(events) - (node.slot[byTime[to]] - node.slot[byTime[from]] + 1);
                if (excess > most) {
                    most = excess;
                    crowded = events;
                }
            }
        }
        return crowded;
    }

    /**
     * The two that lie farthest apart, and two starts or two ends before others, since those decide which jobs lie
     * within which. There are some, because events in a known order have room for their work.
     */
    private static Pair undecidedPair(EventTiming node, int events, long horizon) {
        Pair best = new Pair(0, 0);
        long most = -1;
        for (int early = 0; early < node.slot.length; early++) {
            for (int late = 0; late < node.slot.length; late++) {
                long apart = node.slot[late] - node.slot[early];
                long merit = apart + (node.order.alike(early, late) ? horizon : 0);
                boolean among = early != late && ((events >> early) & (events >> late) & 1) == 1;
                if (among && apart >= 0 && merit > most && !node.order.precedes(early, late)) {
                    most = merit;
                    best = new Pair(early, late);
                }
            }
        }
        return best;
    }

    /** The slots between the events go to the open jobs, the one that ends first before the others. */
    private static Pieces schedule(PreemptiveMachine problem, EventTiming node, int[] byTime) {
        EventOrder order = node.order;
        int[] byEnd = Indices.sortedBy(problem.jobs(), job -> node.slot[order.last[job]]);
        long[] inner = IntStream.range(0, problem.jobs())
                .mapToLong(job -> problem.duration(job) - 2)
                .toArray();
        List<Pieces.Piece> pieces = new ArrayList<>();
        long now = 0;
        for (int event : byTime) {
            for (int job : byEnd) {
                long work = Math.min(inner[job], node.slot[event] - now);
                if (work > 0 && node.slot[order.first[job]] < now) {
                    append(pieces, job, now, now + work);
                    inner[job] -= work;
                    now += work;
                }
            }
            now = node.slot[event] + 1;
            append(pieces, order.job[event], now - 1, now);
        }
        return new Pieces(pieces);
    }

    private static void append(List<Pieces.Piece> pieces, int job, long start, long end) {
        int last = pieces.size() - 1;
        boolean joins =
                last >= 0 && pieces.get(last).job() == job && pieces.get(last).end() == start;
        long from = joins ? pieces.remove(last).start() : start;
        pieces.add(new Pieces.Piece(job, from, end));
    }
}
