package dev.gapless.heuristics.shop.tabu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Good schedules that are kept apart, shared by all threads. Time passes in eras, each with a larger pool and longer
 * searches than the last. Within an era the spacing asked of members shrinks to nothing, as in Constantino and Segura
 * (2022), so the pool explores first and converges last without knowing the time limit. Thread-safe.
 */
final class ElitePool {
    private static final int SMALLEST = 5;
    private static final int LARGEST = 30;
    private static final long FIRST_PATIENCE_PER_NODE = 5;
    private static final double CHILDREN_PER_MEMBER = 8;
    private static final int LAST_DOUBLING = 10;

    /** The spacing at the start of an era, as a share of the breadth. */
    private static final double SPACING = 0.3;

    private final FixedStructure structure;
    private final List<Member> members = new ArrayList<>();
    private int era;
    private int children;

    /** The mean distance from the latest newcomer to the other members. */
    private double breadth;

    /** A schedule with its distance to each member. */
    private static final class Member {
        final Snapshot schedule;
        final Map<Member, Long> distance = new HashMap<>();

        Member(Snapshot schedule) {
            this.schedule = schedule;
        }
    }

    ElitePool(FixedStructure structure) {
        this.structure = structure;
    }

    /** How many steps without gain end a search. */
    synchronized long patience() {
        return (FIRST_PATIENCE_PER_NODE * structure.size) << Math.min(era, LAST_DOUBLING);
    }

    /** Two different members, or none while the pool needs newcomers. */
    synchronized List<Snapshot> parents(SplittableRandom random) {
        if (members.size() < capacity()) {
            return List.of();
        }
        int one = random.nextInt(members.size());
        int other = (one + random.nextInt(1, members.size())) % members.size();
        return List.of(members.get(one).schedule, members.get(other).schedule);
    }

    synchronized void add(Snapshot schedule, ToLongFunction<Snapshot> distanceTo) {
        Member newcomer = new Member(schedule);
        for (Member member : members) {
            long distance = distanceTo.applyAsLong(member.schedule);
            newcomer.distance.put(member, distance);
            member.distance.put(newcomer, distance);
        }
        // First among equals, so that the pool drifts across plateaus.
        members.add(0, newcomer);
        members.sort(Comparator.comparingLong(member -> member.schedule.cost));
        if (members.size() <= capacity()) {
            breadth = newcomer.distance.values().stream()
                    .mapToLong(each -> each)
                    .average()
                    .orElse(0);
            return;
        }
        double left = 1 - ++children / (CHILDREN_PER_MEMBER * capacity());
        Member crowded = crowded(Math.max(1, SPACING * breadth * left));
        remove(crowded == null ? members.get(members.size() - 1) : crowded);
        if (left <= 0) {
            era++;
            children = 0;
            for (Member close = crowded(SPACING * breadth + 1); close != null; close = crowded(SPACING * breadth + 1)) {
                remove(close);
            }
        }
    }

    private int capacity() {
        return Math.min(LARGEST, SMALLEST + 2 * era);
    }

    /** The worse of the closest two members, if they are closer than the spacing. */
    private @Nullable Member crowded(double spacing) {
        Member found = null;
        double least = spacing;
        for (int worse = 1; worse < members.size(); worse++) {
            for (Member better : members.subList(0, worse)) {
                long distance = Objects.requireNonNull(better.distance.get(members.get(worse)));
                if ((double) distance < least) {
                    least = (double) distance;
                    found = members.get(worse);
                }
            }
        }
        return found;
    }

    private void remove(Member leaver) {
        members.remove(leaver);
        members.forEach(member -> member.distance.remove(leaver));
    }
}
