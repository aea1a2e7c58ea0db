package dev.gapless.exact.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * An explanation that is off by one seldom changes an optimum. So each one is put to a solver without the propagator,
 * which must find no solution in which it holds and the deduction does not.
 */
class ExplanationsTest {
    private static final int JOBS = 4;
    private static final int MACHINES = 3;

    private enum Extra {
        NONE,
        DELAY_COSTS,
        EDGE_FINDING
    }

    @Test
    void delayCostsGiveSufficientReasons() {
        assertThat(checkDives(Extra.DELAY_COSTS, 60)).isGreaterThan(2000);
    }

    @Test
    void edgeFindingGivesSufficientReasons() {
        assertThat(checkDives(Extra.EDGE_FINDING, 25)).isGreaterThan(100);
    }

    /** Returns how many deductions it has checked. */
    private static int checkDives(Extra extra, int highestCeiling) {
        int checked = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            int ceiling = random.nextInt(highestCeiling);
            Model model = jobShop(seed, extra);
            Trail trail = new Trail(model);
            Propagation propagation = new Propagation(model, trail);
            propagation.setCeiling(ceiling);
            Engine judge = new Engine(jobShop(seed, Extra.NONE), new ClausePool(), new SplittableRandom(seed));
            boolean consistent = propagation.start() && propagation.run(() -> false) != Propagation.Outcome.CONFLICT;
            for (int step = 0; consistent && step < 30; step++) {
                long choice = Literals.atLeast((int) model.decisions.items[random.nextInt(model.decisions.size)], 1);
                if (trail.holds(choice) || trail.fails(choice)) {
                    continue;
                }
                int first = trail.size;
                trail.decide(random.nextBoolean() ? choice : Literals.not(choice));
                boolean conflict = propagation.run(() -> false) == Propagation.Outcome.CONFLICT;
                for (int event = first; event < trail.size + (conflict ? 1 : 0); event++) {
                    checked += check(trail, propagation, event, judge, seed) ? 1 : 0;
                }
                if (conflict) {
                    propagation.backtrack(random.nextInt(trail.level));
                }
            }
        }
        return checked;
    }

    /** The event past the last is the conflict. The sum is the first propagator, and is passed over. */
    private static boolean check(Trail trail, Propagation propagation, int event, Engine judge, int seed) {
        long reason = event < trail.size ? trail.reason[event] : trail.failedReason;
        if (Trail.author(reason) != Trail.STORED && Trail.author(reason) <= Trail.FIRST_PROPAGATOR) {
            return false;
        }
        long literal = event < trail.size ? Literals.atLeast(trail.view[event], trail.value[event]) : trail.failed;
        LongList assumed = new LongList();
        propagation.explain(reason, literal, event, assumed);
        for (long each : assumed.toArray()) {
            assertThat(trail.boundBefore(Literals.view(each), event))
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(Literals.value(each));
        }
        assumed.add(Literals.not(literal));
        assertThat(judge.searchAssuming(assumed.toArray(), trail.ceiling, Integer.MAX_VALUE, () -> false))
                .as("seed %d", seed)
                .isIn(Engine.Outcome.NONE_ASSUMING, Engine.Outcome.NO_SOLUTION);
        return true;
    }

    /** Weighted tardiness, with durations of 1 to 4. */
    private static Model jobShop(int seed, Extra extra) {
        Random random = new Random(~seed);
        Model model = new Model();
        List<List<Model.Task>> machines = IntStream.range(0, MACHINES)
                .<List<Model.Task>>mapToObj(each -> new ArrayList<>())
                .toList();
        List<Model.Term> terms = new ArrayList<>();
        for (int job = 0; job < JOBS; job++) {
            List<List<Model.Task>> route = new ArrayList<>(machines);
            Collections.shuffle(route, random);
            Model.Task last = new Model.Task(Literals.ZERO, 0, Literals.TRUE, 0);
            for (List<Model.Task> machine : route) {
                Model.Task task = new Model.Task(model.integer(0, 50), 1 + random.nextInt(4), Literals.TRUE, 50);
                model.edge(last.start(), task.start(), last.duration(), Literals.TRUE);
                for (Model.Task other : machine) {
                    long first = model.decision();
                    model.edge(task.start(), other.start(), task.duration(), first);
                    model.edge(other.start(), task.start(), other.duration(), Literals.not(first));
                }
                machine.add(task);
                last = task;
            }
            int tardy = model.integer(0, 60);
            model.edge(last.start(), tardy, last.duration() - 8 - random.nextInt(6), Literals.TRUE);
            terms.add(new Model.Term(1 + random.nextInt(3), tardy));
        }
        model.sum(terms, 0, 1);
        if (extra == Extra.DELAY_COSTS) {
            model.priceDelays(terms, 0);
        } else if (extra == Extra.EDGE_FINDING) {
            machines.forEach(model::machine);
        }
        return model;
    }
}
