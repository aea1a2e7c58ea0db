package dev.gapless.verify.order;

import dev.gapless.core.InputException;
import dev.gapless.core.Rule;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.Violation;
import dev.gapless.core.problem.Feature;
import dev.gapless.verify.order.Dispatcher.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultGraphSpecificsStrategy;
import org.jgrapht.graph.DefaultGraphType;
import org.jgrapht.traverse.NotDirectedAcyclicGraphException;
import org.jgrapht.traverse.TopologicalOrderIterator;
import org.jspecify.annotations.Nullable;

/** Times a shop's machine orders along their precedence graph. An empty operation waits for no machine. */
final class MachineOrders {
    private final List<Step> steps = new ArrayList<>();
    private final Graph<Integer, DefaultEdge> graph = new Precedences();

    private final ShopInstance shop;

    private MachineOrders(ShopInstance shop) {
        this.shop = shop;
    }

    /** A directed multigraph without the index of edges by their ends, which is never asked and slow to build. */
    private static final class Precedences extends AbstractBaseGraph<Integer, DefaultEdge> {
        private static final long serialVersionUID = 1L;

        Precedences() {
            super(null, null, DefaultGraphType.directedMultigraph(), new DefaultGraphSpecificsStrategy<>());
        }
    }

    static Timing time(ShopInstance shop, Map<String, List<String>> orders, Consumer<String> notes) {
        Map<String, Map<String, Integer>> visits = new HashMap<>();
        orders.forEach((machine, order) -> order.forEach(
                job -> visits.computeIfAbsent(job, name -> new HashMap<>()).merge(machine, 1, Integer::sum)));
        MachineOrders timer = new MachineOrders(shop);
        Map<String, Map<String, Deque<Integer>>> waiting = new HashMap<>();
        List<Violation> faults = new ArrayList<>();
        for (ShopInstance.Job job : shop.jobs()) {
            Map<String, Integer> own = visits.getOrDefault(job.name(), Map.of());
            Placement.of(job, own)
                    .ifPresentOrElse(
                            placement -> waiting.put(job.name(), timer.addJob(job, placement)),
                            () -> faults.addAll(Placement.faults(job, own)));
        }
        if (!faults.isEmpty()) {
            return Timing.failed(faults);
        }
        orders.forEach((machine, order) -> timer.addMachine(machine, Orders.pick(waiting, order)));
        timer.addAfter();
        return timer.inOrder(order -> timer.firstReadyFirst(order, notes));
    }

    /** Times steps that have their machines, and take them and any resources in the order of the list. */
    static Timing ofList(ShopInstance shop, List<Step> list, Consumer<String> notes) {
        MachineOrders timer = new MachineOrders(shop);
        Map<String, Integer> lastOfJob = new HashMap<>();
        Map<String, Integer> lastOnMachine = new HashMap<>();
        for (Step step : list) {
            int vertex = timer.steps.size();
            timer.steps.add(step);
            timer.graph.addVertex(vertex);
            timer.link(lastOfJob.put(step.job().name(), vertex), vertex);
            if (step.takesTime()) {
                timer.link(lastOnMachine.put(step.option().machine(), vertex), vertex);
            }
        }
        timer.addAfter();
        if (Feature.of(shop).contains(Feature.RESOURCES)) {
            notes.accept("operations take resources in the order of the list.");
        }
        return timer.inOrder(order -> new GeneralTimer(shop, order, shop.plant().resources()).time());
    }

    private void link(@Nullable Integer before, int vertex) {
        if (before != null) {
            graph.addEdge(before, vertex, new DefaultEdge());
        }
    }

    private void addAfter() {
        Map<String, Integer> lastOfJob = new HashMap<>();
        for (int vertex = 0; vertex < steps.size(); vertex++) {
            lastOfJob.put(steps.get(vertex).job().name(), vertex);
        }
        for (int vertex = 0; vertex < steps.size(); vertex++) {
            if (steps.get(vertex).number() == 1) {
                for (String awaited : steps.get(vertex).job().after()) {
                    link(lastOfJob.get(awaited), vertex);
                }
            }
        }
    }

