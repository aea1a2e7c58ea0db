package dev.gapless.heuristics.preemptive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ProblemKind;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Problem;
import dev.gapless.verify.SmallInstances;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SlotCodingTest {
    @Test
    void aStartIsTheFirstMemberOnlyIfItFits() {
        for (long seed = 0; seed < 20; seed++) {
            for (ProblemKind kind : ProblemKind.values()) {
                if (Problem.of(SmallInstances.draw(kind, seed)) instanceof PreemptiveMachine problem) {
                    Run<Pieces> run = new Run<>(new Recorder<>(problem, System.nanoTime()), Settings.of(1, 1), 60);
                    SlotCoding plain = new SlotCoding(problem, run, null);
                    int[] genes = plain.initialMember(0, new SplittableRandom(2));
                    plain.improved(genes);
                    Pieces start = run.best().orElseThrow();
                    assertThat(new SlotCoding(problem, run, start).initialMember(0, new SplittableRandom(3)))
                            .isEqualTo(genes);

                    Pieces late = new Pieces(start.pieces().stream()
                            .map(piece -> new Pieces.Piece(
                                    piece.job(), piece.start() + genes.length, piece.end() + genes.length))
                            .toList());
                    assertThat(new SlotCoding(problem, run, late).initialMember(0, new SplittableRandom(3)))
                            .isEqualTo(plain.initialMember(0, new SplittableRandom(3)));
                }
            }
        }
    }
}
