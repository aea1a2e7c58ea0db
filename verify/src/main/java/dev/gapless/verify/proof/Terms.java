package dev.gapless.verify.proof;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopObjective;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The variables and rules of the objective's terms, and the claim that their sum is below the bound. */
final class Terms {
    /** By kind and owner, which is a task, a job's name or, for the whole shop, the kind again. */
    private final Map<List<Object>, Integer> named = new HashMap<>();

    private final Model model;
    private final Bounds bounds;
    /** The objective is the constant plus Σ factor × variable. */
    private final Map<Integer, BigDecimal> factors = new TreeMap<>();

    private BigDecimal constant = BigDecimal.ZERO;
    private final List<Integer> works = new ArrayList<>();

    Terms(Model model, @Nullable BigDecimal bound) {
        this.model = model;
        bounds = model.bounds;
        model.jobs.values().forEach(job -> job.allTasks().forEach(this::addWork));
        for (ShopObjective.Term term : model.shop.objective().terms()) {
            addTerm(term.criterion(), term.weight());
        }
        if (bound != null) {
            addClaim(bound);
        }
    }

    int variable(String kind, Object owner) {
        Integer variable = named.get(List.of(kind, owner));
        if (variable == null) {
            throw new BadProof("this shop's objective has no variable \"" + kind + "\"");
        }
        return variable;
    }

    private int time(String kind, Object owner) {
        return named.computeIfAbsent(List.of(kind, owner), key -> model.time());
    }

    private void addWork(Task task) {
        int work = bounds.time(task.longest());
        named.put(List.of("work", task), work);
        works.add(work);
        bounds.implies(task.route, work, task.shortest());
        task.modes.forEach(mode -> bounds.implies(mode.on(), work, mode.p()));
    }

    private void addTerm(Criterion criterion, BigDecimal weight) {
        BigDecimal perTick = weight.multiply(model.clock.unit());
        Collection<Model.Job> jobs = model.jobs.values();
        switch (criterion) {
            case MAKESPAN -> {
                int makespan = load("makespan");
                jobs.forEach(job -> bounds.gap(Bounds.TRUE, makespan, job.done(), 0));
                charge(makespan, perTick);
            }
            case MAX_WORKLOAD -> charge(load("max-workload"), perTick);
            case TOTAL_WORKLOAD -> works.forEach(work -> charge(work, perTick));
            case LATE_WORK ->
                jobs.forEach(
                        job -> addLateWork(job, perTick.multiply(job.source().weight())));
            case TARDINESS ->
                jobs.forEach(job -> {
                    BigDecimal factor = perTick.multiply(job.source().weight());
                    charge(tardiness(job), factor);
                    chargeConstant(Math.max(0, -model.due(job)), factor);
                });
            case TARDY_JOBS ->
                jobs.forEach(
                        job -> charge(tardy(job), weight.multiply(job.source().weight())));
            case MAX_TARDINESS -> {
                long certain = -jobs.stream().mapToLong(model::due).reduce(0, Math::min);
                int largest = time("max-tardiness", "max-tardiness");
                jobs.forEach(job -> bounds.gap(Bounds.TRUE, largest, job.done(), -model.due(job) - certain));
                charge(largest, perTick);
                chargeConstant(certain, perTick);
            }
            case FLOW_TIME ->
                jobs.forEach(job -> {
                    BigDecimal factor = perTick.multiply(job.source().weight());
                    charge(job.done(), factor);
                    chargeConstant(-model.clock.ticks(job.source().release()), factor);
                });
            case EARLINESS ->
                jobs.forEach(job ->
                        charge(earliness(job), perTick.multiply(job.source().weightOfEarliness())));
            case SETUP_TIME ->
                model.machines
                        .values()
                        .forEach(machine -> Arrays.stream(machine.setup).forEach(setup -> charge(setup, perTick)));
        }
    }

    /** A term that is at least each machine's work. */
    private int load(String kind) {
        int term = time(kind, kind);
        for (Machine machine : model.machines.values()) {
            Map<Integer, Long> load = new TreeMap<>(Map.of(Bounds.minus(term), 1L));
            machine.modes.forEach(mode -> load.merge(mode.on(), mode.p(), Math::addExact));
            bounds.sum(load, 0);
        }
        Map<Integer, Long> total = new TreeMap<>(Map.of(Bounds.minus(term), (long) model.machines.size()));
        works.forEach(work -> total.put(work, 1L));
        bounds.sum(total, 0);
        return term;
    }

    private void addLateWork(Model.Job job, BigDecimal factor) {
        if (model.deferred) {
            charge(tardiness(job), factor);
            return;
        }
        for (Task task : job.allTasks()) {
            int late = bounds.time(task.longest());
            named.put(List.of("late", task), late);
            charge(late, factor);
            for (Task.Mode mode : task.modes) {
                long upByDue = mode.machine().downtime.up(Math.max(0, model.due(job)));
                bounds.map(mode.on(), late, mode.up(), up -> Math.min(mode.p(), up + mode.p() - upByDue));
            }
        }
    }

    private int tardiness(Model.Job job) {
        int tardiness = time("tardiness", job.source().name());
        bounds.gap(Bounds.TRUE, tardiness, job.done(), -Math.max(0, model.due(job)));
        return tardiness;
    }

    private int tardy(Model.Job job) {
        int tardy = bounds.flag();
        named.put(List.of("tardy", job.source().name()), tardy);
        bounds.clause(Clause.Literal.yes(tardy), Clause.Literal.atMost(job.done(), model.due(job)));
        return tardy;
    }

    private int earliness(Model.Job job) {
        long due = Math.max(0, model.due(job));
        int earliness = bounds.time(due);
        named.put(List.of("earliness", job.source().name()), earliness);
        bounds.sum(new TreeMap<>(Map.of(Bounds.minus(earliness), 1L, Bounds.minus(job.done()), 1L)), -due);
        return earliness;
    }

    private void charge(int variable, BigDecimal factor) {
        if (factor.signum() > 0) {
            factors.merge(variable, factor, BigDecimal::add);
        }
    }

    private void chargeConstant(long ticks, BigDecimal factor) {
        constant = constant.add(factor.multiply(BigDecimal.valueOf(ticks)));
    }

    private void addClaim(BigDecimal bound) {
        int scale = factors.values().stream().mapToInt(BigDecimal::scale).reduce(0, Math::max);
        BigInteger common = factors.values().stream()
                .map(factor -> factor.setScale(scale).unscaledValue())
                .reduce(BigInteger::gcd)
                .orElse(BigInteger.ONE);
        BigDecimal divisor = new BigDecimal(common, scale);
        Map<Integer, Long> whole = new TreeMap<>();
        factors.forEach((variable, factor) ->
                whole.put(variable, Clock.quotient(factor, divisor).longValueExact()));
        BigInteger tooMuch = bound.subtract(constant)
                .divide(divisor, 0, RoundingMode.CEILING)
                .toBigIntegerExact();
        bounds.add(new Sum(whole, tooMuch.subtract(BigInteger.ONE), bounds));
    }
}
