package dev.gapless.exact.shop;

import dev.gapless.core.problem.Objective;
import dev.gapless.core.problem.Shop;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import dev.gapless.exact.learning.Moment;
import dev.gapless.exact.learning.RisingMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A {@link ProofEncoding}'s terms, and the sum of them that the ceiling limits. */
final class ProofCosts {
    private final ProofEncoding encoding;
    private final Shop shop;
    private final Model model;
    private final Map<Integer, Integer> work = new HashMap<>();

    ProofCosts(ProofEncoding encoding) {
        this.encoding = encoding;
        shop = encoding.shop;
        model = encoding.model;
    }

    void limitCost() {
        Inequality cost = new Inequality();
        shop.objective().terms().forEach(term -> cost.add(term.weight(), value(term)));
        cost.atMostCeilings(1, model);
        if (encoding.style.pricesDelays()) {
            cost.priceDelays(model);
        }
    }

    private Inequality value(Objective.Term term) {
        return switch (term.criterion()) {
            case MAKESPAN -> makespan();
            case MAX_WORKLOAD -> aboveLoads(encoding.time("max-workload"));
            case TOTAL_WORKLOAD -> totalWork();
            case LATE_WORK -> weighed(term, encoding.defersLateWork ? this::pastDue : this::lateWork);
            case TARDINESS -> weighed(term, job -> pastDue(job).plus(Math.max(0, -shop.due(job))));
            case TARDY_JOBS -> weighed(term, this::isTardy);
            case MAX_TARDINESS -> maxTardiness();
            case FLOW_TIME ->
                weighed(
                        term,
                        job -> new Inequality()
                                .add(1, done(job).view())
                                .plus(done(job).offset() - shop.limits().release(job)));
            case EARLINESS -> weighed(term, this::earliness);
            case SETUP_TIME -> encoding.setupTime;
        };
    }

    private Inequality weighed(Objective.Term term, IntFunction<Inequality> ofJob) {
        Inequality sum = new Inequality();
        IntStream.range(0, shop.jobs())
                .filter(job -> term.jobWeight()[job] > 0)
                .forEach(job -> sum.add(term.jobWeight()[job], ofJob.apply(job)));
        return sum;
    }

    private Inequality makespan() {
        int makespan = encoding.time("makespan");
        encoding.times.done.forEach(done -> encoding.times.follow(done, makespan, 0, Literals.TRUE));
        return aboveLoads(makespan);
    }

    private Inequality aboveLoads(int term) {
        for (int machine = 0; machine < shop.machines(); machine++) {
            Inequality load = new Inequality().add(1, term ^ 1);
            ProofMachine.optionsOn(shop, machine)
                    .forEach(option -> load.addIf(shop.duration(option), encoding.on[option]));
            load.atMost(0, model);
        }
        if (shop.options() > shop.operations() || shop.routes() > shop.jobs()) {
            totalWork().add(shop.machines(), term ^ 1).atMost(0, model);
        }
        return new Inequality().add(1, term);
    }

    private Inequality totalWork() {
        Inequality sum = new Inequality();
        IntStream.range(0, shop.operations()).forEach(op -> sum.add(1, work.computeIfAbsent(op, this::workOf)));
        return sum;
    }

    private int workOf(int op) {
        int view = encoding.time("work", encoding.operation(op));
        encoding.implies(encoding.runs(op), Literals.atLeast(view, (int) shop.shortest(op)));
        encoding.options(op)
                .forEach(option ->
                        encoding.implies(encoding.on[option], Literals.atLeast(view, (int) shop.duration(option))));
        return view;
    }

    private Inequality lateWork(int job) {
        Inequality sum = new Inequality();
        int end = encoding.due(job) < encoding.horizon ? shop.endOperation(shop.endRoute(job) - 1) : 0;
        for (int op = shop.firstOperation(shop.firstRoute(job)); op < end; op++) {
            int late = encoding.time("late", encoding.operation(op));
            encoding.options(op).filter(option -> shop.duration(option) > 0).forEach(option -> {
                long duration = shop.duration(option);
                long due = shop.calendar(shop.machine(option)).upTime(encoding.due(job));
                RisingMap pastDue = new RisingMap(
                        up -> Math.min(duration, up + duration - due),
                        amount -> amount > duration ? 2L * Model.MAX_VALUE : amount - duration + due);
                model.edge(encoding.times.up[option], late, pastDue, encoding.on[option]);
            });
            sum.add(1, late);
        }
        return sum;
    }

    private Inequality pastDue(int job) {
        int view = encoding.time("tardiness", encoding.job(job));
        encoding.times.follow(done(job), view, -encoding.due(job), Literals.TRUE);
        return new Inequality().add(1, view);
    }

    private Inequality isTardy(int job) {
        long tardy = encoding.decision("tardy", encoding.job(job));
        model.clause(tardy, done(job).atMost(encoding.within(shop.due(job))));
        return new Inequality().addIf(1, tardy);
    }

    private Inequality maxTardiness() {
        long certain = Math.max(
                0, -IntStream.range(0, shop.jobs()).mapToLong(shop::due).min().orElseThrow());
        int most = encoding.time("max-tardiness");
        for (int job = 0; job < shop.jobs(); job++) {
            encoding.times.follow(done(job), most, -encoding.within(shop.due(job) + certain), Literals.TRUE);
        }
        return new Inequality().add(1, most).plus(certain);
    }

    private Inequality earliness(int job) {
        int early = encoding.time(
                model.searchedInteger(0, encoding.due(job)), "earliness", new Object[] {encoding.job(job)});
        model.edge(early ^ 1, done(job).view(), encoding.due(job) - done(job).offset(), Literals.TRUE);
        return new Inequality().add(1, early);
    }

    private Moment done(int job) {
        return encoding.times.done.get(job);
    }
}
