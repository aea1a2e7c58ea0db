package dev.gapless.exact.shop;

import dev.gapless.core.problem.Calendar;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.TimeLimits;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import dev.gapless.exact.learning.Moment;
import dev.gapless.exact.learning.RisingMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A {@link ProofEncoding}'s rules for durations, downtime and jobs. */
final class ProofTimes {
    final int[] start;

    /** By option, in its machine's up time. */
    final int[] up;

    final List<Moment> end = new ArrayList<>();
    final List<Moment> done = new ArrayList<>();

    private final ProofEncoding encoding;
    private final Shop shop;
    private final Model model;
    private final TimeLimits limits;

    ProofTimes(ProofEncoding encoding) {
        this.encoding = encoding;
        shop = encoding.shop;
        model = encoding.model;
        limits = shop.limits();
        start = new int[shop.operations()];
        up = new int[shop.options()];
    }

    void keepJobsInOrder() {
        for (int op = 0; op < start.length; op++) {
            end.add(endOf(op));
            encoding.options(op).forEach(this::avoidDowntime);
            keepLimits(op);
        }
        IntStream.range(0, shop.jobs()).forEach(job -> done.add(endOfJob(job)));
        for (int job = 0; job < shop.jobs(); job++) {
            model.clause(done.get(job).atMost(encoding.within(limits.deadline(job))));
            for (int earlier : limits.predecessors(job)) {
                for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
                    follow(done.get(earlier), start[shop.firstOperation(route)], 0, encoding.route[route]);
                }
            }
        }
    }

    /** Under the guard, a variable is at least a moment plus a distance. */
    void follow(Moment earlier, int later, int distance, long guard) {
        model.edge(earlier.view(), later, earlier.offset() + distance, guard);
    }

    private Moment endOf(int op) {
        boolean pauses = encoding.options(op).anyMatch(shop::pauses);
        int shortest = (int) shop.shortest(op);
        int longest = (int) encoding.options(op).mapToLong(shop::duration).max().orElseThrow();
        if (!pauses && shortest == longest) {
            return new Moment(start[op], shortest);
        }
        int view = encoding.time("end", encoding.operation(op));
        model.edge(start[op], view, shortest, Literals.TRUE);
        if (!pauses) {
            model.edge(view, start[op], -longest, Literals.TRUE);
        }
        encoding.options(op).forEach(option -> {
            model.edge(start[op], view, (int) shop.duration(option), encoding.on[option]);
            if (!shop.pauses(option)) {
                model.edge(view, start[op], -(int) shop.duration(option), encoding.on[option]);
            }
        });
        return new Moment(view, 0);
    }

    private void avoidDowntime(int option) {
        int op = shop.operationOf(option);
        Calendar calendar = shop.calendar(shop.machine(option));
        long duration = shop.duration(option);
        up[option] = start[op];
        if (calendar.alwaysUp() || duration == 0) {
            return;
        }
        up[option] = encoding.time("up", encoding.operations(shop.machine(option), op));
        model.edge(start[op], up[option], new RisingMap(calendar::upTime, calendar::endAt), Literals.TRUE);
        model.edge(
                up[option],
                start[op],
                new RisingMap(calendar::endAt, time -> calendar.upTime(time - 1) + 1),
                Literals.TRUE);
        long unbroken = shop.pauses(option) ? 1 : duration;
        RisingMap fit = new RisingMap(
                time -> calendar.firstFit(time, unbroken), time -> calendar.lastFit(time - 1, unbroken) + 1);
        model.edge(start[op], start[op], fit, encoding.on[option]);
        if (shop.pauses(option)) {
            RisingMap finish = new RisingMap(
                    time -> calendar.endAt(time + duration), time -> calendar.upTime(time - 1) + 1 - duration);
            RisingMap begin = new RisingMap(finish.least(), time -> calendar.endAt(time - 1 + duration) + 1);
            model.edge(up[option], end.get(op).view(), finish, encoding.on[option]);
            model.edge(end.get(op).view(), up[option], begin, encoding.on[option]);
        }
    }

    private void keepLimits(int op) {
        if (shop.isFirst(op)) {
            model.clause(Literals.atLeast(start[op], (int) limits.release(shop.jobOf(op))));
        } else {
            Moment previous = end.get(op - 1);
            follow(previous, start[op], (int) limits.minWait(op), Literals.TRUE);
            if (limits.maxWait(op) < encoding.horizon) {
                model.edge(
                        start[op], previous.view(), -(int) limits.maxWait(op) - previous.offset(), encoding.runs(op));
            }
        }
        if (limits.fixedStart(op) != TimeLimits.NONE) {
            encoding.implies(encoding.runs(op), Literals.atLeast(start[op], (int) limits.fixedStart(op)));
            encoding.implies(encoding.runs(op), Literals.atMost(start[op], (int) limits.fixedStart(op)));
        }
    }

    private Moment endOfJob(int job) {
        if (shop.endRoute(job) == shop.firstRoute(job) + 1) {
            return end.get(shop.endOperation(shop.firstRoute(job)) - 1);
        }
        int view = encoding.time("done", encoding.job(job));
        for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
            Moment last = end.get(shop.endOperation(route) - 1);
            follow(last, view, 0, encoding.route[route]);
            model.edge(view, last.view(), -last.offset(), encoding.route[route]);
        }
        return new Moment(view, 0);
    }
}
