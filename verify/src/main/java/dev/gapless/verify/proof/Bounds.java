package dev.gapless.verify.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;

/**
 * The bounds of all variables, and their propagation. A <em>view</em> is a variable (an even number) or its negative
 * (the next odd one), so only lower bounds are kept. The <em>root</em> is what holds without a step's assumptions.
 */
final class Bounds {
    static final int MAX_SIZE = 4_000_000;
    static final long MAX_WORK = 1_000_000_000;

    /** The constant 0. */
    static final int ZERO = 0;

    /** The constant 1, and so the guard that always holds. */
    static final int TRUE = 2;

    private static final Rule[] NO_RULES = {};
    /** Fills a place that a cited clause has left, so that forgetting the clause frees its memory. */
    private static final Rule VACANT = new Gap(ZERO, ZERO, ZERO, 0, null);

    private long[] least = new long[4];
    private long[] root = new long[4];
    /** How many pushes in a row gave a view its bound. */
    private int[] chain = new int[4];

    private Rule[][] watchers = {NO_RULES, NO_RULES, NO_RULES, NO_RULES};
    private int[] watcherCount = new int[4];
    /** The views that differ from the root. */
    private int[] trail = new int[4];

    private int trailSize;
    /** A ring of the views whose watchers are due. */
    private int[] queue = new int[4];

    private boolean[] queued = new boolean[4];
    private int head;
    private int waiting;
    private final Set<Rule> dueSums = new LinkedHashSet<>();
    private final List<Rule> added = new ArrayList<>();
    private int views;
    private int times;
    private int size;
    private long work;
    private boolean crossed;

    Bounds() {
        variable(0, 0);
        variable(1, 1);
    }

    static int minus(int view) {
        return view ^ 1;
    }

    int flag() {
        return variable(0, 1);
    }

    int time(long most) {
        times++;
        return variable(0, most);
    }

    /** Variables and rules are added only at the root, and take effect in {@link #settleRoot}. */
    private int variable(long from, long to) {
        BadProof.limit(++size, MAX_SIZE, "variables and rules");
        if (views == least.length) {
            int room = 2 * views;
            least = Arrays.copyOf(least, room);
            root = Arrays.copyOf(root, room);
            chain = Arrays.copyOf(chain, room);
            watchers = Arrays.copyOf(watchers, room);
            Arrays.fill(watchers, views, room, NO_RULES);
            watcherCount = Arrays.copyOf(watcherCount, room);
            trail = new int[room];
            queue = new int[room];
            queued = new boolean[room];
        }
        least[views] = from;
        root[views++] = from;
        least[views] = -to;
        root[views++] = -to;
        return views - 2;
    }

    void add(Rule rule) {
        BadProof.limit(++size, MAX_SIZE, "variables and rules");
        watch(rule);
        added.add(rule);
    }

    void clause(Clause.Literal... literals) {
        add(new Clause(List.of(literals)));
    }

    /** guard ⇒ y ≥ x + constant. Both are times, as {@link #push} relies on. */
    void gap(int guard, int y, int x, long constant) {
        add(new Gap(guard, y, x, constant, null));
    }

    /** guard ⇒ y ≥ map(x). */
    void map(int guard, int y, int x, LongUnaryOperator map) {
        add(new Gap(guard, y, x, 0, map));
    }

    /** guard ⇒ view ≥ value. */
    void implies(int guard, int view, long value) {
        if (least[view] < value) {
            add(new Gap(guard, view, ZERO, value, null));
        }
    }

    void notBoth(int flag, int other) {
        implies(flag, minus(other), 0);
    }

    void sum(Map<Integer, Long> factors, long limit) {
        add(new Sum(factors, BigInteger.valueOf(limit), this));
    }

    private void watch(Rule rule) {
        for (int view : rule.triggers()) {
            if (watcherCount[view] == watchers[view].length) {
                watchers[view] = Arrays.copyOf(watchers[view], 2 * watcherCount[view] + 2);
            }
            watchers[view][watcherCount[view]++] = rule;
        }
    }

    long least(int view) {
        return least[view];
    }

    long most(int view) {
        return -least[minus(view)];
    }

    /** Whether a contradiction has been reached. */
    boolean crossed() {
        return crossed;
    }

    void cross() {
        crossed = true;
    }

    void lower(int view, long value) {
        raise(minus(view), -value);
    }

    void raise(int view, long value) {
        if (value <= least[view]) {
            return;
        }
        if (value > most(view)) {
            crossed = true;
            return;
        }
        if (least[view] == root[view]) {
            trail[trailSize++] = view;
        }
        least[view] = value;
        chain[view] = 0;
        if (!queued[view]) {
            queued[view] = true;
            queue[(head + waiting++) & (queue.length - 1)] = view;
        }
    }

    /**
     * Applies to ≥ from + constant, which holds. A chain of more pushes than there are times has raised some time
     * from its own earlier bound, so the constants around that cycle add up to more than 0.
     */
    void push(int from, int to, long constant) {
        if (least[from] + constant > least[to]) {
            raise(to, least[from] + constant);
            chain[to] = crossed ? 0 : chain[from] + 1;
            crossed |= chain[to] > times + 1;
        }
    }

    void spend(long amount) {
        work += amount;
        BadProof.limit(work, MAX_WORK, "units of work in a step");
    }

    /** Propagates, and makes the outcome the root. A contradiction then stays for good. */
    void settleRoot() {
        added.forEach(rule -> rule.propagate(this));
        added.clear();
        propagate();
        for (int i = 0; i < trailSize; i++) {
            root[trail[i]] = least[trail[i]];
        }
        reset();
    }

    /** Propagates the rules and, this once, some clauses. */
    void propagateWith(Collection<Clause> cited) {
        for (Clause clause : cited) {
            spend(clause.size());
            watch(clause);
            clause.propagate(this);
        }
        propagate();
        for (Clause clause : cited) {
            for (int view : clause.triggers()) {
                watchers[view][--watcherCount[view]] = VACANT;
            }
        }
    }

    private void propagate() {
        while (!crossed && (waiting > 0 || !dueSums.isEmpty())) {
            if (waiting == 0) {
                // Sums are long, so they wait until all else is done.
                Rule sum = dueSums.iterator().next();
                dueSums.remove(sum);
                sum.propagate(this);
            } else {
                wake(dequeue());
            }
        }
    }

    private void wake(int view) {
        Rule[] rules = watchers[view];
        spend(watcherCount[view]);
        for (int i = watcherCount[view] - 1; i >= 0 && !crossed; i--) {
            if (rules[i] instanceof Sum) {
                dueSums.add(rules[i]);
            } else {
                rules[i].propagate(this);
            }
        }
    }

    private int dequeue() {
        int view = queue[head];
        head = (head + 1) & (queue.length - 1);
        waiting--;
        queued[view] = false;
        return view;
    }

    /** Undoes a step's assumptions, which were made at a root without contradiction. */
    void backToRoot() {
        reset();
        crossed = false;
    }

    private void reset() {
        while (trailSize > 0) {
            int view = trail[--trailSize];
            least[view] = root[view];
            chain[view] = 0;
        }
        while (waiting > 0) {
            dequeue();
        }
        dueSums.clear();
        work = 0;
    }
}
