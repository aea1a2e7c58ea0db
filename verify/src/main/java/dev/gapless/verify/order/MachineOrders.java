package dev.gapless.verify.order;

import dev.gapless.core.Rule;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.Violation;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultGraphSpecificsStrategy;
import org.jgrapht.graph.DefaultGraphType;
import org.jgrapht.traverse.NotDirectedAcyclicGraphException;
import org.jgrapht.traverse.TopologicalOrderIterator;

/** Times a shop's machine orders by longest paths in the precedence graph. An empty operation waits for no machine. */
final class MachineOrders {
    private final List<Step> steps = new ArrayList<>();
    private final Graph<Integer, DefaultEdge> graph = new Precedences();

    private MachineOrders() {}

    /** A directed multigraph without the index of edges by their ends, which is never asked and slow to build. */
    private static final class Precedences extends AbstractBaseGraph<Integer, DefaultEdge> {
        private static final long serialVersionUID = 1L;

        Precedences() {
            super(null, null, DefaultGraphType.directedMultigraph(), new DefaultGraphSpecificsStrategy<>());
        }
    }

    private record Step(String job, int route, int operation, ShopInstance.Option option) {
        String describe() {
            return "job " + job + " operation " + operation + " (" + option.machine() + ")";
        }
    }

    static Timing time(ShopInstance shop, Map<String, List<String>> orders) {
        Map<String, Map<String, Integer>> visits = new HashMap<>();
        orders.forEach((machine, order) -> order.forEach(
                job -> visits.computeIfAbsent(job, name -> new HashMap<>()).merge(machine, 1, Integer::sum)));
        MachineOrders timer = new MachineOrders();
        Map<String, Map<String, Deque<Integer>>> waiting = new HashMap<>();
        List<Violation> faults = new ArrayList<>();
        for (ShopInstance.Job job : shop.jobs()) {
            Map<String, Integer> own = visits.getOrDefault(job.name(), Map.of());
            Placement.of(job, own)
                    .ifPresentOrElse(
                            placement -> waiting.put(job.name(), timer.addJob(job.name(), placement)),
                            () -> faults.addAll(Placement.faults(job, own)));
        }
        if (!faults.isEmpty()) {
            return Timing.failed(faults);
        }
        orders.forEach((machine, order) -> timer.addMachine(machine, Orders.pick(waiting, order)));
        return timer.longestPaths();
    }

    /** Gives the job's vertices by machine. */
    private Map<String, Deque<Integer>> addJob(String job, Placement placement) {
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

    private Timing longestPaths() {
        Schedule.Entry[] entries = new Schedule.Entry[steps.size()];
        try {
            Iterator<Integer> order = new TopologicalOrderIterator<>(graph);
            while (order.hasNext()) {
                int vertex = order.next();
                BigDecimal start = BigDecimal.ZERO;
                for (int before : Graphs.predecessorListOf(graph, vertex)) {
                    start = start.max(entries[before].end());
                }
                Step step = steps.get(vertex);
                entries[vertex] = Timing.entry(
                        step.job(),
                        step.route(),
                        step.operation(),
                        step.option().machine(),
                        start,
                        step.option().duration());
            }
        } catch (NotDirectedAcyclicGraphException cyclic) {
            return Timing.failed(List.of(deadlock(vertex -> entries[vertex] == null)));
        }
        return Timing.of(Arrays.asList(entries));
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
