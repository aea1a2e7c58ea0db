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

public final class ManualSamples {
    public static void main(String[] arguments) throws Exception {
        Gapless gapless = Gapless.create();
        Instance instance = gapless.read(Path.of("examples/multi-route-l6.json"));
        Result result = gapless.solve(instance, SolveOptions.defaults().withTimeLimit(10));
        System.out.println(result.status() + " " + result.objective());

        Instance late = gapless.read(
                Path.of("examples/job-shop.txt"),
                ReadOptions.NONE.withObjective(ShopObjective.LATE_WORK).withDueFactor(1.3),
                System.err::println);

        Instance shop = new ShopBuilder("demo", ShopObjective.MAKESPAN)
                .job("gear").operation("lathe", 3).operation("mill", 4).orOn("drill", 6)
                .job("shaft").operation("mill", 2).operation("lathe", 2).orRoute().operation("drill", 5)
                .build();

        Instance parallel = new ParallelInstance("two", 2, List.of(
                new ParallelInstance.Job("a", 12, 40), new ParallelInstance.Job("b", 7.5, -3)));

        Solving<Result> solving = gapless.start(late, SolveOptions.defaults().withMethod("local-search"));
        Result early = solving.await(progress -> {
            if (progress.objective() != null && progress.seconds() > 0.2) {
                solving.cancel();
            }
        });
        Files.writeString(Path.of("early.json"), gapless.toJson(early));

        Verdict verdict = gapless.verify(late, Path.of("early.json"));
        System.out.println(verdict.valid() ? verdict.objective() : verdict.violations());

        Schedule start = gapless.readSchedule(late, Path.of("early.json"));
        gapless.solve(late, SolveOptions.defaults().withStart(start));
        gapless.export(late, SolveOptions.defaults().withMethod("mip-disjunctive"), Path.of("late.lp"));

        Front front = gapless.front(shop, SolveOptions.defaults(), Criterion.MAKESPAN, Criterion.TOTAL_WORKLOAD);
        System.out.println(front.rows() + (front.complete() ? " is the whole front" : " may lack points"));
    }
}
