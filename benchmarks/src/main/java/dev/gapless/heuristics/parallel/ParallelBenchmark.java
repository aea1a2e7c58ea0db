package dev.gapless.heuristics.parallel;

import dev.gapless.benchmarks.WarmStart;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.instances.Designs;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A move of {@link TargetAnnealing}: drawn, priced, and made if accepted. */
@State(Scope.Thread)
public class ParallelBenchmark {
    private static final double TEMPERATURE = 2;

    private final SplittableRandom random = new SplittableRandom(1);
    private final MachineSequences layout;
    private final SequenceMoves moves;

    public ParallelBenchmark() {
        ParallelMachines problem = new ParallelMachines((ParallelInstance) Designs.named("parallel-et")
                .generate(Map.of("jobs", List.of("500"), "machines", List.of("5"), "class", List.of("2")), 1, 101)
                .get(0));
        layout = new MachineSequences(problem);
        moves = new SequenceMoves(layout, random);
        layout.load(WarmStart.of(new ParallelLocalSearch(), problem).best().orElseThrow());
        layout.aimAt(layout.earliness(), layout.tardiness() - 1);
    }

    @Benchmark
    public void move() {
        moves.propose();
        double allowed = TEMPERATURE * random.nextExponential();
        if (layout.change(allowed) <= allowed) {
            layout.accept();
        }
    }
}
