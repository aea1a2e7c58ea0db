import com.google.ortools.sat.*;
import dev.gapless.api.*;
import dev.gapless.core.*;
import dev.gapless.core.method.*;
import dev.gapless.core.problem.*;
import dev.gapless.models.cp.*;
import dev.gapless.models.extend.*;
import dev.gapless.models.mip.*;
import java.math.*;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

/** Calls most of the API, and prints only what does not depend on timing or on ties between optima. */
public final class Tour {
    private static final Gapless GAPLESS = Gapless.create();
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1).withSeed(3).withTimeLimit(120);

    public static void main(String[] arguments) throws Exception {
        BigDecimal one = BigDecimal.ONE;
        for (ShopObjective objective : List.of(new ShopObjective.Makespan(), new ShopObjective.LateWork(),
                ShopObjective.Weighted.published(), new ShopObjective.Weighted(one, BigDecimal.ZERO, BigDecimal.TEN))) {
            shop(objective);
        }
        ShopInstance.Operation operation = new ShopInstance.Operation(List.of(new ShopInstance.Option("M", BigDecimal.TEN)));
        ShopInstance single = new ShopInstance("single", ShopObjective.MAKESPAN,
                List.of(new ShopInstance.Job("a", null, one, List.of(new ShopInstance.Route(List.of(operation))))));
        Verdict verdict = GAPLESS.verify(single, new Schedule(List.of(new Schedule.Entry("a", 1, 1, "M", one, one))));
        print(verdict.valid(), verdict.violations().get(0).rule() == Rule.WRONG_DURATION, Rule.OVERLAP.label());
        ShopInstance plain = new ShopBuilder("plain", ShopObjective.MAKESPAN)
                .job("a").operation("M", 3).operation("N", 2).job("b").operation("N", 4).operation("M", 1).build();
        for (String method : List.of("mip-positions", "mip-loads", "cp-intervals")) {
            solved(plain, OPTIONS.withMethod(method));
        }
        Front front = GAPLESS.startFront(build(ShopObjective.MAKESPAN), OPTIONS,
                Criterion.MAKESPAN, Criterion.MAX_WORKLOAD, Criterion.TOTAL_WORKLOAD).await();
        Front.Point point = front.points().get(0);
        print(front.complete(), front.criteria(), front.rows(), point.proven(), point.value(Criterion.MAKESPAN), point.values().size());
        parallel();
        preemptive();
        try {
            GAPLESS.solve(build(ShopObjective.LATE_WORK), OPTIONS.withMethod("cp-intervals"));
        } catch (RefusedException refused) {
            print("refused");
        }
        ShopInstance read = (ShopInstance) GAPLESS.read(Path.of("examples/job-shop.txt"),
                ReadOptions.NONE.withObjective(ShopObjective.LATE_WORK).withDueFactor(1.5));
        print(read.objective().equals(ShopObjective.LATE_WORK), read.jobs().get(0).due(), read.jobs().get(0).weight());
    }

    private static ShopInstance build(ShopObjective objective) {
        return new ShopBuilder("demo", objective)
                .job("gear").due(5).weight(2).operation("lathe", 3).operation("mill", 4.5).orOn("drill", 6)
                .job("shaft").due(3).operation("mill", 2).operation("lathe", 2).orRoute().operation("drill", 5)
                .build();
    }

    private static void shop(ShopObjective objective) {
        ShopInstance instance = build(objective);
        print(objective instanceof ShopObjective.Weighted sum ? List.of(sum.makespan(), sum.maxWorkload(), sum.totalWorkload())
                : objective instanceof ShopObjective.LateWork ? "late work" : "makespan");
        Shop shop = (Shop) Problem.of(instance);
        ShopCosts costs = shop.costs();
        print(costs.lateWork(), costs.hasWorkloads(), costs.makespan(), costs.maxWorkload(), costs.totalWorkload(), costs.weigh(3, 2, 1));
        print(new TreeSet<>(shop.features()), shop.timeUnit().size(), shop.costUnit().size(), shop.timeUnit().ticks(BigDecimal.TEN));
        print(instance.machines(), shop.machines(), shop.routes(), shop.operations(), shop.options(), shop.machineName(1));
        print(shop.isFirst(1), shop.isLast(1), shop.firstOption(1), shop.endOption(1), shop.endRoute(1), shop.jobOf(2),
                shop.jobOfRoute(2), shop.routeOf(4), shop.operationOf(2), shop.machine(2), shop.optionOn(1, 2));
        print(shop.head(1), shop.tail(0), shop.length(0), shop.shortest(1), costs.lateWork() ? shop.due(0) + "/" + shop.weight(0) : "");
        ShopSolution best = shop.solution(solved(instance, OPTIONS).schedule());
        print(shop.costUnit().amount(shop.cost(best)), GAPLESS.verify(instance, shop.schedule(best)).objective());
        Result own = solved(instance, OPTIONS.withMethod("any-shop").withParameters(Map.of("reversed", "true")));
        print(own.counters().get("own-cost"), own.counters().get("upper"), own.notes(), new TreeMap<>(own.parts()));
    }

    private static void parallel() {
        ParallelInstance instance = new ParallelInstance("three", 2, List.of(new ParallelInstance.Job("a", 12, 40),
                new ParallelInstance.Job("b", 7.5, -3), new ParallelInstance.Job("c", BigDecimal.TEN, BigDecimal.ONE)));
        ParallelMachines problem = (ParallelMachines) Problem.of(instance);
        JobList list = new JobList(new int[] {2, 1, 0});
        print(problem.machines(), problem.due(1), problem.duration(1), problem.slack(0), problem.totalWork(), problem.cost(list));
        solved(instance, OPTIONS.withStart(problem.schedule(list)));
        solved(instance, OPTIONS.withMethod("random-lists").withIterations(5));
    }

    private static void preemptive() {
        for (PreemptiveInstance.EarlinessFrom from : List.of(PreemptiveInstance.EarlinessFrom.START, PreemptiveInstance.EarlinessFrom.COMPLETION)) {
            PreemptiveInstance instance = new PreemptiveInstance("two", from, List.of(new PreemptiveInstance.Job("a", 2, 3, 1, 2, 0.5),
                    new PreemptiveInstance.Job("b", 1, 2, BigDecimal.ONE, BigDecimal.TEN, BigDecimal.ZERO)));
            PreemptiveMachine problem = (PreemptiveMachine) Problem.of(instance);
            print(problem.earlinessFromStart(), problem.features(), problem.earlinessRate(0), problem.tardinessRate(0), problem.wipRate(0));
            print(problem.cost(Pieces.ofSlots(new int[] {0, 1, Pieces.IDLE, 0})), problem.cost(0, 0, 4),
                    problem.cost(new Pieces(List.of(new Pieces.Piece(1, 0, 1), new Pieces.Piece(0, 1, 3)))));
            solved(instance, OPTIONS);
        }
    }

    private static Result solved(Instance instance, SolveOptions options) {
        Result result = GAPLESS.start(instance, options).await(progress -> progress.bound());
        Provenance run = result.provenance();
        print(instance.name(), instance.kind().label(), instance.machineCount(), run.method(), run.seed(), run.threads(),
                result.status().label(), result.objective(), run.instanceHash());
        return result;
    }

    private static void print(Object... values) {
        System.out.println(Stream.of(values).map(String::valueOf).collect(Collectors.joining(" ")).strip());
    }
}
