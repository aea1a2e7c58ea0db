package dev.gapless.exact.learning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables and constraints that an {@link Engine} is built from. Several engines may share one. */
public final class Model {
    /** No value may be larger, so that three can be added in an {@code int}. */
    public static final int MAX_VALUE = 1 << 29;

    /** Whenever the guard holds, to ≥ from + distance. */
    record Edge(int from, int to, int distance, long guard) {}

    /** A term of a sum. */
    public record Term(long factor, int view) {}

    /** Work that occupies a machine if it is present, and then starts no later than {@code latest}. */
    public record Task(int start, int duration, long present, int latest) {}

    /** An amount of a resource that is held from a start to a later end, if its holder is present. */
    public record Use(int start, Moment end, int amount, long present) {}

    /** Two starts, and how far each must lie after the other if it goes second. */
    record Order(int first, int second, int forwardGap, int backwardGap) {}

    final Map<Integer, Order> orders = new HashMap<>();
    final LongList splittable = new LongList();

    /** None where engines branch by activity alone. */
    @Nullable
    Emphasis emphasis;

    final LongList initial = new LongList();
    final List<long[]> clauses = new ArrayList<>();
    final List<Edge> edges = new ArrayList<>();
    final List<Propagator.Constraint> constraints = new ArrayList<>();
    final LongList decisions = new LongList();
    final LongList lazyDecisions = new LongList();
    final LongList searched = new LongList();

    public Model() {
        integer(0, 0);
    }

    /** A new variable's view. It is never branched on: in a solution it takes its lower bound. */
    public int integer(int least, int most) {
        initial.add(least);
        initial.add(-most);
        return initial.size - 2;
    }

    /** A new Boolean to branch on. */
    public long decision() {
        int view = integer(0, 1);
        decisions.add(view);
        return Literals.atLeast(view, 1);
    }

    /** A new Boolean that is branched on only once a conflict or a violated constraint has shown that it matters. */
    public long lazyDecision() {
        int view = integer(0, 1);
        lazyDecisions.add(view);
        return Literals.atLeast(view, 1);
    }

    /** A new variable's view. After the Booleans, its range is halved, lower half first, until one value is left. */
    public int searchedInteger(int least, int most) {
        int view = integer(least, most);
        searched.add(view);
        return view;
    }

    /** Says that a Boolean orders two tasks, which only guides branching; see {@link Contention}. */
    public void describeOrder(long literal, int first, int second, int forwardGap, int backwardGap) {
        orders.put(Literals.view(literal), new Order(first, second, forwardGap, backwardGap));
    }

    /** Has engines branch by {@link Contention} instead of by activity alone. */
    public void branchOnContention(Emphasis chosen) {
        emphasis = chosen;
    }

    /** Lets an integer that is active in conflicts be split at the bound last blamed, lower side first. */
    public void allowSplits(int view) {
        splittable.add(view);
    }

    /** At least one of the literals holds. */
    public void clause(long... literals) {
        clauses.add(literals);
    }

    /** Whenever the guard, a Boolean or {@link Literals#TRUE}, holds: to ≥ from + distance. */
    public void edge(int from, int to, int distance, long guard) {
        edges.add(new Edge(from, to, distance, guard));
    }

    /** Whenever the guard holds, to ≥ map(from). Unless the two are one view, map(x) − x only rises or only falls. */
    public void edge(int from, int to, RisingMap map, long guard) {
        RisingMap mirrored = map.mirrored();
        constraints.add((trail, id) -> new MappedEdge(from, to, map, guard, trail, id));
        constraints.add((trail, id) -> new MappedEdge(to ^ 1, from ^ 1, mirrored, guard, trail, id));
    }

    /**
     * The uses, by falling amount, never hold more than the capacity together.
     *
     * @param before for any two present uses, a literal that has the first end before the second starts
     */
    public void resource(List<Use> uses, int capacity, long[][] before) {
        constraints.add((trail, id) -> new Cumulative(uses, capacity, before, trail));
    }

    /** Σ terms ≤ limit + perCeiling × the ceiling. No variable may appear twice, and nothing may overflow. */
    public void sum(List<Term> terms, long limit, long perCeiling) {
        List<Term> positive = positive(terms);
        constraints.add((trail, id) ->
                new LinearSum(positive, limit, perCeiling, emphasis != null && !emphasis.narrowWindows(), trail, id));
    }

    /**
     * Adds reasoning by {@link DelayCosts} about the sum Σ terms ≤ limit + the ceiling, unless it has too many terms.
     * It is redundant: the sum itself is needed too.
     */
    public void priceDelays(List<Term> terms, long limit) {
        List<Term> positive = positive(terms);
        if (!positive.isEmpty() && positive.size() <= LongestPaths.MAX_SINKS) {
            constraints.add((trail, id) -> new DelayCosts(positive, limit, edges, trail, id));
        }
    }

    /** Adds reasoning about a machine's capacity. It is redundant: the order of each pair needs edges too. */
    public void machine(List<Task> tasks) {
        constraints.add((trail, id) -> new Disjunctive(tasks, trail));
    }

    /** While present, a task runs before or after each present rival, as the Boolean for that rival says. */
    public void apart(Task task, List<Task> rivals, long[] precedes) {
        constraints.add((trail, id) -> new OptionalOrders(task, rivals, precedes, trail, id));
    }

    private static List<Term> positive(List<Term> terms) {
        return terms.stream()
                .filter(term -> term.factor != 0)
                .map(term -> term.factor > 0 ? term : new Term(-term.factor, term.view ^ 1))
                .toList();
    }
}
