package dev.gapless.verify.proof;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopInstance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The variables of a shop, and the rules of its choices, durations, jobs, downtime and resources. */
final class Model {
    static final int MAX_PAIRS = 250_000;

    /** A job's variables: {@code done}, one for each route, and the tasks of each route. */
    record Job(ShopInstance.Job source, int done, List<Integer> routes, List<List<Task>> tasks) {
        List<Task> allTasks() {
            return tasks.stream().flatMap(List::stream).toList();
        }
    }

    private record Pair(Task first, Task second) {}

    final ShopInstance shop;
    final Clock clock;
    final Bounds bounds;
    /** Whether work that starts at or after its due date is taken off its machine. */
    final boolean deferred;

    final Map<String, Job> jobs = new LinkedHashMap<>();
    final Map<String, Machine> machines = new LinkedHashMap<>();
    private final long horizon;
    private final Map<Pair, Integer> clears = new HashMap<>();

    Model(ShopInstance shop, Clock clock, Bounds bounds) {
        this.shop = shop;
        this.clock = clock;
        this.bounds = bounds;
        shop.machines().forEach(name -> machines.put(name, new Machine(name, clock)));
        deferred = defersWork();
        horizon = clock.horizon(shop) * (deferred ? 2 : 1);
        shop.jobs().forEach(job -> jobs.put(job.name(), new Job(job, time(), new ArrayList<>(), new ArrayList<>())));
        jobs.values().forEach(this::addJob);
        BadProof.limit(
                machines.values().stream().mapToLong(Machine::pairs).sum(),
                MAX_PAIRS,
                "pairs of operations on a machine");
        machines.values().forEach(machine -> machine.addRules(this));
        shop.plant().resources().forEach(this::addResource);
    }

    private boolean defersWork() {
        return shop.objective().terms().size() == 1
                && Clock.counts(shop, Criterion.LATE_WORK)
                && machines.values().stream().noneMatch(machine -> machine.downtime.exists() || machine.hasSetups)
                && shop.jobs().stream()
                        .allMatch(job -> job.release().signum() == 0
                                && job.deadline() == null
                                && job.after().isEmpty())
                && Clock.operations(shop)
                        .allMatch(operation -> operation.minWait().signum() == 0
                                && operation.maxWait() == null
                                && operation.fixedStart() == null
                                && operation.uses().values().stream().allMatch(amount -> amount == 0));
    }

    int time() {
        return bounds.time(horizon);
    }

    /** The true due date, which every job has if the objective uses due dates. */
    long due(Job job) {
        return clock.ticks(Objects.requireNonNull(job.source.due()));
    }

    private void addJob(Job job) {
        for (ShopInstance.Route route : job.source.routes()) {
            int taken = job.source.routes().size() == 1 ? Bounds.TRUE : bounds.flag();
            List<Task> tasks = route.operations().stream()
                    .map(operation -> new Task(job.source, operation, taken, this))
                    .toList();
            job.routes.add(taken);
            job.tasks.add(tasks);
            tasks.forEach(task -> addTask(job, task));
            addRoute(job, taken, tasks);
        }
        exactlyOne(Bounds.TRUE, job.routes);
        if (job.source.deadline() != null) {
            bounds.clause(Clause.Literal.atMost(job.done, clock.ticks(job.source.deadline())));
        }
    }

    /** One of the choices holds if the condition does, and otherwise none. */
    private void exactlyOne(int condition, List<Integer> choices) {
        someOf(condition, choices);
        for (int i = 0; i < choices.size(); i++) {
            bounds.implies(choices.get(i), condition, 1);
            for (int j = 0; j < i; j++) {
                bounds.notBoth(choices.get(i), choices.get(j));
            }
        }
    }

    void someOf(int condition, List<Integer> choices) {
        if (!choices.contains(condition)) {
            bounds.add(new Clause(Stream.concat(
                            Stream.of(Clause.Literal.no(condition)),
                            choices.stream().map(Clause.Literal::yes))
                    .toList()));
        }
    }

    private void addRoute(Job job, int taken, List<Task> tasks) {
        Task first = tasks.get(0);
        bounds.implies(Bounds.TRUE, first.start, clock.ticks(job.source.release()));
        for (String name : job.source.after()) {
            bounds.gap(taken, first.start, Objects.requireNonNull(jobs.get(name)).done, 0);
        }
        for (int i = 1; i < tasks.size(); i++) {
            Task task = tasks.get(i);
            int previousEnd = tasks.get(i - 1).end;
            bounds.gap(Bounds.TRUE, task.start, previousEnd, clock.ticks(task.operation.minWait()));
            if (task.operation.maxWait() != null) {
                bounds.gap(taken, previousEnd, task.start, -clock.ticks(task.operation.maxWait()));
            }
        }
        int lastEnd = tasks.get(tasks.size() - 1).end;
        bounds.gap(taken, lastEnd, job.done, 0);
        bounds.gap(taken, job.done, lastEnd, 0);
    }

