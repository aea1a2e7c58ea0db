package dev.gapless.exact.shop;

import dev.gapless.core.problem.Calendar;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.TimeLimits;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import dev.gapless.exact.learning.Moment;
import dev.gapless.exact.learning.RisingMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The times of a {@link ShopEncoding}, and the rules that bind them within and between jobs. An operation's start is
 * also counted in the up time of each machine that has downtime. There its duration is fixed, and machines are
 * sequenced in it.
 */
final class TimeEncoding {
    /** By operation, on the clock. */
    final int[] start;

    /** By option, in its machine's up time. */
    final int[] upStart;

    private final ShopEncoding encoding;
    private final Shop shop;
    private final Model model;
    private final TimeLimits limits;

    // Made only when some rule needs them.
    private final @Nullable Moment[] end;
    private final @Nullable Moment[] jobEnd;

    TimeEncoding(ShopEncoding encoding) {
        this.encoding = encoding;
        shop = encoding.shop;
        model = encoding.model;
        limits = shop.limits();
        start = new int[shop.operations()];
        upStart = new int[shop.options()];
        end = new Moment[shop.operations()];
        jobEnd = new Moment[shop.jobs()];
    }

    /** Makes an operation's start. Its range is never empty, since the operation's route may not be chosen. */
    void place(int op) {
        int earliest = (int) (limits.release(shop.jobOf(op)) + shop.head(op));
        int latest = encoding.defersLateWork
                ? 2 * encoding.horizon
                : encoding.horizon - (int) (shop.shortest(op) + shop.tail(op));
        start[op] = model.integer(earliest, Math.max(earliest, latest));
    }

    void keepJobsInOrder() {
        IntStream.range(0, shop.operations()).forEach(this::avoidDowntime);
        for (int op = 0; op < shop.operations(); op++) {
            if (!shop.isFirst(op)) {
                waitForPrevious(op);
            }
            keepFixedStart(op);
        }
        for (int job = 0; job < shop.jobs(); job++) {
            waitForOtherJobs(job);
            keepDeadline(job);
        }
    }

    /** A variable is at least the end of an operation plus a distance. */
    void follow(int op, int later, int distance) {
        if (options(op).anyMatch(shop::pauses) || shop.resources().usedBy(op).length > 0) {
            model.edge(end(op).view(), later, end(op).offset() + distance, runs(op));
        } else {
            afterWork(op, later, distance);
        }
    }

