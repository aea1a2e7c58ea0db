package dev.gapless.core.search;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** The schedules of a shop that no other one added is as good as on every chosen criterion. Thread-safe. */
public final class ParetoArchive {
    private final Shop shop;
    private final List<Criterion> criteria;
    private final boolean onMakespan;
    private final boolean onMaxWorkload;
    private final boolean onTotalWorkload;
    private final boolean onOthers;

    /** Replaced on each change, so that searches can read it without a lock. */
    private volatile Member[] members = {};

    private final AtomicLong changes = new AtomicLong();

    /** A schedule with its objectives. */
    public record Member(Totals terms, ShopSolution solution) {}

    /** Criteria other than the makespan and the workloads must count in the shop's objective. */
    public ParetoArchive(Shop shop, List<Criterion> criteria) {
        this.shop = shop;
        this.criteria = List.copyOf(criteria);
        onMakespan = criteria.contains(Criterion.MAKESPAN);
        onMaxWorkload = criteria.contains(Criterion.MAX_WORKLOAD);
        onTotalWorkload = criteria.contains(Criterion.TOTAL_WORKLOAD);
        onOthers = !Criterion.LOADS.containsAll(criteria);
    }

    public List<Criterion> criteria() {
        return criteria;
    }

    public List<Member> members() {
        return List.of(members);
    }

    /** How often the members have changed. */
    public long changes() {
        return changes.get();
    }

    /** Whether a schedule with these three values might be kept. It allocates nothing. */
    public boolean wants(long makespan, long maxWorkload, long totalWorkload) {
        for (Member member : members) {
            Totals held = member.terms;
            if ((!onMakespan || held.makespan() <= makespan)
                    && (!onMaxWorkload || held.maxWorkload() <= maxWorkload)
                    && (!onTotalWorkload || held.totalWorkload() <= totalWorkload)) {
                return onOthers;
            }
        }
        return true;
    }

    public synchronized void add(ShopSolution solution) {
        Totals terms = ShopSolutions.terms(shop, solution);
        Totals corner = terms.only(criteria);
        if (Stream.of(members).noneMatch(member -> member.terms.within(corner))) {
            members = Stream.concat(
                            Stream.of(members).filter(member -> !terms.within(member.terms.only(criteria))),
                            Stream.of(new Member(terms, solution)))
                    .toArray(Member[]::new);
            changes.incrementAndGet();
        }
    }
}
