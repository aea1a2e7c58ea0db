package dev.gapless.heuristics.shop.general;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** The lists of one era, which all threads share. They must keep a distance, which shrinks to nothing as it passes. */
final class Population {
    final double seconds;

    private final long began = System.nanoTime();
    private final double firstDistance;
    private final List<Member> members = new ArrayList<>();

    /** A list of options, with the ends of its operations. */
    record Member(int[] list, int[] end, long cost) {}

    /** The distance is a mean difference of ends. */
    Population(double seconds, double firstDistance) {
        this.seconds = seconds;
        this.firstDistance = firstDistance;
    }

    /** The part of the era that has passed. */
    double done() {
        return (double) (System.nanoTime() - began) / 1e9 / seconds;
    }

    synchronized void found(Member founder) {
        members.add(founder);
    }

    synchronized Member draw(SplittableRandom random) {
        return members.get(random.nextInt(members.size()));
    }

    synchronized boolean costsMoreThan(long cost) {
        return members.stream().allMatch(member -> member.cost() > cost);
    }

    /** A newcomer competes with the nearest member if that is too near, and otherwise with the worst. */
    synchronized void admit(Member newcomer) {
        Member rival = Collections.min(members, Comparator.comparingDouble(member -> apart(member, newcomer)));
        if (apart(rival, newcomer) > firstDistance * (1 - done())) {
            rival = Collections.max(members, Comparator.comparingLong(Member::cost));
        }
        if (newcomer.cost() < rival.cost()) {
            members.set(members.indexOf(rival), newcomer);
        }
    }

    private static double apart(Member one, Member other) {
        long sum = 0;
        for (int op = 0; op < one.end().length; op++) {
            sum += Math.abs(one.end()[op] - other.end()[op]);
        }
        return (double) sum / one.end().length;
    }
}