    /** A variable is at least the end of a job plus a distance. */
    void followJob(int job, int later, int distance) {
        for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
            follow(shop.endOperation(route) - 1, later, distance);
        }
    }

    /** An operation's end. It may lie later than the true one, unless that could pay. */
    Moment end(int op) {
        Moment known = end[op];
        if (known == null) {
            boolean fixed =
                    options(op).allMatch(each -> !shop.pauses(each) && shop.duration(each) == shop.shortest(op));
            known = fixed ? new Moment(start[op], (int) shop.shortest(op)) : variableEnd(op);
            end[op] = known;
        }
        return known;
    }

    /** A job's end, likewise. */
    Moment jobEnd(int job) {
        Moment known = jobEnd[job];
        if (known == null) {
            int first = shop.firstRoute(job);
            known = shop.endRoute(job) == first + 1 ? end(shop.endOperation(first) - 1) : endOfChosenRoute(job);
            jobEnd[job] = known;
        }
        return known;
    }

    /** min-wait ≤ s − the previous end ≤ max-wait. */
    private void waitForPrevious(int op) {
        follow(op - 1, start[op], (int) limits.minWait(op));
        if (limits.maxWait(op) < encoding.horizon) {
            Moment previous = end(op - 1);
            model.edge(start[op], previous.view(), -(int) limits.maxWait(op) - previous.offset(), runs(op));
        }
    }

    private void keepFixedStart(int op) {
        if (limits.fixedStart(op) != TimeLimits.NONE) {
            model.clause(Literals.not(runs(op)), Literals.atLeast(start[op], (int) limits.fixedStart(op)));
            model.clause(Literals.not(runs(op)), Literals.atMost(start[op], (int) limits.fixedStart(op)));
        }
    }

    private void waitForOtherJobs(int job) {
        for (int earlier : limits.predecessors(job)) {
            Moment done = jobEnd(earlier);
            for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
                model.edge(done.view(), start[shop.firstOperation(route)], done.offset(), encoding.routeChosen[route]);
            }
        }
    }

    private void keepDeadline(int job) {
        if (!encoding.defersLateWork) {
            followJob(job, Literals.ZERO, -(int) Math.max(-1, Math.min(encoding.horizon, limits.deadline(job))));
        }
    }

    /** u = the up time before s, and the chosen option starts at an up moment, with room to end unless it can pause. */
    private void avoidDowntime(int op) {
        Map<Calendar, Integer> counted = new HashMap<>();
        options(op).forEach(option -> {
            Calendar calendar = shop.calendar(shop.machine(option));
            upStart[option] = start[op];
            if (calendar.alwaysUp() || shop.duration(option) == 0) {
                return;
            }
            boolean certain = runs(op) == Literals.TRUE && onOneCalendar(op);
            upStart[option] = counted.computeIfAbsent(calendar, unseen -> countUpTime(op, calendar, certain));
            long unbroken = shop.pauses(option) ? 1 : shop.duration(option);
            if (!certain || unbroken > 1) {
                RisingMap fit = new RisingMap(
                        time -> calendar.firstFit(time, unbroken), time -> calendar.lastFit(time - 1, unbroken) + 1);
                model.edge(start[op], start[op], fit, encoding.optionChosen[option]);
            }
        });
    }

    private int countUpTime(int op, Calendar calendar, boolean startsUp) {
        int up = model.integer(0, (int) shop.horizon());
        model.edge(start[op], up, new RisingMap(calendar::upTime, calendar::endAt), Literals.TRUE);
        RisingMap clock = startsUp
                ? new RisingMap(calendar::startAt, calendar::upTime)
                : new RisingMap(calendar::endAt, time -> calendar.upTime(time - 1) + 1);
        model.edge(up, start[op], clock, Literals.TRUE);
        return up;
    }

    private Moment variableEnd(int op) {
        int view = model.integer(0, encoding.horizon);
        boolean exact = shop.isLast(op)
                ? shop.features().contains(Feature.EARLINESS)
                : limits.maxWait(op + 1) < encoding.horizon;
        boolean alike = onOneCalendar(op) && options(op).allMatch(shop::pauses);
        if (alike) {
            model.edge(upStart[shop.fastest(op)], view, endOfWork(shop.fastest(op)), runs(op));
        } else {
            afterWork(op, view, 0);
        }
        options(op).forEach(option -> {
            long chosen = encoding.optionChosen[option];
            if (shop.pauses(option) && (!alike || shop.duration(option) > shop.shortest(op))) {
                model.edge(upStart[option], view, endOfWork(option), chosen);
            }
            if (exact && shop.pauses(option)) {
                model.edge(view, upStart[option], startOfWork(option), chosen);
            } else if (exact) {
                model.edge(view, start[op], -(int) shop.duration(option), chosen);
            }
        });
        return new Moment(view, 0);
    }

    private Moment endOfChosenRoute(int job) {
        long least = IntStream.range(shop.firstRoute(job), shop.endRoute(job))
                .mapToLong(shop::length)
                .min()
                .orElseThrow();
        int view = model.integer((int) (limits.release(job) + least), encoding.horizon);
        followJob(job, view, 0);
        for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
            if (shop.features().contains(Feature.EARLINESS)) {
                Moment last = end(shop.endOperation(route) - 1);
                model.edge(view, last.view(), -last.offset(), encoding.routeChosen[route]);
            }
        }
        return new Moment(view, 0);
    }

    /** A variable is at least an operation's start, plus its duration, plus a distance. */
    private void afterWork(int op, int later, int distance) {
        model.edge(start[op], later, (int) shop.shortest(op) + distance, runs(op));
        options(op)
                .filter(option -> shop.duration(option) > shop.shortest(op))
                .forEach(option -> model.edge(
                        start[op], later, (int) shop.duration(option) + distance, encoding.optionChosen[option]));
    }

    /** From an option's start in up time to its end on the clock. */
    private RisingMap endOfWork(int option) {
        Calendar calendar = shop.calendar(shop.machine(option));
        long duration = shop.duration(option);
        return new RisingMap(up -> calendar.endAt(up + duration), time -> calendar.upTime(time - 1) + 1 - duration);
    }

    /** The other way. */
    private RisingMap startOfWork(int option) {
        RisingMap forward = endOfWork(option);
        return new RisingMap(forward.least(), up -> forward.value().applyAsLong(up - 1) + 1);
    }

    private boolean onOneCalendar(int op) {
        Calendar first = shop.calendar(shop.machine(shop.firstOption(op)));
        return shop.shortest(op) > 0
                && options(op)
                        .allMatch(each -> shop.calendar(shop.machine(each)).equals(first));
    }

    private long runs(int op) {
        return encoding.routeChosen[shop.routeOf(op)];
    }

    private IntStream options(int op) {
        return IntStream.range(shop.firstOption(op), shop.endOption(op));
    }
}
