package dev.gapless.heuristics.shop.rules;

import dev.gapless.core.problem.Calendar;
import dev.gapless.core.problem.Setups;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.TimeLimits;
import dev.gapless.heuristics.shop.floor.Chains;
import dev.gapless.heuristics.shop.floor.Floor;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Simulates a general shop. An operation waits at all its machines. One that is free picks by a priority, and the pick
 * goes, with the rest of its chain, to the machine on which it ends first.
 */
final class Dispatcher {
    /** Bounds the ranks computed in all, and so how deep a changing priority looks into a very long queue. */
    private static final int RANKINGS = 20_000_000;

    private static final int LEAST_DEPTH = 32;

    /** So often a pick that cannot start yet makes way for others. Then it books its time. */
    private static final int POSTPONEMENTS = 8;

    /** In the order in which they happen at one time. */
    private enum Kind {
        JOB_ARRIVES,
        OPERATION_ARRIVES,
        MACHINE_LOOKS,
        OPTION_IS_PICKED
    }

    private record Event(long time, Kind kind, double rank, int subject) {}

    private final Shop shop;
    private final Priority priority;
    private final BooleanSupplier hurry;
    private final Floor floor;
    private final Chains chains;
    private final List<NavigableSet<Integer>> queues;
    private final int[] postponed;
    private final int[] awaited;
    private final long[] arrival;

    /** By machine: whether it will look at its queue without being called. */
    private final boolean[] engaged;

    /** By machine, roughly when it will have done the work of the routes chosen so far. */
    private final long[] booked;

    private final PriorityQueue<Event> events = new PriorityQueue<>(Comparator.comparingLong(Event::time)
            .thenComparing(Event::kind)
            .thenComparingDouble(Event::rank)
            .thenComparingInt(Event::subject));

    private boolean hurried;
    private boolean failed;

    private Dispatcher(Shop shop, Priority priority, BooleanSupplier hurry) {
        this.shop = shop;
        this.priority = priority;
        this.hurry = hurry;
        floor = new Floor(shop);
        chains = new Chains(shop, floor);
        Comparator<Integer> order =
                Comparator.<Integer>comparingDouble(priority::key).thenComparingInt(option -> option);
        queues = Stream.<NavigableSet<Integer>>generate(() -> new TreeSet<>(order))
                .limit(shop.machines())
                .toList();
        postponed = new int[shop.operations()];
        awaited = new int[shop.jobs()];
        arrival = new long[shop.jobs()];
        engaged = new boolean[shop.machines()];
        booked = new long[shop.machines()];
    }

    /**
     * Nothing if a hard limit is broken. Once {@code hurry} holds, it takes the head of each queue and fills no gaps.
     */
    static Optional<ShopSolution> of(Shop shop, Priority priority, BooleanSupplier hurry) {
        return new Dispatcher(shop, priority, hurry).simulate();
    }

    private Optional<ShopSolution> simulate() {
        for (int job = 0; job < shop.jobs(); job++) {
            awaited[job] = shop.limits().predecessors(job).length + 1;
            release(job, shop.limits().release(job));
        }
        while (!events.isEmpty() && !failed) {
            Event event = events.remove();
            switch (event.kind()) {
                case JOB_ARRIVES -> arrive(shop.firstOperation(route(event.subject(), event.time())), event.time());
                case OPERATION_ARRIVES -> arrive(event.subject(), event.time());
                case MACHINE_LOOKS -> look(event.subject(), event.time());
                case OPTION_IS_PICKED -> pick(event.subject(), event.time());
            }
        }
        return failed ? Optional.empty() : Optional.of(floor.solution());
    }

    private void release(int job, long time) {
        arrival[job] = Math.max(arrival[job], time);
        if (--awaited[job] == 0) {
            events.add(new Event(arrival[job], Kind.JOB_ARRIVES, 0, job));
        }
    }

    /** The route that would end first behind the work that is booked. */
    private int route(int job, long now) {
        int best = shop.firstRoute(job);
        long least = Long.MAX_VALUE;
        for (int route = best; route < shop.endRoute(job); route++) {
            long end = estimate(route, now, false);
            if (end < least) {
                least = end;
                best = route;
            }
        }
        estimate(best, now, true);
        return best;
    }