    private void addTask(Job job, Task task) {
        ShopInstance.Operation operation = task.operation;
        operation.options().forEach(option -> addMode(task, option));
        exactlyOne(task.placed, task.modes.stream().map(Task.Mode::on).toList());
        bounds.gap(Bounds.TRUE, task.end, task.start, task.shortest());
        if (operation.options().stream().noneMatch(option -> clock.canPause(operation, option))) {
            bounds.gap(Bounds.TRUE, task.start, task.end, -task.longest());
        }
        if (operation.fixedStart() != null) {
            long fixed = clock.ticks(operation.fixedStart());
            bounds.implies(task.route, task.start, fixed);
            bounds.implies(task.route, Bounds.minus(task.start), -fixed);
        }
        if (task.holds != task.placed) {
            List<Integer> lasting = task.modes.stream()
                    .filter(mode -> mode.p() > 0)
                    .map(Task.Mode::on)
                    .toList();
            lasting.forEach(on -> bounds.implies(on, task.holds, 1));
            someOf(task.holds, lasting);
        }
        if (deferred) {
            long due = Math.max(0, due(job));
            bounds.implies(task.placed, task.route, 1);
            bounds.implies(task.placed, Bounds.minus(task.start), 1 - due);
            bounds.clause(
                    Clause.Literal.no(task.route),
                    new Clause.Literal(task.start, due),
                    Clause.Literal.yes(task.placed));
        }
    }

    private void addMode(Task task, ShopInstance.Option option) {
        Machine machine = Objects.requireNonNull(machines.get(option.machine()));
        Downtime downtime = machine.downtime;
        long p = clock.ticks(option.duration());
        int on = task.operation.options().size() == 1 ? task.placed : bounds.flag();
        int up = downtime.exists() ? time() : task.start;
        Task.Mode mode = new Task.Mode(task, machine, p, on, up);
        task.modes.add(mode);
        boolean pauses = clock.canPause(task.operation, option);
        // With one machine, the rules on the shortest and the longest duration say the same.
        if (on != task.placed) {
            bounds.gap(on, task.end, task.start, p);
            if (!pauses) {
                bounds.gap(on, task.start, task.end, -p);
            }
        }
        if (p > 0) {
            machine.modes.add(mode);
        }
        if (downtime.exists()) {
            bounds.map(Bounds.TRUE, up, task.start, downtime::up);
            bounds.map(Bounds.TRUE, task.start, up, downtime::reached);
            if (p > 0) {
                bounds.map(on, task.start, task.start, time -> downtime.fit(time, pauses ? 1 : p, bounds));
            }
        }
        if (pauses) {
            bounds.map(on, task.end, up, time -> downtime.reached(time + p));
            bounds.map(on, up, task.end, time -> downtime.up(time - 1) + 1 - p);
        }
    }

    private void addResource(String resource, int capacity) {
        List<Task> users = jobs.values().stream()
                .flatMap(job -> job.allTasks().stream())
                .filter(task -> task.amount(resource) > 0)
                .sorted(Comparator.comparingLong(task -> -task.amount(resource)))
                .toList();
        for (int i = 0; i < users.size(); i++) {
            Task a = users.get(i);
            for (int j = 0; j < i && a.amount(resource) + users.get(j).amount(resource) > capacity; j++) {
                Task b = users.get(j);
                bounds.clause(
                        Clause.Literal.no(a.holds),
                        Clause.Literal.no(b.holds),
                        Clause.Literal.yes(clear(a, b)),
                        Clause.Literal.yes(clear(b, a)));
            }
        }
    }

    /** The variable {@code clear}, made when it is first needed. Until then nothing could follow from it. */
    int clear(Task a, Task b) {
        return clears.computeIfAbsent(new Pair(a, b), pair -> {
            BadProof.limit(clears.size() + 1L, 2L * MAX_PAIRS, "\"clear\" variables");
            int clear = bounds.flag();
            bounds.gap(clear, b.start, a.end, 0);
            return clear;
        });
    }

    /** Whether a certainly ends after b starts. */
    boolean endsAfterStart(Task a, Task b) {
        Integer clear = clears.get(new Pair(a, b));
        return bounds.least(a.end) > bounds.most(b.start) || (clear != null && bounds.most(clear) == 0);
    }
}
