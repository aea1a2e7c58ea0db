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
import java.util.function.Supplier;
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
    /** The mean duration above which cells are priced. */
    private static final long FINE_DURATION = 16;

    private static final long WAIT_MILLIS = 1;

    private final PreemptiveMachine problem;
    private final Prices rootPrices;
    private final long scale;
    private final long ceiling;
    private final long capacity;
    private final Supplier<Ascent> ascents;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingLong(Node::value));

    /** The values of the nodes whose subtrees threads are working on. */
    private final PriorityQueue<Long> taken = new PriorityQueue<>();

    /** Kept for what they have learnt about splits. */
    private final Queue<Brancher> resting = new ConcurrentLinkedQueue<>();

    private final AtomicReference<double @Nullable []> hint = new AtomicReference<>();

    /** A search for schedules that cost less than the ceiling, which keeps about {@code capacity} nodes. */
    PriceTree(PreemptiveMachine problem, Node root, Supplier<Ascent> ascents, long ceiling, long capacity) {
        this.problem = problem;
        this.ascents = ascents;
        scale = ascents.get().relaxation.scale;
        this.ceiling = ceiling;
        this.capacity = capacity;

        rootPrices = root.prices();
        open.add(root);
    }

    /** A search to beat the run's best, which must exist. The root is priced until it stalls or the run stops. */
    public static PriceTree of(PreemptiveMachine problem, Run<Pieces> run) {
        return fine(problem) ? onCells(problem, run) : onSlots(problem, run);
    }

    /** Prices every slot, which {@link #refusal} must allow. */
    static PriceTree onSlots(PreemptiveMachine problem, Run<Pieces> run) {
        UnitSlotPrices found = UnitSlotPrices.of(problem, run);
        long[] prices = found.prices().stream().mapToLong(Long::longValue).toArray();
        Node root = new Node(new EventWindows(problem), new Prices(Grid.ofSlots(problem.horizon()), prices), 0);
        return new PriceTree(
                problem,
                root,
                () -> new VolumeAlgorithm(problem, new LagrangianRelaxation(problem)),
                run.upper(),
                nodesThatFit(problem, prices.length));
    }

    /** Prices cells of slots, for any horizon. */
    static PriceTree onCells(PreemptiveMachine problem, Run<Pieces> run) {
        EventWindows windows = EventWindows.costingAtMost(problem, run.upper());
        long scale = CellRelaxation.scaleFor(problem, windows);
        Node root = CellPrices.root(problem, windows, scale, run);
        // A node has cuts as well as prices, and gains one of each at every split.
        return new PriceTree(
                problem,
                root,
                () -> new VolumeAlgorithm(problem, new CellRelaxation(problem, scale)),
                run.upper(),
                nodesThatFit(problem, 4 * root.prices().grid.cells()));
    }

    /** Whether jobs are so long, or slots so many, that cells serve better than slots. */
    public static boolean fine(PreemptiveMachine problem) {
        return problem.totalWork() > FINE_DURATION * problem.jobs()
                || refusal(problem).isPresent();
    }

    /** Why the problem has too many slots to price each one, if it has. */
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
        Brancher brancher =
                Objects.requireNonNullElseGet(resting.poll(), () -> new Brancher(problem, ascents.get(), hint::set));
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

    /** Runs {@link PriceSweeps} from the root's prices. The problem must suit them. */
    public void sweep(Run<Pieces> run) {
        if (!PriceSweeps.suit(problem)) {
            throw new IllegalArgumentException("the problem does not suit sweeps");
        }
        PriceSweeps.run(problem, rootPrices.copy(), run);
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

    private static long nodesThatFit(PreemptiveMachine problem, int numbers) {
        long bytes = Long.BYTES * (numbers + 4L * problem.jobs()) + 200;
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
