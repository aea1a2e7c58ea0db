package dev.gapless.exact.preemptive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import dev.gapless.verify.Verifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Instances and runs for the tests of this package. */
final class Cases {
    private Cases() {}

    static PreemptiveMachine small(long seed) {
        return new PreemptiveMachine(SmallInstances.preemptive(seed));
    }

    /** Crowded due dates, and rates that are often zero. */
    static PreemptiveMachine crowded(int jobs, int longest, PreemptiveInstance.EarlinessFrom from, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new PreemptiveMachine(new PreemptiveInstance(
                "crowded-" + seed,
                from,
                IntStream.range(0, jobs)
                        .mapToObj(job -> new PreemptiveInstance.Job(
                                "J" + job,
                                random.nextInt(1, longest + 1),
                                random.nextInt(jobs * longest / 5, jobs * longest / 2),
                                BigDecimal.valueOf(random.nextInt(10)),
                                BigDecimal.valueOf(random.nextInt(6)),
                                BigDecimal.valueOf(random.nextInt(4))))
                        .toList()));
    }

    static long optimum(PreemptiveMachine problem) {
        return problem.costUnit().ticks(Enumerator.optimum(problem.instance()).objective());
    }

    static Run<Pieces> run(PreemptiveMachine problem) {
        return new Run<>(new Recorder<>(problem, System.nanoTime()), Settings.of(1, 1), 60);
    }

    /** A run that holds a poor schedule: the jobs in file order from time 0. */
    static Run<Pieces> started(PreemptiveMachine problem) {
        List<Pieces.Piece> pieces = new ArrayList<>();
        long now = 0;
        for (int job = 0; job < problem.jobs(); job++) {
            pieces.add(new Pieces.Piece(job, now, now + problem.duration(job)));
            now += problem.duration(job);
        }
        Run<Pieces> run = run(problem);
        run.offer(new Pieces(pieces));
        return run;
    }

    static void assertProven(PreemptiveMachine problem, Run<Pieces> run, long optimum) {
        assertThat(List.of(run.lower(), run.upper()))
                .as("%s", problem.instance())
                .containsOnly(optimum);
        assertThat(Verifier.check(
                                problem.instance(), problem.schedule(run.best().orElseThrow()))
                        .violations())
                .isEmpty();
    }
}