    private long estimate(int route, long now, boolean book) {
        long time = now;
        for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
            long ready = time + shop.limits().minWait(op);
            int best = shop.firstOption(op);
            time = Long.MAX_VALUE;
            for (int each = best; each < shop.endOption(op); each++) {
                long duration = shop.duration(each);
                long end = duration == 0 ? ready : Math.max(ready, booked[shop.machine(each)]) + duration;
                if (end < time) {
                    time = end;
                    best = each;
                }
            }
            if (book) {
                booked[shop.machine(best)] = Math.max(now, booked[shop.machine(best)]) + shop.duration(best);
            }
        }
        return time;
    }

    private void arrive(int op, long now) {
        if (shop.shortest(op) == 0 || shop.limits().fixedStart(op) != TimeLimits.NONE) {
            if (chains.placeAnywhere(op)) {
                proceed(op);
            } else {
                failed = true;
            }
            return;
        }
        for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
            int machine = shop.machine(option);
            queues.get(machine).add(option);
            if (!engaged[machine]) {
                engaged[machine] = true;
                lookAgain(machine, now);
            }
        }
    }

    private void lookAgain(int machine, long time) {
        events.add(new Event(shop.calendar(machine).firstFit(time, 1), Kind.MACHINE_LOOKS, 0, machine));
    }

    private void look(int machine, long now) {
        if (!hurried && hurry.getAsBoolean()) {
            hurried = true;
            floor.lookBack(0);
        }
        int previous = floor.lastBefore(machine, now + 1);
        if (previous != Setups.IDLE && floor.end(previous) > now) {
            lookAgain(machine, floor.end(previous));
            return;
        }
        int depth = priority.changes() && !hurried ? Math.max(LEAST_DEPTH, RANKINGS / shop.options()) : 1;
        int best = -1;
        double least = 0;
        for (int option : queues.get(machine)) {
            double rank = priority.rank(option, now, previous);
            if (best < 0 || rank < least) {
                least = rank;
                best = option;
            }
            if (--depth == 0) {
                break;
            }
        }
        engaged[machine] = best >= 0;
        if (best >= 0) {
            events.add(new Event(now, Kind.OPTION_IS_PICKED, least, best));
        }
    }

    private void pick(int option, long now) {
        int machine = shop.machine(option);
        int op = shop.operationOf(option);
        long free = now;
        if (queues.get(machine).contains(option)) {
            for (int each = shop.firstOption(op); each < shop.endOption(op); each++) {
                queues.get(shop.machine(each)).remove(each);
            }
            int base = floor.count();
            if (!chains.placeAnywhere(op)) {
                failed = true;
            } else if (mustWait(op, now) && chains.end(op) == op + 1 && postponed[op]++ < POSTPONEMENTS && !hurried) {
                events.add(new Event(floor.start(op), Kind.OPERATION_ARRIVES, 0, op));
                floor.keep(base);
            } else {
                proceed(op);
                free = floor.option(op) == option ? Math.max(now, floor.end(op)) : now;
            }
        }
        lookAgain(machine, free);
    }

    /** Whether an operation that was just placed starts later than its setup explains. */
    private boolean mustWait(int op, long now) {
        Calendar calendar = shop.calendar(shop.machine(floor.option(op)));
        return calendar.upTime(floor.start(op)) - calendar.upTime(now) > Math.max(0, floor.addedSetup(op));
    }

    /** Announces what comes after a chain that has been placed. */
    private void proceed(int head) {
        int end = chains.end(head);
        for (int op = head; op < end; op++) {
            failed |= floor.excess(op) > 0;
        }
        if (shop.isLast(end - 1)) {
            for (int next : shop.limits().successors(shop.jobOf(head))) {
                release(next, floor.end(end - 1));
            }
        } else {
            events.add(new Event(floor.end(end - 1) + shop.limits().minWait(end), Kind.OPERATION_ARRIVES, 0, end));
        }
    }
}
