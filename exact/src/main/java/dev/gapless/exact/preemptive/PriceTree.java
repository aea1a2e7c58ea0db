package dev.gapless.exact.preemptive;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.search.Indices;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Branch-and-bound on the jobs' starts and ends, bounded by slot prices. The node with the lowest bound goes first, so
 * the global bound rises throughout; once memory is full, subtrees are finished depth first. Any number of threads may
 * join, leave and return.
 */
public final class PriceTree {
    private static final double MAX_CELLS = 3e8;
    private static final double MAX_TABLE = 4e6;
    private static final double MAX_SLOTS = 2e5;
    private static final long WAIT_MILLIS = 1;

    private final PreemptiveMachine problem;
    private final long scale;
    private final long ceiling;
    private final long capacity;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingLong(Node::value));

    /** The values of the nodes whose subtrees threads are working on. */
    private final PriorityQueue<Long> taken = new PriorityQueue<>();

    /** Kept for what they have learnt about splits. */
    private final Queue<Brancher> resting = new ConcurrentLinkedQueue<>();

    private final AtomicReference<double @Nullable []> hint = new AtomicReference<>();

    /** A search for schedules that beat the run's best, which must exist. */
    public PriceTree(PreemptiveMachine problem, UnitSlotPrices root, Run<Pieces> run) {
        this(problem, root, run.upper(), nodesThatFit(problem));
    }

    /** A search for schedules that cost less than the ceiling, which keeps about {@code capacity} nodes. */
    PriceTree(PreemptiveMachine problem, UnitSlotPrices root, long ceiling, long capacity) {
        this.problem = problem;
        this.ceiling = ceiling;
        this.capacity = capacity;
        scale = root.scale();
        long[] prices = root.prices().stream().mapToLong(Long::longValue).toArray();
        open.add(new Node(new EventWindows(problem), new Node.Prices(prices), 0));
    }

    /** Why the problem has too many slots to price, if it has. */
    public static Optional<String> refusal(PreemptiveMachine problem) {
        double slots = (double) problem.horizon();
        double limit = Math.min(
                MAX_SLOTS,
                Math.min(
                        MAX_CELLS / (double) problem.totalWork(),
                        MAX_TABLE / (double) LagrangianRelaxation.longest(problem)));
        return slots <= limit
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "it would price %,.0f slots, and the limit for these durations is %,.0f",
                        slots,
                        Math.floor(limit)));
    }

    /** Searches on the calling thread until the tree is exhausted or the run stops. */
    public void work(Run<Pieces> run) {
        Brancher brancher = Objects.requireNonNullElseGet(resting.poll(), () -> new Brancher(problem, hint::set));
        Deque<Node> own = new ArrayDeque<>();
        long nodes = 0;
        for (Node top = take(run); top != null; top = take(run)) {
            own.push(top);
            do {
                Node node = own.pop();
                long upper = Math.min(ceiling, run.upper());
                if (node.value() <= (upper - 1) * scale) {
                    brancher.expand(node, upper, run).forEach(own::push);
                    nodes++;
                }
            } while (!own.isEmpty() && full() && !run.stopped());
            handBack(top, own, run);
        }
        resting.add(brancher);
        run.count("nodes", nodes);
    }

    /** Unbroken jobs, without idle time, in the order that the latest node's prices gave them. */
    public Optional<Pieces> suggestion() {
        double[] times = hint.get();
        if (times == null) {
            return Optional.empty();
        }
        List<Pieces.Piece> pieces = new ArrayList<>();
        long now = 0;
        for (int job : Indices.sorted(times.length, Comparator.comparingDouble(each -> times[each]))) {
            pieces.add(new Pieces.Piece(job, now, now + problem.duration(job)));
            now += problem.duration(job);
        }
        return Optional.of(new Pieces(pieces));
    }

    private static long nodesThatFit(PreemptiveMachine problem) {
        long bytes = Long.BYTES * problem.horizon() + 4L * Integer.BYTES * problem.jobs() + 160;
        return Runtime.getRuntime().maxMemory() / 4 / bytes;
    }

    private synchronized boolean full() {
        return open.size() >= capacity;
    }

    private synchronized @Nullable Node take(Run<Pieces> run) {
        try {
            while (open.isEmpty() && !taken.isEmpty() && !run.stopped()) {
                wait(WAIT_MILLIS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return null;
        }
        Node node = run.stopped() ? null : open.peek();
        if (node != null) {
            // Listed before it is removed, so that running out of memory cannot lose it from the bound.
            taken.add(node.value());
            open.remove();
        }
        return node;
    }

    private synchronized void handBack(Node top, Deque<Node> left, Run<Pieces> run) {
        open.addAll(left);
        left.clear();
        taken.remove(top.value());
        long least = Math.min(ceiling, run.upper()) * scale;
        least = open.isEmpty() ? least : Math.min(least, open.element().value());
        least = taken.isEmpty() ? least : Math.min(least, taken.element());
        run.bound(-Math.floorDiv(-least, scale));
        notifyAll();
    }
}