    /** Machine orders do not say who gets a resource first, so it goes to whoever could start first without it. */
    private Timing firstReadyFirst(List<Step> order, Consumer<String> notes) {
        Timing unlimited = new GeneralTimer(shop, order, Map.of()).time();
        Schedule schedule = unlimited.schedule();
        if (schedule == null || !Feature.of(shop).contains(Feature.RESOURCES)) {
            return unlimited;
        }
        List<Step> byStart = IntStream.range(0, order.size())
                .boxed()
                .sorted(Comparator.comparing(at -> schedule.entries().get(at).start()))
                .map(order::get)
                .toList();
        Timing limited = new GeneralTimer(shop, byStart, shop.plant().resources()).time();
        if (limited.schedule() == null) {
            throw new InputException("the machine orders do not say who gets a resource first. If it goes to whoever"
                    + " is ready first, then " + limited.violations().get(0).message()
                    + " Give a table with the columns job, operation and start.");
        }
        notes.accept("the orders leave resources open, so the operation that is ready first takes them first.");
        return limited;
    }

    /** Gives the job's vertices by machine. */
    private Map<String, Deque<Integer>> addJob(ShopInstance.Job job, Placement placement) {
        Map<String, Deque<Integer>> byMachine = new HashMap<>();
        int operation = 0;
        for (ShopInstance.Option option : placement.options()) {
            int vertex = steps.size();
            steps.add(new Step(job, placement.route(), ++operation, option));
            graph.addVertex(vertex);
            if (operation > 1) {
                graph.addEdge(vertex - 1, vertex, new DefaultEdge());
            }
            byMachine
                    .computeIfAbsent(option.machine(), machine -> new ArrayDeque<>(1))
                    .add(vertex);
        }
        return byMachine;
    }

    private void addMachine(String machine, List<Map<String, Deque<Integer>>> order) {
        int previous = -1;
        for (Map<String, Deque<Integer>> job : order) {
            int vertex = Objects.requireNonNull(job.get(machine)).remove();
            if (steps.get(vertex).option().duration().signum() > 0) {
                if (previous >= 0) {
                    graph.addEdge(previous, vertex, new DefaultEdge());
                }
                previous = vertex;
            }
        }
    }

    /** Hands the steps to the timer, each after all that it waits for, unless they deadlock. */
    private Timing inOrder(Function<List<Step>, Timing> timer) {
        Set<Integer> order = new LinkedHashSet<>();
        try {
            new TopologicalOrderIterator<>(graph, Comparator.<Integer>naturalOrder()).forEachRemaining(order::add);
        } catch (NotDirectedAcyclicGraphException cyclic) {
            return Timing.failed(List.of(deadlock(vertex -> !order.contains(vertex))));
        }
        Timing timing = timer.apply(order.stream().map(steps::get).toList());
        Schedule schedule = timing.schedule();
        if (schedule == null) {
            return timing;
        }
        Map<String, Integer> rank = new HashMap<>();
        shop.jobs().forEach(job -> rank.put(job.name(), rank.size()));
        return Timing.of(schedule.entries().stream()
                .sorted(Comparator.comparing(entry -> rank.getOrDefault(entry.job(), 0)))
                .toList());
    }

    /** Each stuck operation waits for another, so walking back from any of them closes a cycle. */
    private Violation deadlock(Predicate<Integer> stuck) {
        Set<Integer> walk = new LinkedHashSet<>();
        int vertex = graph.vertexSet().stream().filter(stuck).findFirst().orElseThrow();
        while (walk.add(vertex)) {
            vertex = Graphs.predecessorListOf(graph, vertex).stream()
                    .filter(stuck)
                    .findFirst()
                    .orElseThrow();
        }
        List<Integer> path = new ArrayList<>(walk);
        path.add(vertex);
        return new Violation(
                Rule.DEADLOCK,
                "the orders deadlock: " + steps.get(vertex).describe() + " waits for "
                        + path.stream()
                                .skip(path.indexOf(vertex) + 1L)
                                .map(at -> steps.get(at).describe())
                                .collect(Collectors.joining(", which waits for "))
                        + ".");
    }
}
