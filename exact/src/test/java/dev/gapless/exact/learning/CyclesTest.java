package dev.gapless.exact.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The engine polls once in a fixed amount of work, so a search that ends before its third poll has not crept. */
class CyclesTest {
    private static final int FAR = 100_000_000;

    private final Model model = new Model();
    private final int first = model.integer(0, FAR);
    private final int second = model.integer(0, FAR);

    @Test
    void aCycleOfOneTickIsRefutedAtOnce() {
        model.edge(first, second, 5, Literals.TRUE);
        model.edge(second, first, -4, Literals.TRUE);
        assertThat(search(engine())).isEqualTo(Engine.Outcome.NO_SOLUTION);
    }

    @Test
    void aCycleOfLengthZeroIsNoConflict() {
        model.edge(first, second, 5, Literals.TRUE);
        model.edge(second, first, -5, Literals.TRUE);
        assertThat(search(engine())).isEqualTo(Engine.Outcome.SOLUTION);
    }

    @Test
    void onlyTheGuardsOfACycleAreBlamed() {
        long closing = model.decision();
        model.edge(first, second, 1, Literals.TRUE);
        model.edge(second, first, 1, closing);
        Engine engine = engine();
        engine.prefer(closing);
        assertThat(search(engine)).isEqualTo(Engine.Outcome.SOLUTION);
        assertThat(engine.holds(closing)).isFalse();
        assertThat(engine.conflicts()).isOne();
    }

    /** The long task cannot end before the short one must, so it follows it; yet an edge lets the short one follow. */
    @Test
    void aCycleThroughEdgeFindingDoesNotCreep() {
        int urgent = model.integer(0, FAR / 2);
        long order = model.decision();
        model.edge(first, urgent, 0, Literals.TRUE);
        model.edge(first, urgent, FAR, order);
        model.edge(urgent, first, 1, Literals.not(order));
        model.machine(
                List.of(new Model.Task(first, FAR, Literals.TRUE, FAR), new Model.Task(urgent, 1, Literals.TRUE, FAR)));
        assertThat(search(engine())).isEqualTo(Engine.Outcome.NO_SOLUTION);
    }

    @Test
    void aLongPropagationCanBeStoppedAndResumed() {
        int last = first;
        for (int link = 0; link < 3000; link++) {
            int next = model.integer(0, FAR);
            model.edge(last, next, 1, Literals.TRUE);
            last = next;
        }
        long late = model.decision();
        model.clause(Literals.not(late), Literals.atLeast(first, 7));
        Engine engine = engine();
        engine.prefer(late);
        assertThat(engine.search(0, () -> true)).isEqualTo(Engine.Outcome.UNDECIDED);
        assertThat(engine.search(0, () -> false)).isEqualTo(Engine.Outcome.SOLUTION);
        assertThat(engine.valueOf(last)).isEqualTo(3007);
    }

    @Test
    void aSumSubtractsATermWithANegativeFactor() {
        model.clause(Literals.atLeast(first, 9));
        model.sum(List.of(new Model.Term(1, first), new Model.Term(-2, second)), 0, 0);
        Engine engine = engine();
        assertThat(search(engine)).isEqualTo(Engine.Outcome.SOLUTION);
        assertThat(engine.valueOf(second)).isEqualTo(5);
    }

    private Engine engine() {
        return new Engine(model, new ClausePool(), new SplittableRandom(1));
    }

    private static Engine.Outcome search(Engine engine) {
        AtomicInteger polls = new AtomicInteger();
        return engine.search(0, () -> polls.incrementAndGet() > 2);
    }
}
