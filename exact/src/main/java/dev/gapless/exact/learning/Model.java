package dev.gapless.exact.learning;

import java.util.ArrayList;
import java.util.List;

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

    final LongList initial = new LongList();
    final List<long[]> clauses = new ArrayList<>();
    final List<Edge> edges = new ArrayList<>();
    final List<Propagator.Constraint> constraints = new ArrayList<>();
    final LongList decisions = new LongList();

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

    /** At least one of the literals holds. */
    public void clause(long... literals) {
        clauses.add(literals);
    }

    /** Whenever the guard, a Boolean or {@link Literals#TRUE}, holds: to ≥ from + distance. */
    public void edge(int from, int to, int distance, long guard) {
        edges.add(new Edge(from, to, distance, guard));
    }

    /** Σ terms ≤ limit + perCeiling × the ceiling. No variable may appear twice, and nothing may overflow. */
    public void sum(List<Term> terms, long limit, long perCeiling) {
        List<Term> positive = terms.stream()
                .filter(term -> term.factor != 0)
                .map(term -> term.factor > 0 ? term : new Term(-term.factor, term.view ^ 1))
                .toList();
        constraints.add((trail, id) -> new LinearSum(positive, limit, perCeiling, trail, id));
    }

    /** Adds reasoning about a machine's capacity. It is redundant: the order of each pair needs edges too. */
    public void machine(List<Task> tasks) {
        constraints.add((trail, id) -> new Disjunctive(tasks, trail));
    }
}
