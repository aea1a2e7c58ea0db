package dev.gapless.heuristics.preemptive;

import dev.gapless.benchmarks.WarmStart;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.instances.Designs;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A move of {@link PreemptiveAnnealing} on its timeline: drawn, priced, and made if accepted. */
@State(Scope.Thread)
public class PreemptiveBenchmark {
    private static final double TEMPERATURE = 15;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Timeline line;
    private final TimelineMoves moves;

    public PreemptiveBenchmark() {
        PreemptiveMachine problem = new PreemptiveMachine((PreemptiveInstance) Designs.named("preemptive-jit")
                .generate(Map.of("jobs", List.of("100")), 1, 101)
                .get(0));
        line = new Timeline(
                problem,
                WarmStart.of(new PreemptiveLocalSearch(), problem).best().orElseThrow());
        moves = new TimelineMoves(problem, random);
    }

    @Benchmark
    public void move() {
        long change = moves.propose(line, Region.WHOLE);
        if (change != Timeline.REFUSED && (change <= 0 || (double) change < TEMPERATURE * random.nextExponential())) {
            line.accept();
        }
    }
}
